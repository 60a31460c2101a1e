namespace FuelCodegen.Storage.Tests;

public class ConcurrencyTests
{
    [Theory]
    [MemberData(nameof(TestStore.Both), MemberType = typeof(TestStore))]
    public async Task Readers_beside_the_writer_see_only_whole_blocks(StoreKind kind)
    {
        using var store = new TestStore(kind);
        var database = store.Open(RewindPolicy.RewindFullRange);
        CrashTests.CommitBlock(database, 0);
        CrashTests.CommitBlock(database, 1);
        int reads = 0;
        using var done = new CancellationTokenSource();
        var readers = OnThreads(2, () =>
        {
            while (!done.IsCancellationRequested)
            {
                using var latest = database.Reader.LatestView();
                using var past = database.Reader.ViewAt(latest.Height!.Value - 1);
                CrashTests.AssertWhole(latest);
                CrashTests.AssertWhole(past);
                var proof = database.Reader.SparseRows.Prove([1]);
                Assert.True(proof.Verify(proof.Root));
                Interlocked.Increment(ref reads);
            }
        });

        for (uint height = 2; (height < 100 || Volatile.Read(ref reads) < 50) && !readers.Any(reader => reader.IsCompleted); height++)
        {
            CrashTests.CommitBlock(database, height);
            if (height % 10 == 0)
            {
                database.Rollback();
                CrashTests.CommitBlock(database, height);
            }
        }

        await done.CancelAsync();
        await Task.WhenAll(readers);
    }

    [Theory]
    [MemberData(nameof(TestStore.Both), MemberType = typeof(TestStore))]
    public void Views_and_iterators_that_outlive_the_database_throw(StoreKind kind)
    {
        using var store = new TestStore(kind);
        var database = store.Open(RewindPolicy.RewindFullRange);
        CrashTests.CommitBlock(database, 0);
        CrashTests.CommitBlock(database, 1);
        using StorageView latest = database.LatestView(), past = database.ViewAt(0);
        IReadableStore[] handles = [database, database.Reader, latest, past];
        var iterators = handles.Select(handle => handle.Numbers.Rows.GetEnumerator()).ToList();
        Assert.All(iterators, rows => Assert.True(rows.MoveNext()));

        database.Dispose();

        Assert.All(iterators, rows => Assert.Throws<ObjectDisposedException>(() => rows.MoveNext()));
        Assert.All(handles, handle => Assert.Throws<ObjectDisposedException>(() => handle.Numbers.Contains(0)));
        Assert.All(handles, handle => Assert.Throws<ObjectDisposedException>(() => handle.PlainRows.Rows.Count()));
        Assert.All<Action>([() => database.LatestView(), database.Rollback, () => database.WriteBlock(2)], use => Assert.Throws<ObjectDisposedException>(use));
        iterators.ForEach(rows => rows.Dispose());
    }

    [Theory]
    [MemberData(nameof(TestStore.Both), MemberType = typeof(TestStore))]
    public void An_iterator_that_outlives_its_view_throws(StoreKind kind)
    {
        using var store = new TestStore(kind);
        var database = store.Open();
        CrashTests.CommitBlock(database, 0);
        var view = database.LatestView();
        using var rows = view.Numbers.Rows.GetEnumerator();
        Assert.True(rows.MoveNext());

        view.Dispose();

        Assert.Throws<ObjectDisposedException>(() => rows.MoveNext());
        Assert.NotEmpty(database.Numbers.Rows);
    }

    [Fact]
    public async Task Closing_RocksDB_under_busy_readers_makes_each_of_them_throw()
    {
        using var store = new TestStore(StoreKind.RocksDb);
        for (uint round = 0; round < 8; round++)
        {
            var database = store.Open();
            CrashTests.CommitBlock(database, round);
            using var busy = new SemaphoreSlim(0);
            var readers = OnThreads(3, () =>
            {
                while (true)
                {
                    // One view and one iterator are left for the database to close.
                    database.LatestView().Numbers.Rows.GetEnumerator().MoveNext();
                    busy.Release();
                    using var view = database.LatestView();
                    CrashTests.AssertWhole(view);
                }
            });

            await busy.WaitAsync();
            GC.Collect(0);
            database.Dispose();

            foreach (var reader in readers)
            {
                await Assert.ThrowsAsync<ObjectDisposedException>(() => reader);
            }
        }
    }

    private static Task[] OnThreads(int count, Action work) =>
        [.. Enumerable.Range(0, count).Select(_ => Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
}
