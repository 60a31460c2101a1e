namespace FuelCodegen.Merkle;

/// <summary>A tree's node store lacks a node that the tree refers to, or holds one that cannot be right.</summary>
public sealed class MerkleException : Exception
{
    internal MerkleException(string message)
        : base(message)
    {
    }
}
