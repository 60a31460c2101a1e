using FuelCodegen.Merkle;

namespace FuelCodegen.Storage.Tests.Merkle;

public class SparseTreeTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(31)]
    public void Random_edits_give_the_defined_root_and_leave_no_stray_node(int varyingByte)
    {
        // Paths that differ in one byte only make long chains of nodes with one empty side.
        var random = new Random(varyingByte);
        var keys = Enumerable.Range(0, 12).Select(_ => Path(varyingByte, (byte)random.Next(256))).ToArray();
        var nodes = new MemoryNodeStore<Bytes32, SparseNode>();
        var tree = new SparseMerkleTree(nodes);
        var model = new Dictionary<SparseKey, byte[]>();
        for (int step = 0; step < 100; step++)
        {
            var edits = new List<SparseEdit>();
            foreach (var key in random.GetItems(keys, random.Next(7)))
            {
                model.Remove(key);
                edits.Add(random.Next(2) == 0 ? SparseEdit.Delete(key) : SparseEdit.Insert(key, model[key] = new byte[random.Next(2)]));
            }

            tree.Apply(edits);

            var root = SparseRootOf(model.Select(entry => (entry.Key.Path, entry.Value)));
            Assert.Equal((root, Reachable(nodes, root)), (tree.Root, nodes.Count));
            Assert.Equal(root, SparseMerkleTree.ComputeRoot(model.Select(entry => SparseEdit.Insert(entry.Key, entry.Value))));
            var probe = keys[step % keys.Length];
            Assert.Equal(model.ContainsKey(probe), tree.Prove(probe).VerifyInclusion(root, probe, model.GetValueOrDefault(probe)));
            Assert.Equal(!model.ContainsKey(probe), tree.Prove(probe).VerifyExclusion(root, probe));
        }
    }

    [Fact]
    public void An_empty_value_is_a_leaf_and_deleting_the_last_leaf_gives_the_empty_root()
    {
        var tree = new SparseMerkleTree();
        var key = SparseKey.Hash([1]);
        Bytes32 path = Sha(1), nothing = Sha();

        tree.Insert(key, []);
        tree.Delete(SparseKey.Hash([2]));
        Assert.Equal(Sha([0, .. path.AsSpan(), .. nothing.AsSpan()]), tree.Root);

        tree.Delete(key);
        Assert.Equal(default, tree.Root);
    }

    [Fact]
    public void A_present_key_cannot_be_proved_absent_nor_given_another_value()
    {
        var tree = new SparseMerkleTree();
        var (key, other) = (Path(0, 0x00), Path(0, 0x40));
        tree.Apply([SparseEdit.Insert(key, [1]), SparseEdit.Insert(other, [2]), SparseEdit.Insert(Path(0, 0x80), [3])]);
        var proof = tree.Prove(key);
        var parent = new SparseNode(255, proof.Leaf!.Value.ComputeHash(), proof.Siblings[0]);

        Assert.False(proof.VerifyInclusion(tree.Root, key, [2]));
        Assert.All<SparseMerkleProof>(
            [proof, tree.Prove(other), new(proof.Siblings), new([proof.Siblings[1]], parent), new(default), new([.. new Bytes32[257]])],
            forged => Assert.False(forged.VerifyExclusion(tree.Root, key)));
    }

    [Fact]
    public void A_damaged_store_is_an_error_and_is_not_written_to()
    {
        var nodes = new MemoryNodeStore<Bytes32, SparseNode>();
        nodes.Set(Id(1), new SparseNode(256, Id(1), default));
        var tree = new SparseMerkleTree(nodes, Id(1));

        Assert.Contains("has height 256, not 255", Assert.Throws<MerkleException>(() => tree.Prove(default)).Message);
        Assert.Throws<MerkleException>(() => tree.Apply([SparseEdit.Insert(Path(0, 0x80), []), SparseEdit.Insert(default, [])]));
        Assert.Contains("is missing", Assert.Throws<MerkleException>(() => new SparseMerkleTree(nodes, Id(2)).Delete(default)).Message);
        Assert.Equal((Id(1), 1), (tree.Root, nodes.Count));
    }

    private static SparseKey Path(int index, byte value)
    {
        byte[] path = new byte[32];
        path[index] = value;
        return SparseKey.FromPath(new Bytes32(path));
    }

    private static int Reachable(MemoryNodeStore<Bytes32, SparseNode> nodes, Bytes32 hash)
    {
        if (hash == default)
        {
            return 0;
        }

        Assert.True(nodes.TryGet(hash, out var node));
        return node.IsLeaf ? 1 : 1 + Reachable(nodes, node.First) + Reachable(nodes, node.Second);
    }
}
