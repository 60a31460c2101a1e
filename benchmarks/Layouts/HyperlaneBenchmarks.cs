using BenchmarkDotNet.Attributes;
using Hyperlane;
using Nethereum.ABI;

namespace FuelCodegen.Benchmarks.Layouts;

/// <summary>Packing a Hyperlane message with a token transfer's 64-byte body. The target is a ratio of 0.05 or less.</summary>
public class HyperlaneBenchmarks
{
    private readonly HyperlaneMessage _message = new(3, 123_456, 9889, new Bytes32(Filled(32)), 1, new Bytes32(Filled(32)), Filled(64));
    private readonly byte[] _buffer = new byte[256];
    private readonly ABIEncode _nethereum = new();
    private ABIValue[] _values = [];

    [GlobalSetup]
    public void Setup()
    {
        // Built once, so that Nethereum is not charged for parsing type names or boxing.
        _values =
        [
            new("uint8", _message.Version),
            new("uint32", _message.Nonce),
            new("uint32", _message.Origin),
            new("bytes32", _message.Sender.ToArray()),
            new("uint32", _message.Destination),
            new("bytes32", _message.Recipient.ToArray()),
            new("bytes", _message.Body.ToArray()),
        ];
        if (!Nethereum().AsSpan().SequenceEqual(_buffer.AsSpan(0, IntoSpan())))
        {
            throw new InvalidOperationException("The two encoders disagree.");
        }
    }

    [Benchmark(Baseline = true)]
    public byte[] Nethereum() => _nethereum.GetABIEncodedPacked(_values);

    [Benchmark]
    public int IntoSpan() => Packed.Encode(_message, _buffer);

    [Benchmark]
    public byte[] IntoNewArray() => Packed.Encode(_message);

    private static byte[] Filled(int length) => [.. Enumerable.Range(1, length).Select(i => (byte)i)];
}
