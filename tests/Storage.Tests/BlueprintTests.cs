using FuelCodegen.Merkle;

namespace FuelCodegen.Storage.Tests;

public sealed class BlueprintTests : IDisposable
{
    private readonly Database _database = Database.InMemory(TestTables.All);

    [Fact]
    public void A_batch_puts_each_row_in_the_tree_of_its_own_primary_key()
    {
        _database.Write(tx => tx.Slots.InitBatch([Row(1, 1), Row(2, 1), Row(1, 2)]));
        _database.Write(tx => tx.Slots.InsertBatch([Row(2, 2), Row(3, 1), Row(1, 3)]));
        _database.Write(tx => tx.Slots.RemoveBatch([Row(1, 1).Key, Row(2, 1).Key]));

        Assert.Equal(4, _database.Slots.Rows.Count());
        Assert.All<byte>([1, 2, 3, 4], contract => Assert.Equal(
            SparseRootOf(_database.Slots.Rows.WithPrefix(Id(contract)).Select(row => row.Stored)), _database.Slots.Root(Id(contract))));
    }

    [Fact]
    public void Init_refuses_any_tree_that_has_rows_and_takes_one_that_was_emptied()
    {
        using var tx = _database.BeginTransaction();
        tx.Slots.Insert(Row(2, 1).Key, default);

        Fails(StorageErrorKind.AlreadyExists, () => tx.Slots.InitBatch([Row(1, 1), Row(2, 2)]));
        Assert.Equal((1, default(Bytes32)), (tx.Slots.Rows.Count(), tx.Slots.Root(Id(1))));

        tx.Slots.Remove(Row(2, 1).Key);
        Assert.Empty(tx.Scan(Slots.Table.MetadataColumn));
        tx.Slots.InitBatch([Row(2, 2)]);
        Assert.NotEqual(default, tx.Slots.Root(Id(2)));
    }

    [Fact]
    public void Sparse_nodes_and_roots_have_a_nodes_bytes()
    {
        // The paths of these keys begin 4B and DB, so they part at the root.
        _database.Write(tx => tx.SparseRows.InsertBatch([([1], []), ([2], [7])]));
        string left = $"0000{Sha(1):X}{Sha():X}", right = $"0000{Sha(2):X}{Sha(7):X}";
        string inner = $"01{Sha(Hex(left[2..])):X}{Sha(Hex(right[2..])):X}";

        Assert.Equal(
            new[] { $"{Sha(Hex(left[2..])):X}={left}", $"{Sha(Hex(right[2..])):X}={right}", $"{Sha(Hex(inner)):X}=8002{inner}" }.Order(StringComparer.Ordinal),
            _database.Scan(SparseRows.Table.NodeColumn).Show().Split(' '));
        Assert.Equal($"00000002=00{Sha(Hex(inner)):X}", _database.Scan(SparseRows.Table.MetadataColumn).Show());
        Assert.Equal(Sha(Hex(inner)), _database.SparseRows.Root());
    }

    [Fact]
    public void Sparse_rows_are_proved_present_or_absent_under_their_own_root_only()
    {
        _database.Write(tx => tx.Slots.InsertBatch([Row(1, 1), Row(1, 2), Row(2, 1)]));
        var (present, absent) = (_database.Slots.Prove(Row(1, 2).Key), _database.Reader.Slots.Prove(Row(1, 3).Key));

        Assert.Equal(("0102", false), (Hex(present.Value!.Value.Span), absent.Value.HasValue));
        Assert.All([present, absent], proof => Assert.Equal((true, false), (proof.Verify(_database.Slots.Root(Id(1))), proof.Verify(_database.Slots.Root(Id(2))))));
    }

