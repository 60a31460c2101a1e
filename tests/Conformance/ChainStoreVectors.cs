namespace FuelCodegen.Conformance;

public class ChainStoreVectors
{
    [VectorFact]
    public void The_sample_imports_every_real_transaction_and_finds_each_mainnet_blocks_root()
    {
        const string File = "third-party/real-transactions.jsonl";
        var blocks = Vectors.Rows(File).GroupBy(row => (Network: row.Text("network"), Height: row.Optional("block")?.Number<ulong>("height"))).ToList();
        using var output = new StringWriter();

        Assert.Equal(0, ChainStore.App.Run([Vectors.PathOf(File)], output, output));

        Assert.All(blocks, block => Assert.Contains(
            $"transactions {block.Count()} ({block.Key.Network} " + (block.Key is ("mainnet", { } height) ? $"block {height}, root matches" : ""), output.ToString()));
    }
}
