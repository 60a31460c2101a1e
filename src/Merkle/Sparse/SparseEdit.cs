namespace FuelCodegen.Merkle;

/// <summary>One change to a sparse tree. It holds the hash of a value, never the value.</summary>
public readonly record struct SparseEdit
{
    private SparseEdit(SparseKey key, Bytes32? valueHash) => (Key, ValueHash) = (key, valueHash);

    /// <summary>The leaf that changes.</summary>
    public SparseKey Key { get; }

    /// <summary>The SHA-256 of the new value, or null for a deletion.</summary>
    public Bytes32? ValueHash { get; }

    /// <summary>Inserts or overwrites a leaf. An empty value is a leaf like any other.</summary>
    public static SparseEdit Insert(SparseKey key, ReadOnlySpan<byte> value) => new(key, Hashes.Of(value));

    /// <summary>Deletes a leaf, if it is there.</summary>
    public static SparseEdit Delete(SparseKey key) => new(key, null);

    internal static SparseEdit Keep(in SparseNode leaf) => new(SparseKey.FromPath(leaf.First), leaf.Second);
}
