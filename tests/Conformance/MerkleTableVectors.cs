using System.Text.Json;
using FuelCodegen.Storage;

namespace FuelCodegen.Conformance;

[Table<byte[], byte[]>(1, TableCodec.Raw, TableCodec.Raw, Database = nameof(MerkleTableVectors))]
[Sparse(nodes: 2, metadata: 3)]
internal static partial class SparseVectorRows;

[Table<uint, byte[]>(4, TableCodec.Primitive, TableCodec.Raw, Database = nameof(MerkleTableVectors))]
[Merklized(nodes: 5, metadata: 6)]
internal static partial class BinaryVectorRows;

public class MerkleTableVectors
{
    // A table always hashes its keys, so the rows that give paths as they are concern the bare tree only.
    [VectorFact]
    public void Blueprints_give_every_root() => Vectors.Each("merkle.jsonl", row =>
    {
        using var database = Database.InMemory(new Schema(SparseVectorRows.Table, BinaryVectorRows.Table));
        if (row.Text("kind") == "binary")
        {
            CheckMerklized(database, row);
        }
        else if (row.GetProperty("hashKeys").GetBoolean())
        {
            CheckSparse(database, row);
        }
    });

    private static void CheckMerklized(Database database, JsonElement row)
    {
        using var transaction = database.BeginTransaction();
        transaction.BinaryVectorRows.InitBatch(row.List("leaves").Select((leaf, index) => (~(uint)index, leaf.Bytes())));
        transaction.Commit();

        Assert.Equal(new Bytes32(row.Bytes("root")), database.BinaryVectorRows.Root());
        foreach (var (index, proof) in row.List("proofs").Index())
        {
            Assert.Equal(proof.EnumerateArray().Select(hash => new Bytes32(hash.Bytes())), database.BinaryVectorRows.Prove(~(uint)index).Siblings);
        }
    }

    private static void CheckSparse(Database database, JsonElement row)
    {
        foreach (var step in row.List("steps"))
        {
            using var transaction = database.BeginTransaction();
            if (step.Text("op") == "delete")
            {
                transaction.SparseVectorRows.Remove(step.Bytes("key"));
            }
            else
            {
                transaction.SparseVectorRows.Insert(step.Bytes("key"), step.Bytes("value"));
            }

            transaction.Commit();
            Assert.Equal(new Bytes32(step.Bytes("root")), database.SparseVectorRows.Root());
        }

        Assert.Equal(new Bytes32(row.Bytes("root")), database.SparseVectorRows.Root());
    }
}
