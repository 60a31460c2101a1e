using System.ComponentModel;
using FuelCodegen.Merkle;

namespace FuelCodegen.Storage;

/// <summary>A table with the Merklized blueprint: append-only, under one binary Merkle tree in the order of insertion.</summary>
public sealed class MerklizedTable<TKey, TValue> : TreeTable<TKey, TValue>
{
    // A metadata key is the Postcard of a union: variant 0 with a row's key, or variant 1 for the latest root.
    private const byte RowVariant = 0;
    private static readonly byte[] LatestKey = [1];

    private readonly IRowCodec<TKey> _postcardKey;
    private readonly Func<TValue, byte[]>? _leafOf;

    /// <summary>Defines a Merklized table. Without <paramref name="leafOf"/>, a row's leaf is its encoded value.</summary>
    [EditorBrowsable(EditorBrowsableState.Advanced)]
    public MerklizedTable(
        string name, uint column, IRowCodec<TKey> key, IRowCodec<TValue> value, string layout,
        uint nodes, uint metadata, IRowCodec<TKey> postcardKey, Func<TValue, byte[]>? leafOf = null)
        : base(name, column, key, value, layout, nodes, metadata)
    {
        ArgumentNullException.ThrowIfNull(postcardKey);
        _postcardKey = postcardKey;
        _leafOf = leafOf;
    }

    internal BinaryRootRow Latest(IReadableStore store) =>
        OwnRows.TryGet<BinaryRootRow>(store, MetadataColumn, LatestKey, out var row) ? row : new BinaryRootRow.V1(BinaryMerkleTree.EmptyRoot, 0);

    internal BinaryRootRow After(IReadableStore store, TKey key) => OwnRows.TryGet<BinaryRootRow>(store, MetadataColumn, MetadataKey(key), out var row)
        ? row
        : throw new StorageException(StorageErrorKind.NotFound, $"{Name} has no root for the row {Keys.Show(KeyCodec.Encode(key))}.");

    internal BinaryMerkleProof Prove(IReadableStore store, TKey key) =>
        WalkAtRest(store, rows => new BinaryMerkleTree(new BinaryNodeColumn(rows, NodeColumn), Latest(rows).Count).Prove(After(rows, key).Count - 1));

    internal override ulong OrderOf(IReadableStore store, TKey key) => After(store, key).Count;

    internal override void InsertInto(StorageTransaction batch, IEnumerable<(TKey Key, TValue Value)> rows, bool init)
    {
        var tree = new BinaryMerkleTree(new BinaryNodeColumn(batch, NodeColumn), Latest(batch).Count);
        foreach (var (key, value) in rows)
        {
            BuildOn(batch, LatestKey);
            byte[] encoded = ValueCodec.Encode(value);
            batch.Changes.Set(Column, Absent(batch, key, "overwritten"), encoded);
            byte[] root = Walk(batch, () =>
            {
                tree.Append(_leafOf is null ? encoded : _leafOf(value));
                return OwnRows.Encode<BinaryRootRow>(new BinaryRootRow.V1(tree.Root, tree.Count));
            });
            batch.Changes.Set(MetadataColumn, MetadataKey(key), root);
            batch.Changes.Set(MetadataColumn, LatestKey, root);
        }
    }

    // No removal is recorded: it could meet a row that another commit inserts meanwhile.
    internal override void RemoveFrom(StorageTransaction batch, IEnumerable<TKey> keys)
    {
        foreach (var key in keys)
        {
            Absent(batch, key, "removed");
        }
    }

    internal override void ThrowIfUnfit(TKey key, TValue value)
    {
        MetadataKey(key);
        _leafOf?.Invoke(value);
    }

    private byte[] MetadataKey(TKey key) => [RowVariant, .. _postcardKey.Encode(key)];

    private byte[] Absent(StorageTransaction batch, TKey key, string verb)
    {
        byte[] encoded = KeyCodec.Encode(key);
        return batch.TryGet(Column, encoded, out _)
            ? throw new StorageException(StorageErrorKind.AlreadyExists, $"{Name} is append-only, so its row {Keys.Show(encoded)} cannot be {verb}.")
            : encoded;
    }
}
