using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using FuelCodegen.Storage;
using FuelCodegen.Storage.RocksDb;
using FuelCodegen.Transactions;
using RocksDbSharp;

namespace FuelCodegen.Benchmarks.Storage;

/// <summary>A typed table with history off, against the RocksDB package's own calls on bytes that are already encoded. The target is 1.15.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
[CategoriesColumn]
[ProcessCount(5)] // RocksDB's speed differs from one process to the next.
public class PlainTableBenchmarks
{
    private const int Stored = 100_000;
    private const int Batch = 10_000;

    private readonly (UtxoId Key, StoredCoin Value)[] _rows = CoinRows.Make(Stored);
    private (byte[] Key, byte[] Value)[] _bytes = [];
    private DirectoryInfo _folder = null!;
    private Database _typed = null!;
    private RocksDb _raw = null!;
    private ColumnFamilyHandle _family = null!;
    private WriteOptions _durable = null!;
    private int _next;

    [GlobalSetup]
    public void Open()
    {
        _folder = Directory.CreateTempSubdirectory("fuel-storage-");
        _bytes = [.. _rows.Select(row => (Packed.Encode(row.Key), Postcard.Encode(row.Value)))];
        _typed = Database.Open(RocksDbStore.Open(Path.Combine(_folder.FullName, "typed")), CoinRows.Schema);
        _raw = RocksDb.Open(new DbOptions().SetCreateIfMissing(), Path.Combine(_folder.FullName, "raw"), []);
        _family = _raw.CreateColumnFamily(
            new ColumnFamilyOptions().SetCompression(Compression.Lz4).SetBlockBasedTableFactory(
                new BlockBasedTableOptions().SetBlockCache(Cache.CreateLru(64 << 20)).SetFilterPolicy(BloomFilterPolicy.Create(10, false))),
            "col-5");
        _durable = new WriteOptions().SetSync(true);

        // Both get the rows in key order, so that neither's lie better in memory.
        WriteTyped(_rows);
        WriteRaw(_bytes.OrderBy(row => Convert.ToHexString(row.Key), StringComparer.Ordinal).ToArray());
    }

    [GlobalCleanup]
    public void Close()
    {
        _typed.Dispose();
        _raw.Dispose();
        _folder.Delete(recursive: true);
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Get")]
    public int RawGet() => _raw.Get(_bytes[Advance(1)].Key, _family).Length;

    [Benchmark]
    [BenchmarkCategory("Get")]
    public ulong TypedGet() => _typed.Coins[_rows[Advance(1)].Key].Amount;

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Insert 10,000")]
    public void RawBatch() => WriteRaw(new(_bytes, Advance(Batch), Batch));

    [Benchmark]
    [BenchmarkCategory("Insert 10,000")]
    public void TypedBatch() => WriteTyped(new(_rows, Advance(Batch), Batch));

    private int Advance(int rows) => _next = (_next + rows) % Stored;

    private void WriteRaw(ArraySegment<(byte[] Key, byte[] Value)> rows)
    {
        using var batch = new WriteBatch();
        foreach (var (key, value) in rows)
        {
            batch.Put(key, value, _family);
        }

        _raw.Write(batch, _durable);
    }

    private void WriteTyped(ArraySegment<(UtxoId, StoredCoin)> rows)
    {
        using var transaction = _typed.BeginTransaction();
        transaction.Coins.InsertBatch(rows);
        transaction.Commit();
    }
}
