namespace FuelCodegen.Merkle;

/// <summary>Computes a binary Merkle root from leaves as they stream by, holding at most 64 hashes. It gives no proofs.</summary>
public sealed class BinaryRootBuilder
{
    // The roots of the complete subtrees, largest first: one for each set bit of Count.
    private readonly Stack<Bytes32> _peaks = new();

    /// <summary>The number of leaves so far.</summary>
    public ulong Count { get; private set; }

    /// <summary>The root of the leaves so far.</summary>
    public Bytes32 Root => Count == 0 ? BinaryMerkleTree.EmptyRoot : _peaks.Aggregate((right, left) => Hashes.Inner(left, right));

    /// <summary>Adds a leaf after the others.</summary>
    public void Append(ReadOnlySpan<byte> data)
    {
        var hash = Hashes.Leaf(data);
        for (ulong carry = Count; (carry & 1) == 1; carry >>= 1)
        {
            hash = Hashes.Inner(_peaks.Pop(), hash);
        }

        _peaks.Push(hash);
        Count++;
    }
}
