using FuelCodegen.GasPrice;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FuelCodegen.Node.Tests;

/// <summary>The gas price service and the ChainStore sample, on a node.</summary>
public sealed class ConsumerTests : NodeTest, IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task The_gas_price_service_follows_a_node()
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        var node = Server.Connect();
        builder.Services.AddSingleton<IBlockSource>(new NodeBlockSource(node)).AddFuelGasPrice();
        using var host = builder.Build();
        await host.StartAsync();

        Chain.Produce();
        Chain.Produce();
        var status = await host.Services.GetRequiredService<FuelGasPriceProvider>().WaitForHeightAsync(2)
            .WaitAsync(TimeSpan.FromMinutes(2));

        // Each empty block takes a tenth off the starting price of 1000.
        Assert.Equal(810ul, status.Prices.Exec);
        await host.StopAsync();
    }

    [Fact]
    public async Task The_block_source_reads_ahead_and_prices_each_block_by_its_own_parameters()
    {
        Chain.Give(Address, Plenty);
        var paid = await Node.TransferAsync(Alice, Bob, 5);
        Chain.ParametersVersion = 11;
        Enumerable.Range(0, 12).ToList().ForEach(_ => Chain.Produce());
        Server.Edit = (exchange, reply) =>
            reply["data"]!["consensusParameters"]?["blockGasLimit"] = $"{exchange.Variables["version"]}000000";
        var source = new NodeBlockSource(Node);
        Assert.Equal(13u, await source.GetHeightAsync(default));

        var figures = await AsyncEnumerable.Range(0, 15)
            .Select((int height, CancellationToken token) => source.GetBlockAsync((uint)height, token)).ToListAsync();

        Assert.Equal((null, null), (figures[0], figures[14]));
        Assert.Equal((1u, 10_000_000ul, paid.TotalFee * 1_000_000_000), (figures[1]?.Height, figures[1]?.GasCapacity, figures[1]?.Fee));
        Assert.Equal((13u, 11_000_000ul), (figures[13]?.Height, figures[13]?.GasCapacity));
        Assert.Equal((2, 2), (Server.RequestsFor("blocks").Count, Server.RequestsFor("consensusParameters").Count));
    }

    [Fact]
    public async Task ChainStore_indexes_a_node_and_resumes_where_a_bad_block_stopped_it()
    {
        Chain.Give(Address, Plenty);
        await Node.TransferAsync(Alice, Bob, 111);
        await Node.TransferAsync(Alice, Bob, 222);
        await Node.TransferAsync(Alice, Bob, 333);
        string[] command = ["--node", $"{Server.Url}", "--from", "1", "--database", _folder.FullName];

        Tamper("blocks", page => page["nodes"]![1]!["header"]!["daHeight"] = "9");
        var stopped = await RunAsync(command);
        Tamper("blocks", _ => { });
        var resumed = await RunAsync(command);

        Assert.Equal((1, 0), (stopped.Exit, resumed.Exit));
        Assert.Contains("Block 2 states the application hash", stopped.Text);
        Assert.StartsWith("Height 1: transactions 2 (node block 2 of 1970-01-01 00:00:02Z", resumed.Text);
        Assert.Matches(@"0xbbbbbbbbbbbb\S* +\S+ +333 +666", resumed.Text);
        Assert.Equal((await RunAsync(command[..4])).Text.Split("Owner")[1], (await RunAsync(command)).Text.Split("Owner")[1]);
    }

    [Fact]
    public async Task ChainStore_mixes_no_chains()
    {
        string[] command = ["--node", $"{Server.Url}", "--database", _folder.FullName];
        Assert.Contains("no block 5 yet", (await RunAsync([.. command, "--from", "5"])).Text);
        Assert.Equal(0, (await RunAsync(command)).Exit);
        Assert.Contains("blocks are from a node", (await RunAsync(command[2..])).Text);

        Chain.Parameters = Chain.Parameters with { ChainId = 0 };

        Assert.Contains("holds chain 9889, and the node is on chain 0", (await RunAsync(command)).Text);
    }

    [Theory]
    [InlineData("--node")]
    [InlineData("--node", "no-url")]
    [InlineData("--from", "1")]
    [InlineData("--node", "URL", "blocks.jsonl")]
    [InlineData("--node", "URL", "--from", "2", "--to", "1")]
    [InlineData("--node", "URL", "--to", "-1")]
    public async Task ChainStore_explains_bad_usage(params string[] args) =>
        Assert.Equal(2, (await RunAsync([.. args.Select(each => each == "URL" ? $"{Server.Url}" : each)])).Exit);

    private static async Task<(int Exit, string Text)> RunAsync(string[] args)
    {
        using var output = new StringWriter();
        return (await ChainStore.App.RunAsync(args, output, output), output.ToString());
    }
}
