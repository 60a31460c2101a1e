using FuelCodegen.Merkle;

namespace FuelCodegen.Storage.Tests.Merkle;

public class BinaryTreeTests
{
    [Fact]
    public void Every_size_gives_the_defined_root_and_proves_every_leaf()
    {
        var nodes = new MemoryNodeStore<ulong, Bytes32>();
        var builder = new BinaryRootBuilder();
        for (int count = 0; count <= 40; count++)
        {
            var tree = new BinaryMerkleTree(nodes, (ulong)count);
            var root = DefinedRoot(0, count);
            Assert.Equal((root, root), (tree.Root, builder.Root));
            Assert.All(Enumerable.Range(0, count), leaf => Assert.True(tree.Prove((ulong)leaf).Verify(root, [(byte)leaf])));

            tree.Append([(byte)count]);
            builder.Append([(byte)count]);
        }

        Assert.Equal(DefinedRoot(0, 13), new BinaryMerkleTree(nodes, 13).Root);
    }

    [Fact]
    public void A_proof_is_refused_for_other_data_another_index_or_another_length()
    {
        var tree = new BinaryMerkleTree();
        Enumerable.Range(0, 7).ToList().ForEach(leaf => tree.Append([(byte)leaf]));
        var siblings = tree.Prove(4).Siblings;

        Assert.True(new BinaryMerkleProof(4, 7, siblings).Verify(tree.Root, [4]));
        Assert.False(new BinaryMerkleProof(4, 7, siblings).Verify(tree.Root, [5]));
        Assert.All<BinaryMerkleProof>(
            [
                new(5, 7, siblings), new(7, 7, siblings), new(4, 5, siblings), new(0, 0, []), new(4, ulong.MaxValue, siblings), new(4, 7, default),
                new(4, 7, siblings.RemoveAt(0)), new(4, 7, siblings.Add(default)), new(4, 7, siblings.Insert(0, default)),
            ],
            proof => Assert.False(proof.Verify(tree.Root, [4])));
        Assert.Throws<ArgumentOutOfRangeException>(() => tree.Prove(7));
    }

    [Fact]
    public void A_missing_node_is_named_and_nothing_is_appended()
    {
        var nodes = new MemoryNodeStore<ulong, Bytes32>();
        var tree = new BinaryMerkleTree(nodes, count: 3);

        Assert.Contains("position 4", Assert.Throws<MerkleException>(() => tree.Append([])).Message);
        Assert.Equal((3ul, 0), (tree.Count, nodes.Count));
    }

    private static Bytes32 DefinedRoot(int first, int count)
    {
        if (count <= 1)
        {
            return count == 0 ? Sha() : Sha(0, (byte)first);
        }

        int split = Enumerable.Range(0, 8).Select(power => 1 << power).Last(size => size < count);
        var (left, right) = (DefinedRoot(first, split), DefinedRoot(first + split, count - split));
        return Sha([1, .. left.AsSpan(), .. right.AsSpan()]);
    }
}
