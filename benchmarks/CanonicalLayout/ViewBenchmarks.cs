using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using FuelCodegen.Transactions;

namespace FuelCodegen.Benchmarks.CanonicalLayout;

[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class ViewBenchmarks
{
    private readonly byte[] _transfer = Workloads.Bytes(Workloads.Transfer);
    private readonly byte[] _deploy = Workloads.Bytes(Workloads.Deploy);
    private readonly byte[] _wide = Workloads.Bytes(Workloads.Wide);

    [GlobalSetup]
    public void Setup() => Workloads.Require(
        SumWideAmountsInView() == ((Script)DecodeWide()).Outputs.OfType<IAmountField>().Aggregate(0UL, (sum, output) => sum + output.Amount),
        "the view finds the same sum as the record");

    [Benchmark(Baseline = true), BenchmarkCategory("Sum")]
    public Transaction DecodeWide() => Canonical.Decode<Transaction>(_wide);

    [Benchmark, BenchmarkCategory("Sum")]
    public ulong SumWideAmountsInView()
    {
        ulong sum = 0;
        foreach (var output in new Script.View(_wide).Outputs)
        {
            sum += output.IsCoin ? output.AsCoin().Amount
                : output.IsChange ? output.AsChange().Amount
                : output.IsVariable ? output.AsVariable().Amount
                : 0;
        }

        return sum;
    }

    [Benchmark, BenchmarkCategory("Sum")]
    public void ValidateWide() => Canonical.Validate<Transaction>(_wide);

    [Benchmark(Baseline = true), BenchmarkCategory("Field")]
    public ulong GasLimitOfTransfer() => new Script.View(_transfer).ScriptGasLimit;

    [Benchmark, BenchmarkCategory("Field")]
    public ulong GasLimitOfWide() => new Script.View(_wide).ScriptGasLimit;

    [Benchmark(Baseline = true), BenchmarkCategory("Borrow")]
    public Transaction DecodeDeploy() => Canonical.Decode<Transaction>(_deploy);

    [Benchmark, BenchmarkCategory("Borrow")]
    public Transaction DecodeDeployBorrowed() => Canonical.DecodeBorrowed<Transaction>(_deploy);
}
