using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Engines;
using FuelCodegen.Storage;
using FuelCodegen.Storage.RocksDb;

namespace FuelCodegen.Benchmarks.Storage;

/// <summary>Opening 2 million rows after a close, and after a crash at the worst moment: with the log just short of its limit.</summary>
[SimpleJob(RunStrategy.Monitoring, warmupCount: 1, iterationCount: 7)]
public class OpeningBenchmarks
{
    private const int Rows = 2_000_000;
    private const int Batch = 1000;

    private DirectoryInfo _folder = null!;
    private RocksDbStore? _opened;

    private string Closed => Path.Combine(_folder.FullName, "closed");

    private string Crashed => Path.Combine(_folder.FullName, "crashed");

    private string Work => Path.Combine(_folder.FullName, "work");

    [GlobalSetup]
    public void Fill()
    {
        _folder = Directory.CreateTempSubdirectory("fuel-storage-");
        var options = new RocksDbOptions { Durable = false };
        using var database = Database.Open(RocksDbStore.Open(Closed, options), CoinRows.Schema);
        foreach (var (index, rows) in CoinRows.Make(Rows + (Rows / 4)).Chunk(Batch).Index())
        {
            using var transaction = database.BeginTransaction();
            transaction.Coins.InsertBatch(rows);
            transaction.Commit();
            if (index * Batch >= Rows && new DirectoryInfo(Closed).GetFiles("*.log") is [var log]
                && log.Length > 0.95 * options.MaxLogSize)
            {
                break;
            }
        }

        // The files of an open database are what a kill leaves, once a compaction has stopped replacing them.
        for (string[] files = []; !files.SequenceEqual(files = Directory.GetFiles(Closed));)
        {
            Thread.Sleep(TimeSpan.FromSeconds(3));
        }

        Copy(Closed, Crashed);
    }

    [GlobalCleanup]
    public void Delete() => _folder.Delete(recursive: true);

    [IterationSetup(Target = nameof(AfterClose))]
    public void RestoreClosed() => Copy(Closed, Work);

    [IterationSetup(Target = nameof(AfterCrash))]
    public void RestoreCrashed() => Copy(Crashed, Work);

    [IterationCleanup]
    public void Close()
    {
        _opened?.Dispose();
        Directory.Delete(Work, recursive: true);
    }

    [Benchmark(Baseline = true)]
    public void AfterClose() => _opened = RocksDbStore.Open(Work);

    [Benchmark]
    public void AfterCrash() => _opened = RocksDbStore.Open(Work);

    private static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        Array.ForEach(Directory.GetFiles(from), file => File.Copy(file, Path.Combine(to, Path.GetFileName(file))));
    }
}
