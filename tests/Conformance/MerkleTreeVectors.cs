using System.Text.Json;
using FuelCodegen.Merkle;

namespace FuelCodegen.Conformance;

public class MerkleTreeVectors
{
    [VectorFact]
    public void Trees_give_every_root_and_proof() => Vectors.Each("merkle.jsonl", row =>
    {
        switch (row.Text("kind"))
        {
            case "binary":
                CheckBinary(row);
                break;
            case "sparse":
                CheckSparse(row);
                break;
            default:
                Assert.Fail($"Unknown kind {row.Text("kind")}.");
                break;
        }
    });

    private static void CheckBinary(JsonElement row)
    {
        var root = new Bytes32(row.Bytes("root"));
        var leaves = row.List("leaves").Select(leaf => leaf.Bytes()).ToList();
        var tree = new BinaryMerkleTree();
        leaves.ForEach(leaf => tree.Append(leaf));

        Assert.Equal(root, tree.Root);
        Assert.Equal(root, BinaryMerkleTree.ComputeRoot(leaves.Select(leaf => new ReadOnlyMemory<byte>(leaf))));
        foreach (var (index, expected) in row.List("proofs").Index())
        {
            var proof = tree.Prove((ulong)index);
            Assert.Equal(expected.EnumerateArray().Select(hash => new Bytes32(hash.Bytes())), proof.Siblings);
            Assert.True(proof.Verify(root, leaves[index]));
        }
    }

    private static void CheckSparse(JsonElement row)
    {
        var tree = new SparseMerkleTree();
        var edits = new List<SparseEdit>();
        foreach (var step in row.List("steps"))
        {
            var root = new Bytes32(step.Bytes("root"));
            var key = row.GetProperty("hashKeys").GetBoolean() ? SparseKey.Hash(step.Bytes("key")) : SparseKey.FromPath(new Bytes32(step.Bytes("key")));
            if (step.Text("op") == "delete")
            {
                tree.Delete(key);
                edits.Add(SparseEdit.Delete(key));
                Assert.True(tree.Prove(key).VerifyExclusion(root, key));
            }
            else
            {
                tree.Insert(key, step.Bytes("value"));
                edits.Add(SparseEdit.Insert(key, step.Bytes("value")));
                Assert.True(tree.Prove(key).VerifyInclusion(root, key, step.Bytes("value")));
            }

            Assert.Equal(root, tree.Root);
        }

        var bulk = new SparseMerkleTree();
        bulk.Apply(edits);
        Assert.All([tree.Root, bulk.Root, SparseMerkleTree.ComputeRoot(edits)], root => Assert.Equal(new Bytes32(row.Bytes("root")), root));
    }
}
