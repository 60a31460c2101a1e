using FuelCodegen.Merkle;

namespace FuelCodegen.Storage;

/// <summary>A table whose blueprint keeps Merkle trees, in a column of nodes and a column of roots.</summary>
public abstract class TreeTable<TKey, TValue> : Table<TKey, TValue>
{
    private protected TreeTable(string name, uint column, IRowCodec<TKey> key, IRowCodec<TValue> value, string layout, uint nodes, uint metadata)
        : base(name, column, key, value, layout, [nodes, metadata]) => (NodeColumn, MetadataColumn) = (nodes, metadata);

    /// <summary>The column of the nodes.</summary>
    public uint NodeColumn { get; }

    /// <summary>The column of the roots.</summary>
    public uint MetadataColumn { get; }

    internal sealed override void Insert(StorageTransaction transaction, TKey key, TValue value) => InsertBatch(transaction, [(key, value)]);

    internal sealed override void Remove(StorageTransaction transaction, TKey key) => RemoveBatch(transaction, [key]);

    /// <summary>Ties a batch to the root that it is about to build on.</summary>
    private protected void BuildOn(StorageTransaction batch, byte[] metadataKey)
    {
        batch.TryGet(MetadataColumn, metadataKey, out var row);
        batch.Changes.BuildOn(new TreeBasis(Name, MetadataColumn, metadataKey, row));
    }

    /// <summary>Runs work on a tree, and names the table if a node is missing.</summary>
    private protected T Walk<T>(IReadableStore store, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (MerkleException error)
        {
            // A node that another commit has superseded is a conflict, and no damage.
            (store as StorageTransaction)?.ThrowIfTreesMoved();
            throw new StorageException(StorageErrorKind.Corrupt, $"A Merkle tree of {Name} is corrupt. {error.Message}", error);
        }
    }

    /// <summary>Reads a tree from one snapshot. Read live, it could lose its nodes to a commit on the way down.</summary>
    private protected T WalkAtRest<T>(IReadableStore store, Func<IReadableStore, T> read)
    {
        using var view = (store as DatabaseReader ?? (store as Database)?.Reader)?.LatestView();
        return Walk(store, () => read(view ?? store));
    }
}
