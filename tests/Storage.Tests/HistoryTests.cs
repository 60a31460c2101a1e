namespace FuelCodegen.Storage.Tests;

public sealed class HistoryInMemory() : HistoryTests(StoreKind.Memory);

public sealed class HistoryOnRocksDb() : HistoryTests(StoreKind.RocksDb);

public abstract class HistoryTests(StoreKind kind) : IDisposable
{
    private const uint UndoRecords = 1u << 31;

    private readonly TestStore _store = new(kind);

    [Fact]
    public void A_commit_must_insert_exactly_the_next_height_once_there_is_one()
    {
        var database = _store.Open();
        database.Write(tx => tx.Numbers.Insert(1, 1));
        Assert.Null(database.Height);
        Fails(StorageErrorKind.MultipleHeightsInCommit, () => database.WriteBlock(1, tx => tx.Blocks.Insert(2, 2)));

        database.WriteBlock(255);
        Assert.All([0u, 255u, 257u], height => Fails(StorageErrorKind.HeightsAreNotLinked, () => database.WriteBlock(height, tx => tx.Numbers.Remove(1))));
        Fails(StorageErrorKind.NewHeightIsNotSet, () => database.Commit(new Changes()));
        Fails(StorageErrorKind.NewHeightIsNotSet, () => database.Write(tx => tx.Blocks.Remove(256)));
        database.WriteBlock(256, tx => tx.Blocks.Remove(255));

        database = _store.Open();
        Assert.Equal((256ul, 1ul), (database.Height, database.Numbers[1]));
    }

    [Fact]
    public void The_largest_height_cannot_be_passed()
    {
        var database = _store.Open();
        database.WriteBlock(uint.MaxValue);

        Fails(StorageErrorKind.FailedToAdvanceHeight, () => database.WriteBlock(0));
    }

    [Fact]
    public void Genesis_bypasses_the_height_rules_until_there_is_a_height()
    {
        var database = _store.Open(RewindPolicy.RewindFullRange);
        using var genesis = database.BeginTransaction();
        genesis.Blocks.InsertBatch([(1, 1), (2, 2)]);

        database.ImportGenesis(genesis.Changes);
        Assert.Null(database.Height);
        Assert.Empty(database.Scan(UndoRecords));
        Assert.Equal(2, database.ViewAt(77).Blocks.Rows.Count());

        database.WriteBlock(3);
        Assert.Throws<InvalidOperationException>(() => database.ImportGenesis(genesis.Changes));
    }

    [Fact]
    public void A_range_policy_keeps_exactly_its_number_of_blocks()
    {
        var database = Chain(RewindPolicy.RewindRange(3), 250, 257);

        Assert.All([254ul, 255ul, 256ul, 257ul], height => Assert.Equal((height, height), (database.ViewAt(height).Height, database.ViewAt(height).Numbers[0])));
        Assert.All([0ul, 253ul, 258ul, ulong.MaxValue], height =>
            Assert.EndsWith("has heights 254 to 257.", Fails(StorageErrorKind.NoHistoryForRequestedHeight, () => database.ViewAt(height))));

        Fails(StorageErrorKind.NoHistoryForRequestedHeight, () => database.RollbackTo(253));
        Assert.Equal(257ul, database.Height);
        database.RollbackTo(254);
        Assert.Equal((254ul, 254ul), (database.Height, database.Numbers[0]));
        Fails(StorageErrorKind.NotFound, database.Rollback);
    }

    [Fact]
    public void Without_rewind_there_is_only_the_latest_height()
    {
        var database = Chain(RewindPolicy.NoRewind, 0, 2);

        Assert.Equal(2ul, database.ViewAt(2).Numbers[0]);
        Fails(StorageErrorKind.NoHistoryForRequestedHeight, () => database.ViewAt(1));
        Fails(StorageErrorKind.NotFound, database.Rollback);
        Assert.Throws<ArgumentOutOfRangeException>(() => RewindPolicy.RewindRange(0));
    }

    [Fact]
    public void Rolling_back_block_0_leaves_no_height_and_no_history()
    {
        var database = Chain(RewindPolicy.RewindRange(1), 0, 0);

        database.Rollback();

        Assert.Null(database.Height);
        Assert.All([8u, 9u, UndoRecords, UndoRecords - 2 - 9], column => Assert.Empty(database.Scan(column)));
        Fails(StorageErrorKind.NotFound, database.Rollback);
    }

