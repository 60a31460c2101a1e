using FuelCodegen.Merkle;

namespace FuelCodegen.Storage;

/// <summary>Reads a Merklized table and its tree.</summary>
public sealed class MerklizedReader<TKey, TValue>(IReadableStore store, MerklizedTable<TKey, TValue> table) : TableReader<TKey, TValue>(store, table)
{
    private MerklizedTable<TKey, TValue> Merklized => (MerklizedTable<TKey, TValue>)Table;

    /// <summary>The root over all rows.</summary>
    public Bytes32 Root() => Merklized.Latest(Store).Root;

    /// <summary>The root as it was just after a row was inserted.</summary>
    /// <exception cref="StorageException">There is no such row.</exception>
    public Bytes32 Root(TKey key) => Merklized.After(Store, key).Root;

    /// <summary>Proves that a row's leaf is under the root over all rows.</summary>
    /// <exception cref="StorageException">There is no such row.</exception>
    public BinaryMerkleProof Prove(TKey key) => Merklized.Prove(Store, key);
}

/// <summary>Reads and appends to a Merklized table and its tree.</summary>
public sealed class MerklizedWriter<TKey, TValue>(StorageTransaction transaction, MerklizedTable<TKey, TValue> table) : TableWriter<TKey, TValue>(transaction, table)
{
    private MerklizedTable<TKey, TValue> Merklized => (MerklizedTable<TKey, TValue>)Table;

    /// <inheritdoc cref="MerklizedReader{TKey, TValue}.Root()"/>
    public Bytes32 Root() => Merklized.Latest(Store).Root;

    /// <inheritdoc cref="MerklizedReader{TKey, TValue}.Root(TKey)"/>
    public Bytes32 Root(TKey key) => Merklized.After(Store, key).Root;

    /// <inheritdoc cref="MerklizedReader{TKey, TValue}.Prove"/>
    public BinaryMerkleProof Prove(TKey key) => Merklized.Prove(Store, key);
}
