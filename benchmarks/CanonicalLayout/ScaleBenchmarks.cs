using System.Collections.Immutable;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using FuelCodegen.Transactions;

namespace FuelCodegen.Benchmarks.CanonicalLayout;

/// <summary><c>wide</c>, and a value with ten times its inputs, outputs and witnesses, which should take at most twelve times the time and memory.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class ScaleBenchmarks
{
    private readonly byte[] _wideBytes = Workloads.Bytes(Workloads.Wide);
    private readonly byte[] _tenfoldBytes;
    private readonly byte[] _buffer;
    private readonly Script _wide;
    private readonly Script _tenfold;

    public ScaleBenchmarks()
    {
        _wide = Canonical.Decode<Script>(_wideBytes);
        _tenfoldBytes = Canonical.Encode(_wide with { Inputs = TenTimes(_wide.Inputs), Outputs = TenTimes(_wide.Outputs), Witnesses = TenTimes(_wide.Witnesses) });
        _buffer = new byte[_tenfoldBytes.Length];

        // Decoded again, so that each of its elements is an object of its own.
        _tenfold = Canonical.Decode<Script>(_tenfoldBytes);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Encode")]
    public int EncodeWide() => Canonical.Encode(_wide, _buffer);

    [Benchmark, BenchmarkCategory("Encode")]
    public int EncodeTenfold() => Canonical.Encode(_tenfold, _buffer);

    [Benchmark(Baseline = true), BenchmarkCategory("Decode")]
    public Script DecodeWide() => Canonical.Decode<Script>(_wideBytes);

    [Benchmark, BenchmarkCategory("Decode")]
    public Script DecodeTenfold() => Canonical.Decode<Script>(_tenfoldBytes);

    private static ImmutableArray<T> TenTimes<T>(ImmutableArray<T> items) => [.. Enumerable.Repeat(items, 10).SelectMany(copy => copy)];
}
