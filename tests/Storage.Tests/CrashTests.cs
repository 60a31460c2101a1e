using System.Globalization;

namespace FuelCodegen.Storage.Tests;

public class CrashTests
{
    private const int RowsPerBlock = 20;
    private const int MigratedRows = 5000;

    [Fact]
    public void A_writer_killed_50_times_loses_no_acknowledged_commit_and_leaves_none_in_part()
    {
        using var store = new TestStore(StoreKind.RocksDb);
        var random = new Random(7);
        for (int round = 0; round < 50; round++)
        {
            using var child = new Child(nameof(CommitForever), store.Folder);
            child.ReadLine();
            string acknowledged = child.ReadLine();
            Thread.Sleep(random.Next(10));
            ulong height = ulong.Parse(child.Kill().LastOrDefault(acknowledged), CultureInfo.InvariantCulture);

            using var database = store.Open();
            Assert.InRange(database.Height!.Value, height, height + 1);
            AssertWhole(database.LatestView());
            AssertWhole(database.ViewAt(database.Height.Value - 1));
        }
    }

    [Fact]
    public void A_second_process_is_told_that_the_database_is_in_use()
    {
        using var store = new TestStore(StoreKind.RocksDb);
        using var child = new Child(nameof(CommitForever), store.Folder);
        child.ReadLine();

        Assert.StartsWith($"The database at {store.Folder} is open in another process", Fails(StorageErrorKind.Locked, () => store.Open()));
        Assert.NotEmpty(child.ReadLine());
    }

    [Fact]
    public void A_migration_whose_process_is_killed_resumes_where_it_was()
    {
        using var store = new TestStore(StoreKind.RocksDb);
        using (var old = store.Open(new Schema(ScoresV1.Table)))
        {
            old.Write(tx => tx.ScoresV1.InsertBatch(Enumerable.Range(0, MigratedRows).Select(n => ((uint)n, (ulong)n))));
        }

        using (var child = new Child(nameof(MigrateSlowly), store.Folder))
        {
            Assert.Equal("halfway", child.ReadLine());
        }

        int converted = 0;
        var database = store.Open(new Schema(ScoresV2.Table), ScoresV2.Migration((key, value) =>
        {
            converted++;
            return (key, value);
        }));

        Assert.InRange(converted, MigratedRows / 2, MigratedRows - 1);
        Assert.Equal(Enumerable.Range(0, MigratedRows).Select(n => ((ulong)n, (ulong)n)), database.ScoresV2.Rows.Select(row => (row.Key, row.Value)));
    }

    internal static void CommitForever(IBackingStore store)
    {
        using var database = Database.Open(store, TestTables.All, new DatabaseOptions { Rewind = RewindPolicy.RewindRange(2) });
        for (uint height = (uint)(database.Height + 1 ?? 0); ; height++)
        {
            CommitBlock(database, height);
            Console.WriteLine(height);
        }
    }

    internal static void MigrateSlowly(IBackingStore store) => Database.Open(store, new Schema(ScoresV2.Table), new DatabaseOptions
    {
        Migrations =
        [
            ScoresV2.Migration((key, value) =>
            {
                if (key == MigratedRows / 2)
                {
                    Console.WriteLine("halfway");
                    Thread.Sleep(Timeout.Infinite);
                }

                return (key, value);
            }),
        ],
    });

    /// <summary>A block that stamps its height on rows of several tables, so that any part of one shows.</summary>
    internal static void CommitBlock(Database database, uint height) => database.WriteBlock(height, tx =>
    {
        tx.Numbers.InsertBatch(Enumerable.Range(0, RowsPerBlock).Select(n => ((ulong)n, (ulong)height)));
        tx.SparseRows.InsertBatch([([0], BitConverter.GetBytes(height)), ([1], BitConverter.GetBytes(height))]);
    });

    internal static void AssertWhole(StorageView view)
    {
        uint height = (uint)view.Height!.Value;
        Assert.Equal(height + 1, (uint)view.Blocks.Rows.Keys.Count());
        Assert.Equal(Enumerable.Repeat((ulong)height, RowsPerBlock), view.Numbers.Rows.Values.ToList());
        Assert.Equal([height, height], view.SparseRows.Rows.Values.Select(value => BitConverter.ToUInt32(value)).ToList());
        Assert.True(view.SparseRows.Prove([0]).Verify(SparseRootOf(view.Scan(SparseRows.Table.Column))));
    }
}
