using FuelCodegen.Merkle;
using FuelCodegen.Storage.RocksDb;

namespace FuelCodegen.Storage.Tests.Documentation;

[PackedSerializable]
internal readonly partial record struct BalanceKey(Bytes32 Owner, Bytes32 Asset);

[Table<BalanceKey, ulong>(column: 100, TableCodec.Packed, TableCodec.Primitive)]
[Sparse(nodes: 101, metadata: 102, PrimaryKey = nameof(BalanceKey.Owner))]
internal static partial class Balances;

[Table<uint, Bytes32>(column: 103, TableCodec.Primitive, TableCodec.Raw, DefinesHeight = true)]
internal static partial class BlockIds;

[Table<Bytes32, uint>(column: 104, TableCodec.Raw, TableCodec.Primitive)]
internal static partial class NoncesV1;

[Table<Bytes32, ulong>(column: 104, TableCodec.Raw, TableCodec.Postcard, Replaces = typeof(NoncesV1))]
internal static partial class Nonces;

/// <summary>The code in docs/storage.md and docs/merkle.md.</summary>
public class Examples
{
    [Fact]
    public void Tables_are_written_viewed_and_queried()
    {
        using var temporary = new TestStore(StoreKind.RocksDb);
        string folder = temporary.Folder;
        Bytes32 owner = Id(1), asset = Id(2), blockId = Id(3);

        var schema = new Schema(Balances.Table, BlockIds.Table);
        var options = new DatabaseOptions { Rewind = RewindPolicy.RewindRange(1000) };
        using var database = Database.Open(RocksDbStore.Open(folder), schema, options);

        using (var tx = database.BeginTransaction())
        {
            tx.BlockIds.Insert(1, blockId);
            tx.Balances.Insert(new BalanceKey(owner, asset), 300);
            tx.Commit();
        }

        using var view = database.Reader.LatestView();
        ulong balance = view.Balances[new BalanceKey(owner, asset)];
        Bytes32 root = view.Balances.Root(owner);

        var holdings = view.Balances.Rows.WithPrefix(owner).StartingAt(new BalanceKey(owner, asset)).Descending();

        Assert.Equal([balance], holdings.Values);
        Assert.True(view.Balances.Prove(new BalanceKey(owner, asset)).Verify(root));
    }

    [Fact]
    public void A_table_is_migrated()
    {
        using var temporary = new TestStore(StoreKind.Memory);
        temporary.Open(new Schema(NoncesV1.Table)).Write(tx => tx.NoncesV1.Insert(Id(1), 7));
        var store = temporary.Reopen();

        var options = new DatabaseOptions { Migrations = [Nonces.Migration((owner, nonce) => (owner, nonce))] };
        using var database = Database.Open(store, new Schema(Nonces.Table), options);

        Assert.Equal(7ul, database.Nonces[Id(1)]);
    }

    [Fact]
    public void A_binary_tree_proves_a_leaf()
    {
        var tree = new BinaryMerkleTree();
        tree.Append("first"u8);
        tree.Append("second"u8);

        BinaryMerkleProof proof = tree.Prove(1);
        bool included = proof.Verify(tree.Root, "second"u8);

        Assert.True(included);
    }

    [Fact]
    public void A_sparse_tree_proves_presence_and_absence()
    {
        var tree = new SparseMerkleTree();
        SparseKey present = SparseKey.Hash("present"u8), absent = SparseKey.Hash("absent"u8);
        tree.Insert(present, "value"u8);

        bool included = tree.Prove(present).VerifyInclusion(tree.Root, present, "value"u8);
        bool excluded = tree.Prove(absent).VerifyExclusion(tree.Root, absent);

        Assert.True(included && excluded);
    }
}