    [Fact]
    public void Blocks_committed_without_history_cut_off_the_history_before_them()
    {
        Chain(RewindPolicy.RewindFullRange, 0, 30);
        Chain(RewindPolicy.NoRewind, 31, 31);
        var database = Chain(RewindPolicy.RewindFullRange, 32, 32);

        Assert.Equal(31ul, database.ViewAt(31).Numbers[0]);
        Fails(StorageErrorKind.NoHistoryForRequestedHeight, () => database.ViewAt(29));
    }

    [Fact]
    public void Lowering_the_range_clears_the_older_records()
    {
        Chain(RewindPolicy.RewindFullRange, 0, 30);
        var database = Chain(RewindPolicy.RewindRange(2), 31, 40);

        Assert.Equal((2, 2), (database.Scan(UndoRecords).Count(), database.Scan(UndoRecords - 2 - 9).Count()));
    }

    [Fact]
    public void A_past_view_never_takes_the_history_of_a_longer_key_for_a_shorter_one()
    {
        // Unescaped, the second key reads as the first followed by height 2.
        byte[] shorter = [1], longer = Hex("01 0000000000000002");
        var database = _store.Open(RewindPolicy.RewindFullRange);
        database.WriteBlock(1, tx => tx.PlainRows.InsertBatch([(shorter, [1]), (longer, [2])]));
        database.WriteBlock(2, tx => tx.PlainRows.InsertBatch([(longer, [3]), ([1, 5], [4])]));

        using var view = database.ViewAt(1);

        Assert.Equal([1], view.PlainRows[shorter]);
        Assert.False(view.PlainRows.Contains([]));
        Assert.Equal("01=01 010000000000000002=02", view.PlainRows.Rows.Show());
    }

    [Fact]
    public void A_past_view_is_untouched_by_later_pruning_and_rollback()
    {
        var database = Chain(RewindPolicy.RewindRange(2), 0, 5);
        using var view = database.ViewAt(3);

        database.RollbackTo(3);
        Assert.Equal(3ul, view.Numbers[0]);
        Extend(database, 4, 9);

        Assert.Equal(3ul, view.Numbers[0]);
        Assert.Equal([0u, 1, 2, 3], view.Blocks.Rows.Keys);
    }

    [Fact]
    public void The_height_and_undo_rows_have_a_nodes_bytes_and_skip_what_did_not_change()
    {
        var database = _store.Open(RewindPolicy.RewindRange(1));
        database.WriteBlock(299, tx => tx.PlainRows.InsertBatch([([1], [0xAA]), ([2], []), ([3], [3])]));
        database.WriteBlock(300, tx =>
        {
            tx.PlainRows.InsertBatch([([1], [0xBB]), ([3], [3])]);
            tx.PlainRows.RemoveBatch([[2], [4]]);
        });

        Assert.Equal("=0101AC0200", database.Scan(0).Take(1).Show());
        Assert.Equal("000000000000012C=" + Hex(Hex("02  01 02 0101 0001AA 0102 0000  08 01 040000012C 01")), database.Scan(UndoRecords).Show());
    }

    [Fact]
    public void A_commit_that_the_store_refuses_can_be_retried()
    {
        var store = new FailingStore(_store.Reopen());
        var database = Extend(Database.Open(store, TestTables.All, new DatabaseOptions { Rewind = RewindPolicy.RewindRange(1) }), 0, 2);
        using var tx = database.BeginTransaction();
        tx.Blocks.Insert(3, 3);

        store.WritesLeft = 0;
        Fails(StorageErrorKind.DiskFull, tx.Commit);
        Assert.Equal((2ul, 1ul), (database.Height, database.ViewAt(1).Numbers[0]));

        store.WritesLeft = 1;
        tx.Commit();
        Assert.Equal((3ul, 1), (database.Height, database.Scan(UndoRecords).Count()));
    }

    public void Dispose()
    {
        _store.Dispose();
        GC.SuppressFinalize(this);
    }

    private static Database Extend(Database database, uint first, uint last)
    {
        for (uint height = first; height <= last; height++)
        {
            database.WriteBlock(height, tx => tx.Numbers.Insert(0, height));
        }

        return database;
    }

    private Database Chain(RewindPolicy rewind, uint first, uint last) => Extend(_store.Open(rewind), first, last);
}
