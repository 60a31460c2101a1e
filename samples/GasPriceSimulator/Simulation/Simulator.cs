using FuelCodegen.GasPrice;
using FuelCodegen.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GasPriceSimulator;

/// <summary>One block of a run: the prices that it was produced at, how full it was, and the profit after it.</summary>
internal readonly record struct Sample(uint Height, GasPrices Prices, double FullnessPercent, double ProfitInEth);

/// <summary>Runs the real service in a host, with a simulated chain, committer and clock.</summary>
internal static class Simulator
{
    public static async Task<List<Sample>> RunAsync(Scenario scenario, Action<GasPriceOptions> configure, CancellationToken cancellationToken)
    {
        var chain = new SimulatedChain(scenario);
        var clock = new SteppedClock();
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton<IBlockSource>(chain);
        builder.Services.AddSingleton<IDaRecordSource>(new SimulatedCommitter(scenario, chain));
        builder.Services.AddSingleton<TimeProvider>(clock);
        builder.Services.AddFuelGasPrice(options =>
        {
            options.OpenStore = () => new MemoryStore();
            options.StateRewindDuration = TimeSpan.Zero;
            configure(options);
        });

        using var host = builder.Build();
        await host.StartAsync(cancellationToken);
        var producer = host.Services.GetRequiredService<FuelGasPriceProvider>();
        var samples = new List<Sample>();
        var untilPoll = await clock.NextPauseAsync(cancellationToken);
        for (uint polledAt = 0; chain.Height < scenario.Blocks;)
        {
            var prices = producer.Status.Prices;
            var block = chain.Produce(prices.Total);
            var status = await producer.WaitForHeightAsync(block.Height, cancellationToken);
            samples.Add(new Sample(block.Height, prices, 100.0 * block.GasUsed / block.GasCapacity, (double)status.Profit / 1e18));

            if (block.Height - polledAt >= untilPoll.Length.TotalSeconds)
            {
                untilPoll.End();
                untilPoll = await clock.NextPauseAsync(cancellationToken);
                polledAt = block.Height;
            }
        }

        await host.StopAsync(cancellationToken);
        return samples;
    }
}
