using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class BalanceVectors
{
    [VectorFact]
    public void Each_transaction_gets_the_VMs_verdict_and_balances()
    {
        var parameters = new Dictionary<string, ConsensusParameters>
        {
            ["standard"] = ValidityVectors.Load("consensus-parameters.json"),
            ["mainnet-10"] = ConsensusParameters.Mainnet,
        };

        Vectors.Each("balances.jsonl", row =>
        {
            var transaction = Canonical.Decode<Transaction>(row.Bytes("hex"));
            var result = transaction.Check(row.Number<uint>("blockHeight"), parameters[row.Text("parameters")]).OrThrow().CheckBalances();

            Assert.Equal(row.Optional("atStart")?.GetString() ?? row.Text("expected"), result.Error?.Kind.ToString() ?? "ok");
            if (result.IsValid)
            {
                Assert.Equal(row.Number<ulong>("retryable"), result.Value.Retryable);
                Assert.Equal(
                    row.GetProperty("free")
                        .EnumerateObject().ToDictionary(asset => AssetId.Parse(asset.Name), asset => asset.Value.Number<ulong>()),
                    result.Value.Free.ToDictionary());
                return;
            }

            string[] columns = ["needed", "assetId", "available"];
            string[] figures = [.. columns.Select(column => row.Optional(column)?.ToString()).OfType<string>()];
            Assert.Matches(string.Join(".*", figures.Select(figure => $@"\b{figure}\b")), result.Error.ToString());
        });
    }
}
