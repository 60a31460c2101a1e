using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class ValidityVectors
{
    [VectorFact]
    public void Each_transaction_gets_the_nodes_verdict() => AssertVerdicts("validity.jsonl", "consensus-parameters.json");

    [VectorFact]
    public void Each_transaction_gets_the_nodes_verdict_under_tight_parameters() => AssertVerdicts("validity-tight.jsonl", "consensus-parameters-tight.json");

    [VectorFact]
    public void Workloads_are_valid()
    {
        var parameters = Load("consensus-parameters.json");
        Vectors.Each("workloads.jsonl", row =>
        {
            var transaction = Canonical.Decode<Transaction>(row.Bytes("hex"));
            uint height = transaction is Mint mint ? mint.TxPointer.BlockHeight : ((IPoliciesField)transaction).Policies.Maturity ?? 0;
            Assert.Null(transaction.Check(height, parameters).Error);
        });
    }

    [VectorFact]
    public void Gas_and_fees_are_the_nodes_under_both_parameters()
    {
        var (standard, tight) = (Load("consensus-parameters.json"), Load("consensus-parameters-tight.json"));
        Vectors.Each("transactions.jsonl", row =>
        {
            if (Canonical.Decode<Transaction>(row.Bytes("hex")) is not IChargeableTransaction transaction)
            {
                Assert.Null(row.Optional("minGas"));
                return;
            }

            foreach (var (columns, parameters) in new[] { (row, standard), (row.GetProperty("tight"), tight) })
            {
                Assert.Equal(new GasRange(columns.Number<ulong>("minGas"), columns.Number<ulong>("maxGas")), transaction.ComputeGas(parameters));
                Assert.Equal(new FeeRange(columns.Number<UInt128>("minFee"), columns.Number<UInt128>("maxFee")), transaction.ComputeFees(parameters, row.Number<ulong>("gasPrice")));
            }
        });
    }

    internal static ConsensusParameters Load(string file) => ConsensusParameters.Load(Vectors.PathOf(file));

    private static void AssertVerdicts(string file, string parametersFile)
    {
        var parameters = Load(parametersFile);
        Vectors.Each(file, row =>
        {
            var result = Canonical.Decode<Transaction>(row.Bytes("hex")).Check(row.Number<uint>("blockHeight"), parameters);
            Assert.Equal((row.Text("expected"), row.Optional("index")?.Number<int>()), (result.Error?.Kind.ToString() ?? "ok", result.Error?.Index));
        });
    }
}
