using System.Buffers;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using FuelCodegen.Transactions;
using MessagePack;

namespace FuelCodegen.Benchmarks.Layouts;

/// <summary>One coin record, into a reused buffer writer and back. The target is a ratio of 1 or less, both ways.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class PostcardBenchmarks
{
    private readonly StoredCoin _coin = new(0, Address.Parse(new string('2', 64)), 1_500_000_000, AssetId.Parse(new string('3', 64)), 12_345_678, 5);
    private readonly ArrayBufferWriter<byte> _writer = new(1024);
    private byte[] _messagePack = [];
    private byte[] _postcard = [];

    [GlobalSetup]
    public void Setup()
    {
        (_messagePack, _postcard) = (MessagePackSerializer.Serialize(_coin), Postcard.Encode(_coin));
        if (MessagePackDecode() != _coin || PostcardDecode() != _coin)
        {
            throw new InvalidOperationException("A serializer does not give the coin back.");
        }
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Encode")]
    public int MessagePackEncode()
    {
        _writer.ResetWrittenCount();
        MessagePackSerializer.Serialize(_writer, _coin);
        return _writer.WrittenCount;
    }

    [Benchmark, BenchmarkCategory("Encode")]
    public int PostcardEncode()
    {
        _writer.ResetWrittenCount();
        return Postcard.Encode(_coin, _writer);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Decode")]
    public StoredCoin MessagePackDecode() => MessagePackSerializer.Deserialize<StoredCoin>(_messagePack);

    [Benchmark, BenchmarkCategory("Decode")]
    public StoredCoin PostcardDecode() => Postcard.Decode<StoredCoin>(_postcard);
}
