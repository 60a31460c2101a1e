using System.Buffers;
using System.Security.Cryptography;
using BenchmarkDotNet.Attributes;
using FuelCodegen.Transactions;
using MemoryPack;

namespace FuelCodegen.Benchmarks.CanonicalLayout;

/// <summary>One transaction in every form that a contender starts from.</summary>
public abstract class WorkloadBenchmarks
{
    [Params(Workloads.Transfer, Workloads.ContractCall, Workloads.Deploy, Workloads.Wide)]
    public string Workload { get; set; } = Workloads.Transfer;

    protected byte[] Bytes { get; private set; } = [];

    protected byte[] Buffer { get; private set; } = [];

    protected Transaction Value { get; private set; } = null!;

    protected MpTransaction MpValue { get; private set; } = null!;

    protected byte[] MpBytes { get; private set; } = [];

    [GlobalSetup]
    public void Setup()
    {
        Bytes = Workloads.Bytes(Workload);
        Buffer = new byte[Bytes.Length];
        Value = Canonical.Decode<Transaction>(Bytes);
        MpValue = MpTransaction.From(Value);
        MpBytes = MemoryPackSerializer.Serialize(MpValue);

        Workloads.Require(HandWrittenEncoder.Encode(Value, Buffer) == Bytes.Length && Buffer.SequenceEqual(Bytes), "the hand-written encoder gives the same bytes");
        Workloads.Require(HandWrittenDecoder.Decode(Bytes) == Value, "the hand-written decoder gives the same value");
        Workloads.Require(MemoryPackSerializer.Serialize(MemoryPackSerializer.Deserialize<MpTransaction>(MpBytes)).SequenceEqual(MpBytes), "MemoryPack round-trips");
    }
}

public class EncodeBenchmarks : WorkloadBenchmarks
{
    private readonly ArrayBufferWriter<byte> _writer = new(128 * 1024);

    [Benchmark(Baseline = true)]
    public int MemoryPack()
    {
        _writer.ResetWrittenCount();
        MemoryPackSerializer.Serialize(_writer, MpValue);
        return _writer.WrittenCount;
    }

    [Benchmark]
    public int HandWritten() => HandWrittenEncoder.Encode(Value, Buffer);

    [Benchmark]
    public int Generated() => Canonical.Encode(Value, Buffer);

    [Benchmark]
    public void PlainCopy() => Bytes.AsSpan().CopyTo(Buffer);
}

[ProcessCount(3)] // Allocation makes these the most sensitive to other load.
public class DecodeBenchmarks : WorkloadBenchmarks
{
    [Benchmark(Baseline = true)]
    public MpTransaction? MemoryPack() => MemoryPackSerializer.Deserialize<MpTransaction>(MpBytes);

    [Benchmark]
    public Transaction HandWritten() => HandWrittenDecoder.Decode(Bytes);

    [Benchmark]
    public Transaction Generated() => Canonical.Decode<Transaction>(Bytes);
}

public class IdBenchmarks : WorkloadBenchmarks
{
    private static readonly IncrementalHash Hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    private byte[] SigningBytes => field ??= [.. new byte[sizeof(ulong)], .. Canonical.EncodeForSigning(Value)];

    [Benchmark(Baseline = true)]
    public int Sha256() => SHA256.HashData(Bytes, Buffer);

    /// <summary>The floor for an id: the platform's hash, set up once, on signing bytes that are already there.</summary>
    [Benchmark]
    public int HashAlone()
    {
        Hash.AppendData(SigningBytes);
        return Hash.GetHashAndReset(Buffer);
    }

    [Benchmark]
    public TxId ComputeId() => Value.ComputeId(chainId: 9889);
}
