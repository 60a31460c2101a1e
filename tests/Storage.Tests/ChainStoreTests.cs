namespace FuelCodegen.Storage.Tests;

public sealed class ChainStoreTests : IDisposable
{
    private readonly TestStore _store = new(StoreKind.RocksDb);

    [Fact]
    public void The_sample_shows_the_same_balances_in_memory_on_disk_and_after_a_restart()
    {
        var (exit, report, _) = Run();
        string[] words = report.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(0, exit);
        Assert.Contains("Height 2 Height 4", string.Join(' ', words));
        Assert.Equal(["8470 4950", "1000 3000", "500 2000"], report.Split('\n').Where(line => line.StartsWith("0x", StringComparison.Ordinal))
            .Select(line => string.Join(' ', line.Split([' ', '\r'], StringSplitOptions.RemoveEmptyEntries)[2..])));
        Assert.Contains("Unspent coins 5, unspent messages 1", report);
        Assert.Equal(report, Run("--database", _store.Folder).Output);
        Assert.Equal(report[report.IndexOf("Owner", StringComparison.Ordinal)..], Run("--database", _store.Folder).Output.TrimStart());
    }

    [Theory]
    [InlineData("", "holds no transactions")]
    [InlineData("\r\nnot json", "Line 2: ")]
    [InlineData("[]", "Line 1: ")]
    [InlineData("""{"chainId": "0"}""", "Line 1: It has no \"hex\".")]
    [InlineData("""{"hex": "0x0000000000000002", "chainId": "0"}""", "Line 1: At byte 0: needs 296 bytes")]
    public void A_bad_file_is_explained(string content, string message)
    {
        string file = Path.Combine(_store.Folder, "blocks.jsonl");
        File.WriteAllText(file, content, System.Text.Encoding.Unicode);

        var (exit, output, errors) = Run(file);

        Assert.Equal((1, ""), (exit, output));
        Assert.Contains(message, errors);
    }

    [Fact]
    public void Bad_usage_is_explained() => Assert.Equal((2, 2), (Run("--database").Exit, Run("a", "b").Exit));

    public void Dispose() => _store.Dispose();

    private static (int Exit, string Output, string Errors) Run(params string[] args)
    {
        using StringWriter output = new(), errors = new();
        return (ChainStore.App.Run(args, output, errors), output.ToString(), errors.ToString());
    }
}
