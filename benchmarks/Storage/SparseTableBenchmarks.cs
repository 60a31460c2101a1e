using BenchmarkDotNet.Attributes;
using FuelCodegen.Storage;
using FuelCodegen.Transactions;

namespace FuelCodegen.Benchmarks.Storage;

/// <summary>
/// Filling a Sparse table within a transaction. Against the batch of 100,000 rows, single inserts should take at least 5 times as long,
/// and a batch of a tenth of the rows at least 1/13 (0.077) as long.
/// </summary>
[WarmupCount(1)]
[IterationCount(3)]
public class SparseTableBenchmarks
{
    private readonly (UtxoId Key, StoredCoin Value)[] _rows = CoinRows.Make(100_000);

    [Benchmark(Baseline = true)]
    public Bytes32 Init100000() => Fill(table => table.InitBatch(_rows));

    [Benchmark]
    public Bytes32 Init10000() => Fill(table => table.InitBatch(new ArraySegment<(UtxoId, StoredCoin)>(_rows, 0, 10_000)));

    [Benchmark]
    public Bytes32 SingleInserts100000() => Fill(table => Array.ForEach(_rows, row => table.Insert(row.Key, row.Value)));

    private static Bytes32 Fill(Action<TableWriter<UtxoId, StoredCoin>> insert)
    {
        using var database = Database.InMemory(CoinRows.Schema);
        using var transaction = database.BeginTransaction();
        insert(transaction.ProvenCoins);
        return transaction.ProvenCoins.Root();
    }
}
