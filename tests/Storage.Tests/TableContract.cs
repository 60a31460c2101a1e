namespace FuelCodegen.Storage.Tests;

public sealed class PlainInMemory() : RewritableTableContract(StoreKind.Memory, PlainRows.Table);

public sealed class PlainOnRocksDb() : RewritableTableContract(StoreKind.RocksDb, PlainRows.Table);

public sealed class SparseInMemory() : RewritableTableContract(StoreKind.Memory, SparseRows.Table);

public sealed class SparseOnRocksDb() : RewritableTableContract(StoreKind.RocksDb, SparseRows.Table);

public sealed class MerklizedInMemory() : TableContract(StoreKind.Memory, MerklizedRows.Table);

public sealed class MerklizedOnRocksDb() : TableContract(StoreKind.RocksDb, MerklizedRows.Table);

/// <summary>What a table does on every store and with every blueprint.</summary>
public abstract class TableContract : IDisposable
{
    private static readonly string[] AwkwardKeys = ["", "00", "0000", "01", "0100", "01FE", "01FF", "01FF00", "01FFFF", "02", "0200", "FF", "FFFF", "FFFF01"];

    private readonly TestStore _store;
    private readonly Table<byte[], byte[]> _table;

    private protected TableContract(StoreKind kind, Table<byte[], byte[]> table)
    {
        _store = new TestStore(kind);
        _table = table;
        Database = _store.Open(RewindPolicy.RewindFullRange);
    }

    private protected Database Database { get; }

    [Fact]
    public void Rows_with_empty_keys_and_values_survive_reopening()
    {
        Database.Write(tx => Writer(tx).InitBatch([([], [7]), ([1], [])]));
        var rows = Reader(_store.Open());

        Assert.Equal([7], rows[[]]);
        Assert.Empty(rows[[1]]);
        Assert.Equal((true, 0), (rows.Contains([1]), rows.SizeOf([1])));
        Assert.Equal((false, null), (rows.Contains([2]), rows.SizeOf([2])));
        Assert.False(rows.TryGet([2], out _));
        Assert.Null(rows.GetValueOrDefault([2]));
        Assert.Equal($"{_table} has no row 0x02.", Fails(StorageErrorKind.NotFound, () => _ = rows[[2]]));
    }

    [Fact]
    public void An_offset_read_fills_the_whole_buffer_or_fails()
    {
        Database.Write(tx => Writer(tx).Insert([1], [10, 11, 12, 13]));
        var rows = Reader(Database);
        byte[] buffer = new byte[2];

        Assert.True(rows.Read([1], 2, buffer));
        Assert.Equal([12, 13], buffer);
        Assert.True(rows.Read([1], 4, []));
        Assert.False(rows.Read([2], 9, buffer));
        Assert.All([-1, 3, 5, int.MaxValue], offset => Assert.Throws<ArgumentOutOfRangeException>(() => rows.Read([1], offset, buffer)));
    }

    [Fact]
    public void Every_prefix_start_and_direction_works_on_the_database_a_transaction_and_past_views()
    {
        var rows = AwkwardKeys.Select(key => (Key: Hex(key), Value: Hex(key + "AA"))).ToList();
        Database.WriteBlock(0, tx => Writer(tx).InsertBatch(rows.Where((_, index) => index % 2 == 0)));
        using var pending = Database.BeginTransaction();
        Writer(pending).InsertBatch(rows.Where((_, index) => index % 2 == 1));
        CheckRanges(pending);

        pending.Blocks.Insert(1, 1);
        pending.Commit();
        CheckRanges(Database);

        Database.WriteBlock(2, tx => Writer(tx).InsertBatch(AwkwardKeys.Select(key => (Hex(key + "0001"), Hex("BB")))));
        using var past = Database.ViewAt(1);
        CheckRanges(past);
    }

    [Theory]
    [InlineData("01", "02")]
    [InlineData("01FF", "0200")]
    public void A_reverse_prefix_scan_is_not_cut_short_by_a_neighbouring_key(string prefix, string neighbour)
    {
        Database.Write(tx => Writer(tx).InsertBatch([(Hex(prefix + "05"), [1]), (Hex(neighbour), [2])]));

        Assert.Equal($"{prefix}05=01", Reader(Database).Rows.WithPrefix(Hex(prefix)).Descending().Show());
    }

    [Fact]
    public void A_batch_that_fails_midway_changes_nothing()
    {
        using var tx = Database.BeginTransaction();

        Assert.Throws<ArgumentNullException>(() => Writer(tx).InsertBatch([([1], [1]), ([2], null!)]));
        Assert.Equal(0, tx.Changes.Count);
    }

