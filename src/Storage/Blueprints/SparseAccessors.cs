using FuelCodegen.Merkle;

namespace FuelCodegen.Storage;

/// <summary>Reads a Sparse table and its trees.</summary>
public sealed class SparseReader<TKey, TValue, TPrimary>(IReadableStore store, SparseTable<TKey, TValue, TPrimary> table) : TableReader<TKey, TValue>(store, table)
{
    private SparseTable<TKey, TValue, TPrimary> Sparse => (SparseTable<TKey, TValue, TPrimary>)Table;

    /// <summary>The root over the rows of a primary key: 32 zero bytes if it has none.</summary>
    public Bytes32 Root(TPrimary primaryKey) => Sparse.Root(Store, primaryKey);

    /// <summary>Proves that a row is under its tree's root, or that it is not.</summary>
    public SparseRowProof Prove(TKey key) => Sparse.Prove(Store, key);
}

/// <summary>Reads and writes a Sparse table and its trees.</summary>
public sealed class SparseWriter<TKey, TValue, TPrimary>(StorageTransaction transaction, SparseTable<TKey, TValue, TPrimary> table)
    : TableWriter<TKey, TValue>(transaction, table)
{
    private SparseTable<TKey, TValue, TPrimary> Sparse => (SparseTable<TKey, TValue, TPrimary>)Table;

    /// <inheritdoc cref="SparseReader{TKey, TValue, TPrimary}.Root"/>
    public Bytes32 Root(TPrimary primaryKey) => Sparse.Root(Store, primaryKey);

    /// <inheritdoc cref="SparseReader{TKey, TValue, TPrimary}.Prove"/>
    public SparseRowProof Prove(TKey key) => Sparse.Prove(Store, key);
}

/// <summary>The root of a Sparse table that has no primary key.</summary>
public static class SingleTreeExtensions
{
    /// <summary>The root over all rows: 32 zero bytes if there are none.</summary>
    public static Bytes32 Root<TKey, TValue>(this SparseReader<TKey, TValue, Unit> table) => table.Root(Unit.Value);

    /// <summary>The root over all rows: 32 zero bytes if there are none.</summary>
    public static Bytes32 Root<TKey, TValue>(this SparseWriter<TKey, TValue, Unit> table) => table.Root(Unit.Value);
}

/// <summary>A proof about one row of a Sparse table, with all that verifying it takes.</summary>
public sealed class SparseRowProof
{
    internal SparseRowProof(Bytes32 root, SparseKey key, ReadOnlyMemory<byte>? value, SparseMerkleProof proof) => (Root, Key, Value, Proof) = (root, key, value, proof);

    /// <summary>The root of the row's tree when the proof was made.</summary>
    public Bytes32 Root { get; }

    /// <summary>The row's place in the tree: the hash of its encoded key.</summary>
    public SparseKey Key { get; }

    /// <summary>The encoded value, or null if the proof is that there is no such row.</summary>
    public ReadOnlyMemory<byte>? Value { get; }

    /// <summary>The proof itself.</summary>
    public SparseMerkleProof Proof { get; }

    /// <summary>Whether the row is, or with no <see cref="Value"/> is not, under a root that you trust.</summary>
    public bool Verify(Bytes32 root) => Value is { } value ? Proof.VerifyInclusion(root, Key, value.Span) : Proof.VerifyExclusion(root, Key);
}
