namespace FuelCodegen.Storage;

/// <summary>What is to happen to one key: an insert or a removal.</summary>
public readonly struct Change
{
    internal Change(byte[] key, byte[]? value) => (KeyBytes, ValueBytes) = (key, value);

    /// <summary>The key.</summary>
    public ReadOnlyMemory<byte> Key => KeyBytes;

    /// <summary>The value to insert; empty for a removal.</summary>
    public ReadOnlyMemory<byte> Value => ValueBytes;

    /// <summary>Whether the key is to be removed.</summary>
    public bool IsRemoval => ValueBytes is null;

    // Never written to once they are here, so sets, transactions and the memory store all share them.
    internal byte[] KeyBytes { get; }

    internal byte[]? ValueBytes { get; }

    internal StoredRow Row => new(Key, Value);
}