    [Fact]
    public void A_Merklized_table_keeps_the_root_after_each_row_in_the_order_of_insertion()
    {
        Assert.Equal(BinaryMerkleTree.EmptyRoot, _database.MerklizedRows.Root());
        _database.Write(tx => tx.MerklizedRows.Insert([9], [1]));
        _database.Write(tx => tx.MerklizedRows.InsertBatch([([3], [2]), ([5], [3])]));
        var rows = _database.MerklizedRows;
        Bytes32 first = Sha(0, 1), second = Sha(0, 2), third = Sha(0, 3);
        var pair = Sha([1, .. first.AsSpan(), .. second.AsSpan()]);
        var all = Sha([1, .. pair.AsSpan(), .. third.AsSpan()]);

        Assert.Equal([first, pair, all, all], [rows.Root([9]), rows.Root([3]), rows.Root([5]), rows.Root()]);
        Assert.True(rows.Prove([3]).Verify(all, [2]));
        Fails(StorageErrorKind.NotFound, () => rows.Root([4]));
        Assert.Equal(
            $"0000000000000000=00{first:X} 0000000000000001=01{pair:X} 0000000000000002=02{second:X} 0000000000000004=04{third:X}",
            _database.Scan(MerklizedRows.Table.NodeColumn).Show());
        Assert.Equal($"000103=00{pair:X}02 000105=00{all:X}03 000109=00{first:X}01 01=00{all:X}03", _database.Scan(MerklizedRows.Table.MetadataColumn).Show());
    }

    [Fact]
    public void No_write_changes_a_Merklized_row_and_a_refused_one_leaves_the_transaction_usable()
    {
        _database.Write(tx => tx.MerklizedRows.Insert([1], [1]));
        using var tx = _database.BeginTransaction();
        var rows = tx.MerklizedRows;

        Assert.All<Action>(
            [
                () => rows.Insert([1], [2]), () => rows.Replace([1], [2], out _), () => rows.InsertBatch([([2], [2]), ([1], [2])]),
                () => rows.InitBatch([([2], [2]), ([2], [3])]), () => rows.Remove([1]), () => rows.Take([1], out _), () => rows.RemoveBatch([[2], [1]]),
            ],
            write => Assert.Contains("MerklizedRows is append-only", Fails(StorageErrorKind.AlreadyExists, write)));
        Assert.Equal(0, tx.Changes.Count);
    }

    [Fact]
    public void Of_two_transactions_built_on_the_same_root_only_the_first_commits()
    {
        Action<StorageTransaction, byte>[] writes = [(tx, n) => tx.SparseRows.Insert([n], []), (tx, n) => tx.MerklizedRows.Insert([n], [n])];
        using var parent = _database.BeginTransaction();
        foreach (var (target, write) in new IModifiable[] { parent, _database }.SelectMany(_ => writes, (target, write) => (target, write)))
        {
            using StorageTransaction first = new(target), second = new(target);
            write(first, 1);
            using (var nested = second.BeginTransaction())
            {
                write(nested, 2);
                nested.Commit();
            }

            first.Commit();
            Fails(StorageErrorKind.ConflictingChanges, second.Commit);
        }
    }

    [Fact]
    public void A_node_that_another_commit_superseded_is_a_conflict_and_not_corruption()
    {
        _database.Write(tx => tx.SparseRows.InsertBatch([([1], []), ([2], [])]));
        using var slow = _database.BeginTransaction();
        slow.SparseRows.Insert([1], [1]);

        _database.Write(tx => tx.SparseRows.Remove([2]));

        Fails(StorageErrorKind.ConflictingChanges, () => slow.SparseRows.Insert([2], [2]));
    }

    [Fact]
    public void Transactions_on_different_trees_of_a_table_both_commit()
    {
        using StorageTransaction first = _database.BeginTransaction(), second = _database.BeginTransaction();
        first.Slots.InsertBatch([Row(1, 1)]);
        second.Slots.InsertBatch([Row(2, 1)]);

        first.Commit();
        second.Commit();

        Assert.Equal(2, _database.Scan(Slots.Table.MetadataColumn).Count());
    }

    [Fact]
    public void A_missing_or_damaged_node_is_reported_as_corruption()
    {
        using var tx = _database.BeginTransaction();
        tx.SparseRows.InsertBatch([([1], []), ([2], [])]);
        var root = tx.SparseRows.Root();

        tx.Changes.Remove(SparseRows.Table.NodeColumn, root.AsSpan());
        Assert.Contains("of SparseRows is corrupt", Fails(StorageErrorKind.Corrupt, () => tx.SparseRows.Insert([3], [])));
        tx.Changes.Insert(SparseRows.Table.NodeColumn, root.AsSpan(), [1]);
        Assert.Contains("in column 3 is corrupt", Fails(StorageErrorKind.Corrupt, () => tx.SparseRows.Prove([1])));
        Assert.False(tx.SparseRows.Contains([3]));
    }

    public void Dispose() => _database.Dispose();

    private static (Slot Key, ReadOnlyMemory<byte> Value) Row(byte contract, byte index) => (new Slot(Id(contract), index), new[] { contract, index });
}
