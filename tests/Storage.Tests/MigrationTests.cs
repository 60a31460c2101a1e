using FuelCodegen.Merkle;
using static FuelCodegen.Storage.TableCodec;

namespace FuelCodegen.Storage.Tests;

[Table<uint, ulong>(20, Primitive, Primitive)]
public static partial class ScoresV1;

[Table<ulong, ulong>(20, Primitive, TableCodec.Postcard, Replaces = typeof(ScoresV1))]
public static partial class ScoresV2;

[Table<ulong, ulong>(21, Primitive, TableCodec.Postcard, Replaces = typeof(ScoresV2))]
[Sparse(nodes: 20, metadata: 22)]
public static partial class ScoresV3;

[Table<uint, uint>(23, Primitive, Primitive)]
[Merklized(nodes: 24, metadata: 25)]
public static partial class JournalV1;

[Table<uint, uint>(23, Primitive, TableCodec.Postcard, Replaces = typeof(JournalV1))]
[Merklized(nodes: 24, metadata: 25)]
public static partial class JournalV2;

public class MigrationTests
{
    private const int RowCount = 2100;
    private const uint Staging = (1u << 30) - 1;

    private static readonly Migration Widen = ScoresV2.Migration((key, value) => (key, value));

    private static readonly (ulong, ulong)[] Expected = [.. Enumerable.Range(0, RowCount).Select(n => ((ulong)n, 3ul * (ulong)n))];

    [Theory]
    [MemberData(nameof(TestStore.Both), MemberType = typeof(TestStore))]
    public void Migrations_chain_in_any_order_of_listing_build_trees_and_run_once(StoreKind kind)
    {
        using var store = OldStore(kind);
        store.Open(new Schema(ScoresV3.Table), ScoresV3.Migration(), Widen);

        var database = store.Open(new Schema(ScoresV3.Table), Widen, ScoresV3.Migration((_, _) => throw new InvalidOperationException()));

        Assert.Equal(Expected, database.ScoresV3.Rows.Select(row => (row.Key, row.Value)));
        Assert.Equal(SparseRootOf(database.Scan(21)), database.ScoresV3.Root());
        Assert.Empty(database.Scan(Staging));
    }

    [Fact]
    public void Cut_short_at_any_write_a_migration_is_never_misread_and_resumes_with_every_row()
    {
        var outcomes = new List<string>();
        using var original = OldStore(StoreKind.Memory);
        var rows = (MemoryStore)original.Reopen();
        for (int writes = 0; ; writes++)
        {
            var store = rows.Copy();
            if (Record.Exception(() => Migrate(new FailingStore(store, writes))) is null)
            {
                break;
            }

            // The old release either finds its table whole, or is told why it cannot have it.
            var refusal = Record.Exception(() => Assert.Equal(Expected, Database.Open(store.Copy(), new Schema(ScoresV1.Table)).ScoresV1.Rows.Select(row => ((ulong)row.Key, row.Value))));
            outcomes.Add(refusal?.Message ?? "whole");
            Assert.Equal(Expected, Migrate(store.Copy()).ScoresV2.Rows.Select(row => (row.Key, row.Value)));
        }

        Assert.Equal(
            ["whole", "The table ScoresV2 (column 20) is midway through a migration, and has lost no row. Open the database with that migration to finish it."],
            outcomes.Distinct());
    }

    [Fact]
    public void Rows_changed_after_a_migration_was_given_up_are_migrated_as_they_are_now()
    {
        using var store = OldStore(StoreKind.Memory);
        Fails(StorageErrorKind.DiskFull, () => Migrate(new FailingStore(store.Reopen(), writes: 1)));
        store.Open(new Schema(ScoresV1.Table)).Write(tx => tx.ScoresV1.Insert(0, 77));

        Assert.Equal(77ul, Migrate(store.Reopen()).ScoresV2[0]);
    }

    [Fact]
    public void Memory_is_bounded_by_bytes_as_well_as_rows()
    {
        PlainTable<uint, byte[]> Blobs(string layout) => new("Blobs", 1, RowCodecs.Primitive<uint>(), RowCodecs.RawArray, layout);
        var (old, next) = (Blobs("old"), Blobs("new"));
        using var store = new TestStore(StoreKind.Memory);
        store.Open(new Schema(old)).Write(tx => new TableWriter<uint, byte[]>(tx, old).InsertBatch(Enumerable.Range(0, 24).Select(n => ((uint)n, new byte[1 << 20]))));
        var watched = new FailingStore(store.Reopen());

        var database = Database.Open(watched, new Schema(next), new DatabaseOptions { Migrations = [Migration.Create(old, next, (key, value) => (key, value))] });

        Assert.Equal(24, database.Scan(1).Count());
        Assert.InRange(watched.LargestWrite, 1 << 20, 6 << 20);
    }

