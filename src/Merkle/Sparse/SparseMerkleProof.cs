using System.Collections.Immutable;

namespace FuelCodegen.Merkle;

/// <summary>Shows what lies at the end of a key's path in a sparse tree: the key's own leaf, another key's, or nothing.</summary>
/// <param name="siblings">The sibling hashes, from the end of the path upward.</param>
/// <param name="leaf">The leaf that the path ends at, or null for an empty subtree. Inclusion is verified without it.</param>
public sealed class SparseMerkleProof(ImmutableArray<Bytes32> siblings, SparseNode? leaf = null)
{
    /// <summary>The sibling hashes, from the end of the path upward.</summary>
    public ImmutableArray<Bytes32> Siblings { get; } = siblings.IsDefault ? [] : siblings;

    /// <summary>The leaf that the path ends at, or null for an empty subtree.</summary>
    public SparseNode? Leaf { get; } = leaf;

    /// <summary>Whether the tree with this root holds the key with this value.</summary>
    public bool VerifyInclusion(Bytes32 root, SparseKey key, ReadOnlySpan<byte> value) =>
        Reaches(root, key, new SparseNode(0, key.Path, Hashes.Of(value)).ComputeHash());

    /// <summary>Whether the tree with this root lacks the key.</summary>
    public bool VerifyExclusion(Bytes32 root, SparseKey key) => Leaf is { } other
        ? other.IsLeaf && other.First != key.Path && Reaches(root, key, other.ComputeHash())
        : Reaches(root, key, SparseMerkleTree.EmptyRoot);

    private bool Reaches(in Bytes32 root, in SparseKey key, Bytes32 hash)
    {
        if (Siblings.Length > SparseKey.Bits)
        {
            return false;
        }

        int depth = Siblings.Length;
        foreach (var sibling in Siblings)
        {
            hash = key.GoesRight(--depth) ? Hashes.Inner(sibling, hash) : Hashes.Inner(hash, sibling);
        }

        return hash == root;
    }
}
