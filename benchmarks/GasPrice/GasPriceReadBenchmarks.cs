using BenchmarkDotNet.Attributes;
using FuelCodegen.GasPrice;
using FuelCodegen.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FuelCodegen.Benchmarks.GasPrice;

/// <summary>Reads from a running service, none of which may allocate.</summary>
public class GasPriceReadBenchmarks
{
    private ServiceProvider _services = null!;
    private FuelGasPriceProvider _producer = null!;
    private UniversalGasPriceProvider _universal = null!;

    [GlobalSetup]
    public Task Start()
    {
        _services = new ServiceCollection()
            .AddSingleton<IBlockSource>(new IdleChain())
            .AddFuelGasPrice(options => options.OpenStore = () => new MemoryStore())
            .BuildServiceProvider();
        _producer = _services.GetRequiredService<FuelGasPriceProvider>();
        _universal = _services.GetRequiredService<UniversalGasPriceProvider>();
        return _services.GetRequiredService<IHostedService>().StartAsync(CancellationToken.None);
    }

    [GlobalCleanup]
    public void Stop() => _services.Dispose();

    [Benchmark(Baseline = true)]
    public ulong ProductionGasPrice() => _producer.ProductionGasPrice;

    [Benchmark]
    public ulong NextGasPrice() => _universal.NextGasPrice;

    [Benchmark]
    public ulong WorstCase() => _universal.WorstCaseAfter(20);

    private sealed class IdleChain : IBlockSource
    {
        public ValueTask<uint> GetHeightAsync(CancellationToken cancellationToken) => new(0);

        public ValueTask<BlockFigures?> GetBlockAsync(uint height, CancellationToken cancellationToken) => default;

        public ValueTask WaitForHeightAsync(uint height, CancellationToken cancellationToken) => new(Task.Delay(Timeout.Infinite, cancellationToken));
    }
}
