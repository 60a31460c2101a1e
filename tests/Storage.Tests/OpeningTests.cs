namespace FuelCodegen.Storage.Tests;

/// <summary>Which stored rows an opening gives to which table, and that a refused one writes nothing.</summary>
public sealed class OpeningTests : IDisposable
{
    private readonly TestStore _store = new(StoreKind.Memory);

    [Fact]
    public void A_new_table_on_a_taken_column_is_refused_before_any_migration()
    {
        var (old, next) = (Plain("Balances", 1), Plain("Balances", 1, "new"));
        Fill(old, Sparse("Tree", 12, 13, 14));
        var stray = new Changes();
        stray.Insert(30, [1], [1]);
        _store.Reopen().Write(stray);

        Assert.Contains("belongs to Tree", Refused([next, Plain("New", 13)], Move(old, next)));
        Assert.Contains("belongs to Tree", Refused([next, Plain("New", 13)], Migration.Accept(next, old.Layout)));
        Assert.Contains("no recorded layout", Refused([next, Plain("New", 30)], Move(old, next)));
    }

    [Fact]
    public void A_later_migration_onto_a_taken_column_is_refused_before_the_first()
    {
        var (first, second, third) = (Plain("Balances", 1), Plain("Balances", 2), Plain("Balances", 13));
        Fill(first, Sparse("Tree", 12, 13, 14));

        Assert.Contains("belongs to Tree", Refused([third], Move(first, second), Move(second, third)));
    }

    [Fact]
    public void A_new_table_may_take_the_column_that_a_migration_leaves_wherever_that_is_cut_short()
    {
        var (first, second, third) = (Plain("Balances", 1), Plain("Balances", 2), Plain("Balances", 3));
        var schema = new Schema(third, Plain("New", 1, "other"), Plain("Newer", 2, "other"));
        var options = new DatabaseOptions { Migrations = [Move(first, second), Move(second, third)] };
        Fill(first);
        var rows = (MemoryStore)_store.Reopen();

        for (int writes = 0; writes < 20; writes++)
        {
            var store = rows.Copy();
            _ = Record.Exception(() => Database.Open(new FailingStore(store, writes), schema, options));

            Assert.Equal("New: ; Newer: ; Balances: 1", Show(Database.Open(store.Copy(), schema, options)));
        }
    }

    [Fact]
    public void Tables_of_one_layout_that_change_columns_are_not_taken_for_renames()
    {
        Fill(Plain("Balances", 1), Plain("Nonces", 2), Sparse("Assets", 3, 4, 5), Sparse("State", 6, 7, 8));
        Table[] accepted = [Plain("Balances", 2, "new"), Plain("Nonces", 1, "new")];

        Assert.Contains("Balances (column 2) is in column 1", Refused([Plain("Balances", 2), Plain("Nonces", 1)]));
        Assert.Contains("Balances (column 2) is in column 1", Refused([Plain("Balances", 2)]));
        Assert.Contains("Balances (column 9) is in column 1", Refused([Plain("New", 1), Plain("Balances", 9)]));
        Assert.Contains("Assets (column 6) is in column 3", Refused([Sparse("Assets", 6, 7, 8), Sparse("State", 3, 4, 5)]));
        Assert.Contains("Balances (column 2) is in column 1", Refused(accepted, [.. accepted.Select(table => Migration.Accept(table, "plain"))]));
    }

    [Fact]
    public void Tables_may_be_renamed_together_share_a_name_and_take_one_that_an_earlier_opening_freed()
    {
        Fill(Plain("Balances", 1), Plain("Nonces", 2));

        Assert.Equal("Funds: 1; Counts: 2", Show(_store.Open(new Schema(Plain("Funds", 1), Plain("Counts", 2)))));
        Assert.Equal("Funds: 1; Funds: ; Balances: ", Show(_store.Open(new Schema(Plain("Funds", 1), Plain("Funds", 3), Plain("Balances", 4)))));
        Assert.Equal("Funds: ", Show(_store.Open(new Schema(Plain("Funds", 3)))));
    }

    [Theory]
    [InlineData("Balances")]
    [InlineData("BalancesV2")]
    public void A_migration_moves_a_table_once_though_a_new_one_of_its_layout_takes_its_column(string name)
    {
        Fill(Plain("Balances", 1));
        var (between, moved, nonces) = (Plain("Between", 3), Plain(name, 2), Plain("Nonces", 1));
        Migration[] migrations = [Move(Plain("BalancesV1", 1), between), Move(between, moved)];

        var database = _store.Open(new Schema(moved, nonces), migrations);
        Assert.Equal($"Nonces: ; {name}: 1", Show(database));
        database.Write(tx => new TableWriter<uint, uint>(tx, nonces).Insert(0, 7));

        Assert.Equal($"Nonces: 7; {name}: 1", Show(_store.Open(new Schema(moved, nonces), migrations)));
        Assert.Equal($"Counts: 7; {name}: 1", Show(_store.Open(new Schema(moved, Plain("Counts", 1)), migrations)));
    }

    [Fact]
    public void Two_tables_swap_columns_by_way_of_a_third()
    {
        Fill(Plain("Balances", 1), Plain("Nonces", 2));
        var (aside, balances, nonces) = (Plain("Aside", 3), Plain("Balances", 2), Plain("Nonces", 1));
        Migration[] migrations = [Move(Plain("BalancesV1", 1), aside), Move(Plain("NoncesV1", 2), nonces), Move(aside, balances)];

        Assert.Equal("Nonces: 2; Balances: 1", Show(_store.Open(new Schema(balances, nonces), migrations)));
        Assert.Equal("Nonces: 2; Balances: 1", Show(_store.Open(new Schema(balances, nonces), migrations)));
    }

    public void Dispose() => _store.Dispose();

    private static PlainTable<uint, uint> Plain(string name, uint column, string layout = "plain") =>
        new(name, column, RowCodecs.Primitive<uint>(), RowCodecs.Primitive<uint>(), layout);

    private static SparseTable<uint, uint, uint> Sparse(string name, uint column, uint nodes, uint metadata) =>
        new(name, column, RowCodecs.Primitive<uint>(), RowCodecs.Primitive<uint>(), $"sparse in {nodes} and {metadata}", nodes, metadata, key => key, RowCodecs.Primitive<uint>());

    private static Migration Move(Table<uint, uint> from, Table<uint, uint> to) => Migration.Create(from, to, (key, value) => (key, value));

    private static string Show(Database database) => string.Join("; ", database.Schema.Tables.OrderBy(table => table.Column)
        .Select(table => $"{table.Name}: {string.Join(" ", new TableReader<uint, uint>(database, (Table<uint, uint>)table).Rows.Values)}"));

    /// <summary>Gives each table one row, whose value is the column that it was written to.</summary>
    private void Fill(params Table<uint, uint>[] tables) =>
        _store.Open(new Schema(tables)).Write(tx => Array.ForEach(tables, table => new TableWriter<uint, uint>(tx, table).Insert(0, table.Column)));

    // Any write would fail the opening with another kind.
    private string Refused(Table[] tables, params Migration[] migrations) => Fails(
        StorageErrorKind.LayoutMismatch,
        () => Database.Open(new FailingStore(_store.Reopen(), writes: 0), new Schema(tables), new DatabaseOptions { Migrations = migrations }));
}
