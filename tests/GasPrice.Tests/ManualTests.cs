using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FuelCodegen.GasPrice.Tests;

/// <summary>The set-up that the manual shows, on the real clock and RocksDB.</summary>
public sealed class ManualTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("gas-price-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task One_call_adds_a_working_service()
    {
        var chain = new TestChain();
        var builder = Host.CreateEmptyApplicationBuilder(new() { Args = ["--gas-price-db-path", _folder.FullName] });
        builder.Services.AddSingleton<IBlockSource>(chain);
        builder.Services.AddFuelGasPrice(builder.Configuration);

        using var host = builder.Build();
        await host.StartAsync();
        chain.Height = 2;

        var producer = host.Services.GetRequiredService<FuelGasPriceProvider>();
        await producer.WaitForHeightAsync(chain.Height);
        ulong priceOfNextBlock = producer.ProductionGasPrice;
        ulong enoughForTenBlocks = host.Services.GetRequiredService<UniversalGasPriceProvider>().WorstCaseAfter(10);

        await host.StopAsync();
        Assert.Equal((1990UL, 7787UL), (priceOfNextBlock, enoughForTenBlocks));
    }
}
