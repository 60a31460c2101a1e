namespace FuelCodegen.Merkle;

/// <summary>A node of a sparse tree, as a node store holds it.</summary>
/// <param name="Height">0 for a leaf; for an inner node, 256 less its depth.</param>
/// <param name="First">A leaf's path, or an inner node's left child.</param>
/// <param name="Second">The hash of a leaf's value, or an inner node's right child.</param>
public readonly record struct SparseNode(uint Height, Bytes32 First, Bytes32 Second)
{
    /// <summary>Whether this is a leaf.</summary>
    public bool IsLeaf => Height == 0;

    /// <summary>The hash that the node is stored under.</summary>
    public Bytes32 ComputeHash() => Hashes.Pair(IsLeaf ? Hashes.LeafPrefix : Hashes.InnerPrefix, First, Second);
}
