using System.Collections.Immutable;
using System.Numerics;

namespace FuelCodegen.Merkle;

/// <summary>Fuel's append-only binary Merkle tree, in the shape of RFC 6962. It is not safe for concurrent writes.</summary>
public sealed class BinaryMerkleTree
{
    // Leaf i sits at position 2i, which must fit in 64 bits.
    private const ulong MaxCount = 1UL << 63;

    private readonly INodeStore<ulong, Bytes32> _nodes;

    /// <summary>An empty tree in memory.</summary>
    public BinaryMerkleTree()
        : this(new MemoryNodeStore<ulong, Bytes32>())
    {
    }

    /// <summary>Opens the tree of the first <paramref name="count"/> leaves in a store. An earlier count gives the tree as it was then.</summary>
    /// <param name="nodes">The hashes of leaves and of complete subtrees, by in-order position: leaf i is at 2i.</param>
    /// <param name="count">The number of leaves.</param>
    public BinaryMerkleTree(INodeStore<ulong, Bytes32> nodes, ulong count = 0)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MaxCount);
        _nodes = nodes;
        Count = count;
    }

    /// <summary>The root of a tree with no leaves: the SHA-256 of nothing.</summary>
    public static Bytes32 EmptyRoot { get; } = Hashes.Of([]);

    /// <summary>The number of leaves.</summary>
    public ulong Count { get; private set; }

    /// <summary>The root of all the leaves.</summary>
    public Bytes32 Root => Count == 0 ? EmptyRoot : RootOf(0, Count);

    /// <summary>The root of some leaves, without keeping a tree.</summary>
    public static Bytes32 ComputeRoot(IEnumerable<ReadOnlyMemory<byte>> leaves)
    {
        ArgumentNullException.ThrowIfNull(leaves);
        var builder = new BinaryRootBuilder();
        foreach (var leaf in leaves)
        {
            builder.Append(leaf.Span);
        }

        return builder.Root;
    }

    /// <summary>Adds a leaf after the others.</summary>
    public void Append(ReadOnlySpan<byte> data)
    {
        // Every read comes before the first write, so that a missing node leaves the store as it was.
        Span<Bytes32> completed = stackalloc Bytes32[BitOperations.TrailingZeroCount(~Count) + 1];
        completed[0] = Hashes.Leaf(data);
        for (int level = 1; level < completed.Length; level++)
        {
            completed[level] = Hashes.Inner(Load(Count + 1 - (1UL << level), 1UL << (level - 1)), completed[level - 1]);
        }

        for (int level = 0; level < completed.Length; level++)
        {
            _nodes.Set(Position(Count + 1 - (1UL << level), 1UL << level), completed[level]);
        }

        Count++;
    }

    /// <summary>Proves that a leaf is under <see cref="Root"/>.</summary>
    public BinaryMerkleProof Prove(ulong index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        var siblings = ImmutableArray.CreateBuilder<Bytes32>();
        for (ulong first = 0, count = Count; count > 1;)
        {
            ulong left = LeftSize(count);
            bool goesLeft = index < first + left;
            siblings.Add(goesLeft ? RootOf(first + left, count - left) : RootOf(first, left));
            (first, count) = goesLeft ? (first, left) : (first + left, count - left);
        }

        siblings.Reverse();
        return new BinaryMerkleProof(index, Count, siblings.ToImmutable());
    }

    /// <summary>The leaves on the left of a node that has at least two: the largest power of two below the count.</summary>
    internal static ulong LeftSize(ulong count) => 1UL << BitOperations.Log2(count - 1);

    private static ulong Position(ulong first, ulong count) => (2 * first) + count - 1;

    private Bytes32 RootOf(ulong first, ulong count)
    {
        if (BitOperations.IsPow2(count))
        {
            return Load(first, count);
        }

        ulong left = LeftSize(count);
        return Hashes.Inner(Load(first, left), RootOf(first + left, count - left));
    }

    private Bytes32 Load(ulong first, ulong count) => _nodes.TryGet(Position(first, count), out var hash)
        ? hash
        : throw new MerkleException($"The node at position {Position(first, count)} of a tree of {Count} leaves is missing.");
}