    [Fact]
    public void Empty_batches_and_removals_of_absent_rows_leave_nothing_behind()
    {
        Database.Write(tx =>
        {
            Writer(tx).InitBatch([]);
            Writer(tx).InsertBatch([]);
            Writer(tx).RemoveBatch([]);
            Assert.Equal(0, tx.Changes.Count);
            Writer(tx).Remove([1]);
            Assert.False(Writer(tx).Take([2], out _));
        });

        Assert.All(Enumerable.Range(1, 7), column => Assert.Empty(Database.Scan((uint)column)));
    }

    [Fact]
    public void The_callers_arrays_are_never_shared_with_the_store()
    {
        byte[] key = [1], value = [2];
        Database.Write(tx => Writer(tx).Insert(key, value));
        key[0] = value[0] = Reader(Database)[[1]][0] = 9;

        Assert.Equal("01=02", Reader(Database).Rows.Show());
    }

    [Fact]
    public void Rollback_restores_rows_and_trees_byte_for_byte()
    {
        string[] Everything() => [.. Enumerable.Range(0, 9).Select(column => Database.Scan((uint)column).Show())];
        Database.WriteBlock(255, tx => Writer(tx).InsertBatch([([1], [1]), ([2], []), ([3], [3])]));
        string[] before = Everything();

        Database.WriteBlock(256, tx => Assert.False(Writer(tx).Replace([4], [4], out _)));
        Assert.NotEqual(before, Everything());
        Database.Rollback();

        Assert.Equal(before, Everything());
    }

    public void Dispose()
    {
        _store.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected TableReader<byte[], byte[]> Reader(IReadableStore store) => new(store, _table);

    private protected TableWriter<byte[], byte[]> Writer(StorageTransaction transaction) => new(transaction, _table);

    // Upper-case hex sorts as its bytes do.
    private void CheckRanges(IReadableStore store)
    {
        string[] probes = [.. AwkwardKeys, "0101", "03"];
        foreach (var (prefix, start) in probes.SelectMany(prefix => probes.Append(null), (prefix, start) => (prefix, start)))
        {
            var query = Reader(store).Rows.WithPrefix(Hex(prefix));
            query = start is null ? query : query.StartingAt(Hex(start));
            var matching = AwkwardKeys.Where(key => key.StartsWith(prefix, StringComparison.Ordinal));

            Assert.Equal(
                string.Join(" ", matching.Where(key => string.CompareOrdinal(key, start ?? key) >= 0).Select(key => $"{key}={key}AA")), query.Show());
            Assert.Equal(matching.Where(key => string.CompareOrdinal(key, start ?? key) <= 0).Reverse(), query.Descending().Keys.Select(key => Hex(key)));
        }
    }
}

/// <summary>What a table does unless it is append-only.</summary>
public abstract class RewritableTableContract : TableContract
{
    private protected RewritableTableContract(StoreKind kind, Table<byte[], byte[]> table)
        : base(kind, table)
    {
    }

    [Fact]
    public void Replace_and_take_return_the_old_value()
    {
        Database.Write(tx => Writer(tx).InsertBatch([([1], [1]), ([2], [])]));
        Database.Write(tx =>
        {
            Assert.True(Writer(tx).Replace([1], [5], out byte[]? replaced));
            Assert.True(Writer(tx).Take([2], out byte[]? taken));
            Assert.Equal(("01", ""), (Hex(replaced), Hex(taken)));
        });

        Assert.Equal("01=05", Reader(Database).Rows.Show());
    }

    [Fact]
    public void The_last_write_of_a_key_in_a_batch_wins()
    {
        Database.Write(tx => Writer(tx).InsertBatch([([1], [1]), ([2], [2]), ([1], [3])]));

        Assert.Equal("01=03 02=02", Reader(Database).Rows.Show());
    }

    [Fact]
    public void Rows_can_be_written_while_they_are_iterated()
    {
        Database.Write(tx => Writer(tx).Insert([1], [1]));
        Database.Write(tx =>
        {
            Writer(tx).Insert([2], [2]);
            foreach (var (key, value) in Writer(tx).Rows)
            {
                Writer(tx).Remove(key);
                Writer(tx).Insert([9, .. key], value);
            }
        });
        Assert.Equal("0901=01 0902=02", Reader(Database).Rows.Show());

        Database.Write(tx => Writer(tx).RemoveBatch(Writer(tx).Rows.Keys));
        Assert.All(Enumerable.Range(1, 4), column => Assert.Empty(Database.Scan((uint)column)));
    }
}
