using System.Collections.Immutable;

namespace FuelCodegen.Merkle;

/// <summary>Shows that a leaf is in a binary Merkle tree.</summary>
/// <param name="index">The leaf's index.</param>
/// <param name="count">The number of leaves in the tree.</param>
/// <param name="siblings">The sibling hashes, from the leaf upward.</param>
public sealed class BinaryMerkleProof(ulong index, ulong count, ImmutableArray<Bytes32> siblings)
{
    /// <summary>The leaf's index.</summary>
    public ulong Index { get; } = index;

    /// <summary>The number of leaves in the tree.</summary>
    public ulong Count { get; } = count;

    /// <summary>The sibling hashes, from the leaf upward, without the leaf.</summary>
    public ImmutableArray<Bytes32> Siblings { get; } = siblings.IsDefault ? [] : siblings;

    /// <summary>Whether <paramref name="data"/> is leaf <see cref="Index"/> of <see cref="Count"/> under a root. A proof of the wrong length is refused.</summary>
    public bool Verify(Bytes32 root, ReadOnlySpan<byte> data) =>
        Index < Count && Climb(Hashes.Leaf(data), Index, Count, Siblings.AsSpan()) == root;

    private static Bytes32? Climb(in Bytes32 leaf, ulong index, ulong count, ReadOnlySpan<Bytes32> siblings)
    {
        if (count == 1 || siblings.IsEmpty)
        {
            return count == 1 && siblings.IsEmpty ? leaf : default(Bytes32?);
        }

        ulong left = BinaryMerkleTree.LeftSize(count);
        var below = index < left ? Climb(leaf, index, left, siblings[..^1]) : Climb(leaf, index - left, count - left, siblings[..^1]);
        if (below is not { } hash)
        {
            return null;
        }

        return index < left ? Hashes.Inner(hash, siblings[^1]) : Hashes.Inner(siblings[^1], hash);
    }
}
