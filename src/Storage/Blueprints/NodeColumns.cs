using FuelCodegen.Merkle;

namespace FuelCodegen.Storage;

/// <summary>Sparse nodes in a column, by hash. Only a transaction's are written.</summary>
internal sealed class SparseNodeColumn(IReadableStore store, uint column) : INodeStore<Bytes32, SparseNode>
{
    private Changes Changes => ((StorageTransaction)store).Changes;

    public bool TryGet(Bytes32 key, out SparseNode node)
    {
        bool found = OwnRows.TryGet<SparseNodeRow>(store, column, key.AsSpan(), out var row);
        node = new SparseNode(row.Height, row.First, row.Second);
        return found;
    }

    public void Set(Bytes32 key, SparseNode node) =>
        Changes.Set(column, key.AsSpan().ToArray(), OwnRows.Encode(new SparseNodeRow(node.Height, node.IsLeaf ? (byte)0 : (byte)1, node.First, node.Second)));

    public void Remove(Bytes32 key) => Changes.Remove(column, key.AsSpan());
}

/// <summary>Binary nodes in a column, by position. Only a transaction's are written.</summary>
internal sealed class BinaryNodeColumn(IReadableStore store, uint column) : INodeStore<ulong, Bytes32>
{
    private Changes Changes => ((StorageTransaction)store).Changes;

    public bool TryGet(ulong key, out Bytes32 node)
    {
        bool found = OwnRows.TryGet<BinaryNodeRow>(store, column, Keys.Of(key), out var row);
        node = row.Hash;
        return found;
    }

    public void Set(ulong key, Bytes32 node) => Changes.Set(column, Keys.Of(key), OwnRows.Encode(new BinaryNodeRow(key, node)));

    public void Remove(ulong key) => Changes.Remove(column, Keys.Of(key));
}
