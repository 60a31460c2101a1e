using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using FuelCodegen.GasPrice;

namespace FuelCodegen.Benchmarks.GasPrice;

/// <summary>A replay's allocations must follow the lag of the records and not its length, and a record's time the heights held and not its range.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class GasPriceAlgorithmBenchmarks
{
    private const uint Bundle = 100;

    private readonly V1AlgorithmFactory _factory = new(new V1Settings { MinExecPrice = 1 });
    private readonly UnrecordedBlocks _held = new();
    private readonly V1Algorithm _algorithm = new(new V1Settings(), default);

    [Benchmark(Baseline = true), BenchmarkCategory("Replay")]
    public ulong Replay100ThousandBlocks() => Replay(100_000, lag: 1000);

    [Benchmark, BenchmarkCategory("Replay")]
    public ulong ReplayAMillionBlocks() => Replay(1_000_000, lag: 1000);

    [Benchmark, BenchmarkCategory("Replay")]
    public ulong ReplayAMillionBlocksWithTenTimesTheLag() => Replay(1_000_000, lag: 10_000);

    [Benchmark(Baseline = true), BenchmarkCategory("Record")]
    public int RecordTheHeightsHeld() => HoldAndRecord(1, Bundle);

    [Benchmark, BenchmarkCategory("Record")]
    public int RecordEveryPossibleHeight() => HoldAndRecord(0, uint.MaxValue);

    private ulong Replay(uint blocks, uint lag)
    {
        var algorithm = _factory.Start(0);
        var unrecorded = new UnrecordedBlocks();
        for (uint height = 1; height <= blocks; height++)
        {
            ulong gas = height * 7_368_787UL % 30_000_000;
            algorithm.ApplyBlock(new BlockFigures(height, gas, 30_000_000, 45_000, (UInt128)gas * algorithm.Prices.Total * 865), unrecorded);
            if (height > lag && height % Bundle == 0)
            {
                algorithm.ApplyRecord(new DaRecord(height - lag - Bundle + 1, height - lag, 45_000 * Bundle, 2_000_000_000_000_000), unrecorded);
            }
        }

        return algorithm.Prices.Total;
    }

    private int HoldAndRecord(uint first, uint last)
    {
        for (uint height = 1; height <= Bundle; height++)
        {
            _held.Set(height, 45_000);
        }

        _algorithm.ApplyRecord(new DaRecord(first, last, 45_000 * Bundle, 2_000_000_000_000_000), _held);
        return _held.Count;
    }
}
