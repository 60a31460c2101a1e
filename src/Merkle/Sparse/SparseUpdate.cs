namespace FuelCodegen.Merkle;

/// <summary>One pass of edits down a sparse tree. It writes only once every read has succeeded.</summary>
/// <param name="nodes">The tree's nodes, or null to compute a root from an empty tree and keep nothing.</param>
internal sealed class SparseUpdate(INodeStore<Bytes32, SparseNode>? nodes)
{
    private readonly List<Bytes32> _superseded = [];
    private readonly List<(Bytes32 Hash, SparseNode Node)> _created = [];

    // The leaf already in the store that the subtree being built takes over.
    private SparseNode? _kept;

    // A pass over an empty tree reads nothing, so its nodes need not wait.
    private bool _isBuilding;

    /// <summary>Applies edits that have distinct keys, in path order, and returns the new root.</summary>
    public Bytes32 Run(in Bytes32 root, ReadOnlySpan<SparseEdit> edits)
    {
        _isBuilding = root == SparseMerkleTree.EmptyRoot;
        var updated = Update(root, 0, edits);
        foreach (var hash in _superseded)
        {
            nodes!.Remove(hash);
        }

        foreach (var (hash, node) in _created)
        {
            nodes!.Set(hash, node);
        }

        return updated.Hash;
    }

    private static int CountLeft(ReadOnlySpan<SparseEdit> edits, int depth)
    {
        int low = 0;
        for (int high = edits.Length; low < high;)
        {
            int middle = (low + high) >>> 1;
            (low, high) = edits[middle].Key.GoesRight(depth) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private Subtree Update(in Bytes32 hash, int depth, ReadOnlySpan<SparseEdit> edits)
    {
        if (edits.IsEmpty)
        {
            return new Subtree(hash, IsLeaf: null);
        }

        if (hash == SparseMerkleTree.EmptyRoot)
        {
            return Build(depth, edits);
        }

        var node = SparseMerkleTree.Load(nodes!, hash, depth);
        if (node.IsLeaf)
        {
            return UpdateLeaf(hash, node, depth, edits);
        }

        int split = CountLeft(edits, depth);
        var left = Update(node.First, depth + 1, edits[..split]);
        var right = Update(node.Second, depth + 1, edits[split..]);
        if (left.Hash == node.First && right.Hash == node.Second)
        {
            return new Subtree(hash, IsLeaf: false);
        }

        _superseded.Add(hash);
        return Join(depth, left, right);
    }

    private Subtree UpdateLeaf(in Bytes32 hash, in SparseNode leaf, int depth, ReadOnlySpan<SparseEdit> edits)
    {
        int at = 0;
        while (at < edits.Length && edits[at].Key.Path.CompareTo(leaf.First) < 0)
        {
            at++;
        }

        _kept = leaf;
        if (at == edits.Length || edits[at].Key.Path != leaf.First)
        {
            return Build(depth, [.. edits[..at], SparseEdit.Keep(leaf), .. edits[at..]]);
        }

        if (edits[at].ValueHash != leaf.Second)
        {
            _superseded.Add(hash);
        }

        return Build(depth, edits);
    }

    private Subtree Build(int depth, ReadOnlySpan<SparseEdit> edits)
    {
        if (edits.Length <= 1)
        {
            return edits is [{ ValueHash: { } value } only] ? Create(new SparseNode(0, only.Key.Path, value)) : default;
        }

        if (depth == SparseKey.Bits)
        {
            throw new MerkleException($"The leaf {_kept?.First} is stored off its own path.");
        }

        int split = CountLeft(edits, depth);
        return Join(depth, Build(depth + 1, edits[..split]), Build(depth + 1, edits[split..]));
    }

    private Subtree Join(int depth, in Subtree left, in Subtree right)
    {
        if (left.IsEmpty || right.IsEmpty)
        {
            // A lone leaf rises; a lone inner node keeps its depth, under a parent with one empty side.
            var only = left.IsEmpty ? right : left;
            if (only.IsEmpty || (only.IsLeaf ?? SparseMerkleTree.Load(nodes!, only.Hash, depth + 1).IsLeaf))
            {
                return only with { IsLeaf = true };
            }
        }

        return Create(new SparseNode((uint)(SparseKey.Bits - depth), left.Hash, right.Hash));
    }

    private Subtree Create(in SparseNode node)
    {
        var hash = node.ComputeHash();
        if (_isBuilding)
        {
            nodes?.Set(hash, node);
        }
        else if (node != _kept)
        {
            _created.Add((hash, node));
        }

        return new Subtree(hash, node.IsLeaf);
    }

    /// <summary>A subtree's hash, and whether it is a lone leaf: null for one that the pass had no need to read.</summary>
    private readonly record struct Subtree(Bytes32 Hash, bool? IsLeaf)
    {
        public bool IsEmpty => Hash == SparseMerkleTree.EmptyRoot;
    }
}
