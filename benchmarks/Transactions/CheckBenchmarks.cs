using BenchmarkDotNet.Attributes;
using FuelCodegen.Transactions;

namespace FuelCodegen.Benchmarks;

/// <summary>Checking is linear: ten times the inputs and outputs should cost at most twelve times the time.</summary>
public class CheckBenchmarks
{
    private static readonly ConsensusParameters Roomy = ConsensusParameters.Mainnet with
    {
        MaxInputs = ushort.MaxValue,
        MaxOutputs = ushort.MaxValue,
        MaxSize = int.MaxValue,
    };

    private Script _few = null!;
    private Script _many = null!;

    /// <summary>The inputs, and the outputs, of the smaller transaction. Mainnet allows 255.</summary>
    [Params(24, 240)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Setup() => (_few, _many) = (Build(Count), Build(10 * Count));

    [Benchmark(Baseline = true)]
    public Balances Once() => Check(_few);

    [Benchmark]
    public Balances TenTimes() => Check(_many);

    private static Balances Check(Script script) => script.Check(0, Roomy).OrThrow().CheckBalances().OrThrow();

    // The costly shape: every coin has an asset and a Change output of its own, and every other input is a contract.
    private static Script Build(int count)
    {
        var builder = TransactionBuilder.ForScript().WithMaxFee(0);
        for (ushort index = 0; index < count / 2; index++)
        {
            byte[] unique = BlobId.Compute(BitConverter.GetBytes(index)).ToArray();
            builder.AddCoin(new UtxoId(new TxId(unique), index), default, 1, new AssetId(unique)).AddChange(default, new AssetId(unique)).AddContract(new ContractId(unique));
        }

        return builder.Build();
    }
}
