using System.ComponentModel;
using System.Runtime.InteropServices;
using FuelCodegen.Merkle;

namespace FuelCodegen.Storage;

/// <summary>A table with the Sparse blueprint: a sparse Merkle tree for each primary key, or with <see cref="Unit"/> one for the table.</summary>
public sealed class SparseTable<TKey, TValue, TPrimary> : TreeTable<TKey, TValue>
{
    private readonly Func<TKey, TPrimary> _primaryKeyOf;
    private readonly BuiltInCodec<TPrimary> _primaryCodec;

    /// <summary>Defines a Sparse table.</summary>
    [EditorBrowsable(EditorBrowsableState.Advanced)]
    public SparseTable(
        string name, uint column, IRowCodec<TKey> key, IRowCodec<TValue> value, string layout,
        uint nodes, uint metadata, Func<TKey, TPrimary> primaryKeyOf, IRowCodec<TPrimary> primaryKey)
        : base(name, column, key, value, layout, nodes, metadata)
    {
        ArgumentNullException.ThrowIfNull(primaryKeyOf);
        _primaryKeyOf = primaryKeyOf;
        _primaryCodec = RowCodecs.Owning(primaryKey);
    }

    internal Bytes32 Root(IReadableStore store, TPrimary primaryKey) => Open(store, MetadataKey(primaryKey)).Root;

    internal SparseRowProof Prove(IReadableStore store, TKey key) => WalkAtRest(store, rows =>
    {
        byte[] encoded = KeyCodec.Encode(key);
        var tree = Open(rows, MetadataKey(_primaryKeyOf(key)));
        var path = SparseKey.Hash(encoded);
        return new SparseRowProof(tree.Root, path, rows.TryGet(Column, encoded, out var value) ? value : default(ReadOnlyMemory<byte>?), tree.Prove(path));
    });

    internal override void InsertInto(StorageTransaction batch, IEnumerable<(TKey Key, TValue Value)> rows, bool init) =>
        Write(batch, rows.Select(row => (row.Key, (byte[]?)ValueCodec.Encode(row.Value))), CountOf(rows), init);

    internal override void RemoveFrom(StorageTransaction batch, IEnumerable<TKey> keys) =>
        Write(batch, keys.Select(key => (key, default(byte[]))), CountOf(keys), init: false);

    internal override void ThrowIfUnfit(TKey key, TValue value) => MetadataKey(_primaryKeyOf(key));

    private byte[] MetadataKey(TPrimary primaryKey) => primaryKey is Unit ? Keys.Of(Column) : _primaryCodec.Encode(primaryKey);

    private SparseMerkleTree Open(IReadableStore store, byte[] metadataKey) => new(
        new SparseNodeColumn(store, NodeColumn),
        OwnRows.TryGet<SparseRootRow>(store, MetadataColumn, metadataKey, out var row) ? row.Root : SparseMerkleTree.EmptyRoot);

    // A tree has about 2.44 nodes for each leaf. Room made once spares a large batch the full collections that growing sets off.
    private void Reserve(StorageTransaction batch, int rows)
    {
        if (rows > 1)
        {
            batch.Changes.Column(Column, rows);
            batch.Changes.Column(NodeColumn, (int)Math.Min(rows * 2.5, Array.MaxLength));
        }
    }

    private void Write(StorageTransaction batch, IEnumerable<(TKey Key, byte[]? Value)> rows, int count, bool init)
    {
        var trees = new Dictionary<byte[], List<SparseEdit>>(Keys.Comparer);
        Reserve(batch, count);
        foreach (var (key, value) in rows)
        {
            byte[] encoded = KeyCodec.Encode(key);
            var path = SparseKey.Hash(encoded);
            batch.Changes.Set(Column, encoded, value);
            var edits = CollectionsMarshal.GetValueRefOrAddDefault(trees, MetadataKey(_primaryKeyOf(key)), out _) ??= new(trees.Count == 1 ? count : 0);
            edits.Add(value is null ? SparseEdit.Delete(path) : SparseEdit.Insert(path, value));
        }

        foreach (var (metadataKey, edits) in trees)
        {
            BuildOn(batch, metadataKey);
            var tree = Open(batch, metadataKey);
            var before = tree.Root;
            if (init && before != SparseMerkleTree.EmptyRoot)
            {
                throw new StorageException(
                    StorageErrorKind.AlreadyExists, $"The tree {Keys.Show(metadataKey)} of {Name} already has rows. Add to it with InsertBatch.");
            }

            var after = Walk(batch, () =>
            {
                tree.Apply(edits);
                return tree.Root;
            });
            if (after != before)
            {
                batch.Changes.Set(MetadataColumn, metadataKey, after == SparseMerkleTree.EmptyRoot ? null : OwnRows.Encode<SparseRootRow>(new SparseRootRow.V1(after)));
            }
        }
    }
}
