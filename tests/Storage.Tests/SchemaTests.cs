namespace FuelCodegen.Storage.Tests;

public class SchemaTests
{
    [Theory]
    [MemberData(nameof(TestStore.Both), MemberType = typeof(TestStore))]
    public void Another_layout_is_refused_with_the_tables_name_and_both_layouts(StoreKind kind)
    {
        using var store = new TestStore(kind);
        store.Open(new Schema(ScoresV1.Table)).Write(tx => tx.ScoresV1.Insert(1, 2));

        Assert.Equal(
            """
            The table ScoresV2 (column 20) has another layout in the database. Declare the stored one as its older version, and open with a migration.
              stored:   key Primitive u32; value Primitive u64
              declared: key Primitive u64; value Postcard u64
            """,
            Fails(StorageErrorKind.LayoutMismatch, () => store.Open(new Schema(ScoresV2.Table))));
        Assert.Equal(2ul, store.Open(new Schema(ScoresV1.Table)).ScoresV1[1]);
    }

    [Theory]
    [InlineData("00", "02", "has format version 2, and this release of FuelCodegen.Storage reads version 1")]
    [InlineData("", "01000503000102", "A Fuel node's database cannot be opened")]
    public void Another_format_is_refused(string key, string value, string message)
    {
        using var store = new TestStore(StoreKind.Memory);
        var changes = new Changes();
        changes.Insert(0, Hex(key), Hex(value));
        store.Reopen().Write(changes);

        Assert.Contains(message, Fails(StorageErrorKind.InvalidDatabaseVersion, () => store.Open()));
    }

    [Fact]
    public void A_table_may_be_added_left_out_and_renamed_but_not_moved()
    {
        using var store = new TestStore(StoreKind.Memory);
        store.Open(new Schema(Numbers.Table)).Write(tx => tx.Numbers.Insert(1, 2));
        store.Open(new Schema(PlainRows.Table));

        Assert.Single(store.Open(new Schema(Like(Numbers.Table, "Figures", 9))).Scan(9));
        Assert.Contains("is in column 9", Fails(StorageErrorKind.LayoutMismatch, () => store.Open(new Schema(Like(Numbers.Table, "Figures", 30)))));
    }

    [Fact]
    public void A_new_table_cannot_take_a_column_that_holds_something_else()
    {
        using var store = new TestStore(StoreKind.Memory);
        store.Open(new Schema(SparseRows.Table));
        var stray = new Changes();
        stray.Insert(30, [1], [1]);
        store.Reopen().Write(stray);

        Assert.Contains("belongs to SparseRows", Fails(StorageErrorKind.LayoutMismatch, () => store.Open(new Schema(Like(Numbers.Table, "New", 3)))));
        Assert.Contains("no recorded layout", Fails(StorageErrorKind.LayoutMismatch, () => store.Open(new Schema(Like(Numbers.Table, "New", 30)))));
    }

    [Fact]
    public void A_changed_layout_opens_once_it_is_accepted()
    {
        using var store = new TestStore(StoreKind.Memory);
        store.Open(new Schema(Like(Numbers.Table, "Numbers", 9, "as it was")));

        Fails(StorageErrorKind.LayoutMismatch, () => store.Open(new Schema(Numbers.Table), Migration.Accept(Numbers.Table, "something else")));
        store.Open(new Schema(Numbers.Table), Migration.Accept(Numbers.Table, "as it was"));

        Assert.Empty(store.Open(new Schema(Numbers.Table)).Numbers.Rows);
    }

    [Fact]
    public void A_table_outside_the_schema_cannot_be_read_or_written()
    {
        using var database = Database.InMemory(new Schema(ScoresV2.Table));

        Assert.Contains("column 20 belongs to ScoresV2", Fails(StorageErrorKind.UnknownTable, () => _ = database.LatestView().ScoresV1));
        Assert.Contains("Numbers is not in", Fails(StorageErrorKind.UnknownTable, () => _ = database.BeginTransaction().Numbers));
    }

    [Fact]
    public void What_the_compiler_checks_is_checked_again_at_run_time()
    {
        Assert.Contains("both use column 20", Assert.Throws<ArgumentException>(() => new Schema(ScoresV1.Table, ScoresV3.Table)).Message);
        Assert.All([0u, (1u << 30) - 1], column => Assert.Throws<ArgumentException>(() => Like(Numbers.Table, "Reserved", column)));
    }

    [Fact]
    public void A_store_has_one_owner()
    {
        var store = new MemoryStore();
        using var database = Database.Open(store, TestTables.All);

        Fails(StorageErrorKind.Locked, () => Database.Open(store, TestTables.All));
        Assert.Null(database.Height);
    }

    private static PlainTable<ulong, ulong> Like(Table table, string name, uint column, string? layout = null) =>
        new(name, column, RowCodecs.Primitive<ulong>(), RowCodecs.Primitive<ulong>(), layout ?? table.Layout);
}
