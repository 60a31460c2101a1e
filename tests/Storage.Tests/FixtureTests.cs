using System.IO.Compression;

namespace FuelCodegen.Storage.Tests;

/// <summary>
/// Fixtures/format-1.zip is a RocksDB folder that the first release wrote with <see cref="Fill"/>. Every later release must open it,
/// so it is never written again: a new format version gets a fixture of its own beside it.
/// </summary>
public sealed class FixtureTests : IDisposable
{
    private static readonly Schema Schema = new([.. TestTables.All.Tables, Coins.Table, Names.Table]);
    private static readonly DatabaseOptions Options = new() { Rewind = RewindPolicy.RewindFullRange };

    private readonly TestStore _store = new(StoreKind.RocksDb);

    public FixtureTests() => ZipFile.ExtractToDirectory(Path.Combine(AppContext.BaseDirectory, "Fixtures", "format-1.zip"), _store.Folder);

    [Fact]
    public void A_database_of_format_1_opens_with_its_rows_trees_and_history_and_takes_more_blocks()
    {
        var database = Database.Open(_store.Reopen(), Schema, Options);

        Assert.Equal(256ul, database.Height);
        Assert.Equal(new Coin.V1(Id(2), 256_000, Id(3), 256, 0), database.Coins[new CoinKey(Id(1), 256)]);
        Assert.Equal([255], database.ViewAt(255).Coins.Rows.Keys.Select(key => (int)key.OutputIndex));
        Assert.Equal((254ul, 256ul), (database.ViewAt(254).Names["height"], database.Names["height"]));

        Fill(database, 257, 257);
        Assert.Equal(SparseRootOf(database.Scan(Slots.Table.Column)), database.Slots.Root(Id(1)));
        Assert.True(database.MerklizedRows.Prove([254]).Verify(database.MerklizedRows.Root(), [254]));

        database.RollbackTo(253);
        Assert.Empty(database.Slots.Rows);
    }

    [Fact]
    public void The_same_blocks_still_give_the_same_bytes_in_every_column()
    {
        uint[] tables = [.. Enumerable.Range(0, 45).Select(column => (uint)column)];
        uint[] columns = [.. tables, .. tables.Select(column => (1u << 31) - 2 - column), 1u << 31];
        using var fresh = Database.InMemory(Schema, Options);
        Fill(fresh, 254, 256);
        var fixture = _store.Reopen();

        Assert.All(columns, column => Assert.Equal(fixture.Scan(column).Show(), fresh.Scan(column).Show()));
    }

    public void Dispose() => _store.Dispose();

    private static void Fill(Database database, uint first, uint last)
    {
        for (uint height = first; height <= last; height++)
        {
            database.WriteBlock(height, tx =>
            {
                tx.PlainRows.InsertBatch([([], []), ([0, 0xFF], [(byte)height])]);
                tx.SparseRows.Insert([(byte)height], []);
                tx.MerklizedRows.Insert([(byte)height], [(byte)height]);
                tx.Slots.Insert(new Slot(Id(1), height), new[] { (byte)height });
                tx.Coins.Remove(new CoinKey(Id(1), (ushort)(height - 1)));
                tx.Coins.Insert(new CoinKey(Id(1), (ushort)height), new Coin.V1(Id(2), 1000 * height, Id(3), height, 0));
                tx.Names.Insert("height", height);
            });
        }
    }
}
