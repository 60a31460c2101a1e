namespace FuelCodegen.Storage.Tests;

public sealed class TransactionTests : IDisposable
{
    private readonly Database _database = Database.InMemory(TestTables.All);

    [Fact]
    public void A_transaction_is_discarded_unless_committed()
    {
        using (var tx = _database.BeginTransaction())
        {
            tx.Numbers.Insert(1, 1);
        }

        Assert.Empty(_database.Numbers.Rows);
    }

    [Fact]
    public void A_childs_commit_reaches_only_its_parent()
    {
        using var parent = _database.BeginTransaction();
        using var child = parent.BeginTransaction();
        child.Numbers.Insert(1, 2);
        Assert.False(parent.Numbers.Contains(1));

        child.Commit();

        Assert.Equal(2ul, parent.Numbers[1]);
        Assert.False(_database.Numbers.Contains(1));
    }

    [Fact]
    public void Untouched_keys_are_read_live_and_a_pending_removal_hides_the_row_below()
    {
        using var tx = _database.BeginTransaction();
        tx.Numbers.Remove(2);

        _database.Write(other => other.Numbers.InsertBatch([(1, 1), (2, 2)]));

        Assert.Equal([1ul], tx.Numbers.Rows.Keys);
        Assert.False(tx.Numbers.Contains(2));
    }

    [Fact]
    public void Transactions_nest_to_any_depth()
    {
        var tx = _database.BeginTransaction();
        for (ulong level = 0; level < 50_000; level++)
        {
            tx.Numbers.Insert(level == 0 ? 9 : level % 3, level);
            tx = tx.BeginTransaction();
        }

        Assert.Equal(0ul, tx.Numbers[9]);
        Assert.Equal([49_998ul, 49_999, 49_997, 0], tx.Numbers.Rows.Values);
    }

    [Fact]
    public void Under_Overwrite_the_incoming_change_wins()
    {
        using var parent = _database.BeginTransaction();
        parent.Numbers.InsertBatch([(1, 1), (2, 2)]);
        using var child = parent.BeginTransaction(ConflictPolicy.Fail);
        child.Numbers.Insert(1, 5);
        child.Numbers.Remove(2);

        child.Commit();

        Assert.Equal([5ul], parent.Numbers.Rows.Values);
    }

    [Fact]
    public void Under_Fail_a_conflict_merges_nothing_even_if_the_changes_are_identical()
    {
        using var parent = _database.BeginTransaction(ConflictPolicy.Fail);
        parent.Numbers.Insert(2, 2);
        using var child = parent.BeginTransaction();
        child.PlainRows.Insert([1], [1]);
        child.Numbers.InsertBatch([(1, 1), (2, 2), (3, 3)]);

        Assert.Contains("0x0000000000000002 of column 9", Fails(StorageErrorKind.ConflictingChanges, child.Commit));
        Assert.Equal(1, parent.Changes.Count);
        Assert.Equal(4, child.Changes.Count);
    }

    [Fact]
    public void Fail_ignores_direct_writes_and_rows_in_the_store_below()
    {
        _database.Write(tx => tx.Numbers.Insert(1, 1));
        using var parent = _database.BeginTransaction(ConflictPolicy.Fail);
        parent.Numbers.Insert(2, 2);
        parent.Numbers.InsertBatch([(2, 3)]);
        using var child = parent.BeginTransaction();
        child.Numbers.Insert(1, 5);

        child.Commit();

        Assert.Equal([5ul, 3], parent.Numbers.Rows.Values);
    }

    [Fact]
    public void Changes_can_be_inspected_taken_supplied_and_reset()
    {
        using var view = _database.LatestView();
        using var scratch = new StorageTransaction(view);
        scratch.Numbers.InsertBatch([(2, 2), (1, 1)]);
        scratch.Numbers.Remove(2);
        Assert.Contains("read-only", Assert.Throws<InvalidOperationException>(scratch.Commit).Message);

        var changes = scratch.TakeChanges();
        Assert.Empty(scratch.Numbers.Rows);
        Assert.Equal([false, true], changes.In(Numbers.Table.Column).Select(change => change.IsRemoval));
        Assert.Equal([1ul], changes.Numbers.Rows.Keys);

        using var resumed = new StorageTransaction(_database, changes: changes);
        resumed.Numbers.Insert(3, 3);
        Assert.Equal([1ul, 3], resumed.Numbers.Rows.Keys);
        resumed.Reset();
        Assert.Equal((0, 2), (resumed.Changes.Count, changes.Count));
    }

    [Fact]
    public void An_ended_transaction_and_its_children_throw()
    {
        using var parent = _database.BeginTransaction();
        parent.Numbers.InsertBatch([(1, 1), (2, 2)]);
        using var child = parent.BeginTransaction();
        using var rows = parent.Numbers.Rows.GetEnumerator();
        Assert.True(rows.MoveNext());

        parent.Commit();

        Assert.All<Action>(
            [parent.Commit, child.Commit, () => parent.Numbers.Insert(1, 1), () => child.Numbers.Contains(1), () => rows.MoveNext()],
            use => Assert.Throws<ObjectDisposedException>(use));
    }

    [Theory]
    [MemberData(nameof(TestStore.Both), MemberType = typeof(TestStore))]
    public void A_list_of_sets_that_conflict_writes_nothing_with_history_or_without(StoreKind kind)
    {
        using var store = new TestStore(kind);
        foreach (var rewind in new[] { RewindPolicy.NoRewind, RewindPolicy.RewindFullRange })
        {
            var database = store.Open(rewind);

            Fails(StorageErrorKind.ConflictingChanges, () => database.Commit([Set(8, "00000001"), Set(1, "01"), Set(1, "02"), Set(1, "01")]));
            Assert.Empty(database.PlainRows.Rows);
            Assert.Null(database.Height);
        }
    }

    [Theory]
    [MemberData(nameof(TestStore.Both), MemberType = typeof(TestStore))]
    public void A_list_of_sets_on_one_column_keeps_them_all_and_is_undone_as_one(StoreKind kind)
    {
        using var store = new TestStore(kind);
        var database = store.Open(RewindPolicy.RewindFullRange);

        database.Commit([Set(1, "01"), Set(8, "00000001"), Set(1, "02")]);
        Assert.Equal("01= 02=", database.PlainRows.Rows.Show());

        database.Rollback();
        Assert.Empty(database.PlainRows.Rows);
    }

    [Theory]
    [InlineData(0u)]
    [InlineData(99u)]
    [InlineData(1u << 31)]
    public void Changes_to_a_column_outside_the_schema_are_refused(uint column) =>
        Assert.Contains($"column {column}", Fails(StorageErrorKind.UnknownTable, () => _database.Commit(Set(column, ""))));

    [Fact]
    public void Readers_and_views_cannot_be_turned_into_anything_that_commits()
    {
        using var view = _database.Reader.LatestView();

        Assert.All<object>([_database.Reader, view], handle => Assert.False(handle is IModifiable or IBackingStore));
    }

    public void Dispose() => _database.Dispose();

    private static Changes Set(uint column, string key)
    {
        var changes = new Changes();
        changes.Insert(column, Hex(key), []);
        return changes;
    }
}