    [Fact]
    public void A_conversion_that_throws_or_merges_two_rows_leaves_the_old_table_whole()
    {
        using var store = OldStore(StoreKind.Memory);
        var schema = new Schema(ScoresV2.Table);

        Assert.Throws<OverflowException>(() => store.Open(schema, ScoresV2.Migration((key, value) => (checked(1500 - key), value))));
        Assert.Equal(RowCount, store.Open(new Schema(ScoresV1.Table)).ScoresV1.Rows.Count());
        Assert.Contains("two rows the key", Fails(StorageErrorKind.AlreadyExists, () => store.Open(schema, ScoresV2.Migration((key, value) => (key % 2000, value)))));

        var database = store.Open(new Schema(ScoresV1.Table));
        Assert.Equal(RowCount, database.ScoresV1.Rows.Count());
        Assert.Empty(database.Scan(Staging));
    }

    [Theory]
    [MemberData(nameof(TestStore.Both), MemberType = typeof(TestStore))]
    public void A_corrected_conversion_inherits_no_row_from_one_that_failed(StoreKind kind)
    {
        Migration[] faulty = [ScoresV2.Migration((key, _) => (key, checked(1500 - key))), ScoresV2.Migration((key, _) => (key % 2000, 7))];
        foreach (var migration in faulty)
        {
            using var store = OldStore(kind);
            Assert.NotNull(Record.Exception(() => store.Open(new Schema(ScoresV2.Table), migration)));

            Assert.Empty(store.Reopen().Scan(Staging));
            Assert.Equal(Expected, Migrate(store.Reopen()).ScoresV2.Rows.Select(row => (row.Key, row.Value)));
        }
    }

    [Fact]
    public void A_converted_row_that_its_tree_cannot_take_fails_while_the_old_table_is_whole()
    {
        var number = RowCodecs.Primitive<ulong>();
        Table<ulong, ulong>[] tables =
        [
            new SparseTable<ulong, ulong, ulong>("ByKey", 20, number, number, "sparse", 21, 22, key => checked(1500 - key), number),
            new MerklizedTable<ulong, ulong>("ByLeaf", 20, number, number, "merklized", 21, 22, number, value => number.Encode(checked(4500 - value))),
        ];
        foreach (var table in tables)
        {
            using var store = OldStore(StoreKind.Memory);

            Assert.Throws<OverflowException>(() => store.Open(new Schema(table), Migration.Create(ScoresV1.Table, table, (key, value) => (key, value))));

            Assert.Equal(RowCount, store.Open(new Schema(ScoresV1.Table)).ScoresV1.Rows.Count());
        }
    }

    [Fact]
    public void An_append_only_table_keeps_its_order_of_insertion()
    {
        using var store = new TestStore(StoreKind.Memory);
        store.Open(new Schema(JournalV1.Table)).Write(tx => tx.JournalV1.InsertBatch([(9, 1), (3, 2), (5, 3)]));

        var database = store.Open(new Schema(JournalV2.Table), JournalV2.Migration());

        Assert.Equal(BinaryMerkleTree.ComputeRoot([Hex("01"), Hex("02"), Hex("03")]), database.JournalV2.Root(5));
    }

    [Fact]
    public void A_migration_keeps_the_height_and_ends_the_history_in_the_old_layout()
    {
        using var store = new TestStore(StoreKind.Memory);
        var options = new DatabaseOptions { Rewind = RewindPolicy.RewindFullRange, Migrations = [Widen] };
        var database = Database.Open(store.Reopen(), new Schema(Blocks.Table, ScoresV1.Table), options);
        database.WriteBlock(1, tx => tx.ScoresV1.Insert(1, 1));
        database.WriteBlock(2, tx => tx.ScoresV1.Insert(1, 2));

        database = Database.Open(store.Reopen(), new Schema(Blocks.Table, ScoresV2.Table), options);
        Fails(StorageErrorKind.NotFound, database.Rollback);
        database.WriteBlock(3, tx => tx.ScoresV2.Insert(1, 3));

        Assert.Equal(2ul, database.ViewAt(2).ScoresV2[1]);
        Fails(StorageErrorKind.NoHistoryForRequestedHeight, () => database.ViewAt(1));
    }

    [Fact]
    public void An_opening_that_another_table_will_fail_does_not_migrate()
    {
        using var store = OldStore(StoreKind.Memory);
        store.Open(new Schema(JournalV1.Table));

        Fails(StorageErrorKind.LayoutMismatch, () => store.Open(new Schema(ScoresV2.Table, JournalV2.Table), Widen));

        Assert.Equal(RowCount, store.Open(new Schema(ScoresV1.Table)).ScoresV1.Rows.Count());
    }

    private static Database Migrate(IBackingStore store) => Database.Open(store, new Schema(ScoresV2.Table), new DatabaseOptions { Migrations = [Widen] });

    private static TestStore OldStore(StoreKind kind)
    {
        var store = new TestStore(kind);
        store.Open(new Schema(ScoresV1.Table)).Write(tx => tx.ScoresV1.InsertBatch(Expected.Select(row => ((uint)row.Item1, row.Item2))));
        return store;
    }
}
