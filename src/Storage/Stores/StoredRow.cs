namespace FuelCodegen.Storage;

/// <summary>A key and its value, as bytes.</summary>
public readonly struct StoredRow(ReadOnlyMemory<byte> key, ReadOnlyMemory<byte> value)
{
    /// <summary>The key.</summary>
    public ReadOnlyMemory<byte> Key { get; } = key;

    /// <summary>The value. A scan of <see cref="KeyRange.KeysOnly"/> may leave it empty.</summary>
    public ReadOnlyMemory<byte> Value { get; } = value;
}
