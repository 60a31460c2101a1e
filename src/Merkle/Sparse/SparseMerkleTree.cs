using System.Collections.Immutable;

namespace FuelCodegen.Merkle;

/// <summary>Fuel's sparse Merkle tree, whose root depends on its entries and not on their order. It is not safe for concurrent writes.</summary>
public sealed class SparseMerkleTree
{
    private readonly INodeStore<Bytes32, SparseNode> _nodes;

    /// <summary>An empty tree in memory.</summary>
    public SparseMerkleTree()
        : this(new MemoryNodeStore<Bytes32, SparseNode>())
    {
    }

    /// <summary>Opens the tree with a root in a store.</summary>
    /// <param name="nodes">The nodes, by hash. Superseded ones are removed, so trees may share a store only if they share no key.</param>
    /// <param name="root">The tree's latest root; by default, that of an empty tree.</param>
    public SparseMerkleTree(INodeStore<Bytes32, SparseNode> nodes, Bytes32 root = default)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        _nodes = nodes;
        Root = root;
    }

    /// <summary>The root of a tree with no entries: 32 zero bytes.</summary>
    public static Bytes32 EmptyRoot => default;

    /// <summary>The root of all the entries.</summary>
    public Bytes32 Root { get; private set; }

    /// <summary>The root that some edits give an empty tree, without keeping the tree.</summary>
    public static Bytes32 ComputeRoot(IEnumerable<SparseEdit> edits) => new SparseUpdate(null).Run(EmptyRoot, InPathOrder(edits));

    /// <summary>Inserts or overwrites an entry. An empty value is an entry like any other.</summary>
    public void Insert(SparseKey key, ReadOnlySpan<byte> value) => Root = new SparseUpdate(_nodes).Run(Root, [SparseEdit.Insert(key, value)]);

    /// <summary>Deletes an entry. Deleting an absent one changes nothing.</summary>
    public void Delete(SparseKey key) => Root = new SparseUpdate(_nodes).Run(Root, [SparseEdit.Delete(key)]);

    /// <summary>Makes many edits in one pass that hashes each node once: the way to build a tree in bulk. The last edit of a key wins.</summary>
    public void Apply(IEnumerable<SparseEdit> edits) => Root = new SparseUpdate(_nodes).Run(Root, InPathOrder(edits));

    /// <summary>Proves that a key is in the tree, or that it is not.</summary>
    public SparseMerkleProof Prove(SparseKey key)
    {
        var siblings = ImmutableArray.CreateBuilder<Bytes32>();
        SparseNode? leaf = null;
        for (var hash = Root; hash != EmptyRoot;)
        {
            var node = Load(_nodes, hash, siblings.Count);
            if (node.IsLeaf)
            {
                leaf = node;
                break;
            }

            (hash, var sibling) = key.GoesRight(siblings.Count) ? (node.Second, node.First) : (node.First, node.Second);
            siblings.Add(sibling);
        }

        siblings.Reverse();
        return new SparseMerkleProof(siblings.ToImmutable(), leaf);
    }

    // Checking the height also ends the walk through a damaged store whose nodes form a cycle.
    internal static SparseNode Load(INodeStore<Bytes32, SparseNode> nodes, in Bytes32 hash, int depth)
    {
        if (!nodes.TryGet(hash, out var node))
        {
            throw new MerkleException($"The node {hash} at depth {depth} is missing.");
        }

        return node.IsLeaf || node.Height == SparseKey.Bits - depth
            ? node
            : throw new MerkleException($"The node {hash} at depth {depth} has height {node.Height}, not {SparseKey.Bits - depth}.");
    }

    private static ReadOnlySpan<SparseEdit> InPathOrder(IEnumerable<SparseEdit> edits)
    {
        // The sort is stable, so the last of a run of equal keys is the latest edit.
        var sorted = edits.OrderBy(edit => edit.Key.Path).ToArray();
        int kept = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            if (i + 1 == sorted.Length || sorted[i].Key != sorted[i + 1].Key)
            {
                sorted[kept++] = sorted[i];
            }
        }

        return sorted.AsSpan(0, kept);
    }
}
