using System.Collections.Concurrent;
using GasPriceSimulator;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FuelCodegen.GasPrice.Tests;

/// <summary>A host with the service in it, which moves only when a test says so.</summary>
internal sealed class TestNode : IAsyncDisposable, ILoggerProvider, ILogger
{
    // Only a hung test waits this long.
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(2));
    private readonly SteppedClock _clock = new();
    private readonly TestChain _chain;
    private readonly IHost _host;
    private Pause? _untilPoll;

    public TestNode(TestChain chain, TestDisk? disk, Action<GasPriceOptions>? configure = null, Action<IServiceCollection>? register = null)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Logging.AddProvider(this);
        builder.Services.AddSingleton<IBlockSource>(chain).AddSingleton<TimeProvider>(_clock).AddFuelGasPrice(options =>
        {
            (options.DaGasPricePComponent, options.DaGasPriceDComponent) = (Settings.P, Settings.D);
            options.OpenStore = disk is null ? null : disk.Open;
            configure?.Invoke(options);
        });
        register?.Invoke(builder.Services);
        (_chain, _host) = (chain, builder.Build());
    }

    /// <summary>Stock, but for gains at which the test chain's small sums move the DA price.</summary>
    public static V1Settings Settings { get; } = new() { P = 5_000_000, D = 1_000_000 };

    public ConcurrentQueue<(string Message, Exception? Error)> Warnings { get; } = new();

    public IServiceProvider Services => _host.Services;

    public FuelGasPriceProvider Producer => Services.GetRequiredService<FuelGasPriceProvider>();

    public UniversalGasPriceProvider Universal => Services.GetRequiredService<UniversalGasPriceProvider>();

    /// <summary>Everything that a reader can learn.</summary>
    public (GasPriceStatus, ulong, ulong, ulong) Published => (Producer.Status, Producer.ProductionGasPrice, Universal.NextGasPrice, Universal.WorstCaseAfter(5));

    /// <summary>The pause that followed the last poll.</summary>
    public TimeSpan PollPause => _untilPoll!.Length;

    public static Task<TestNode> StartAsync(TestChain chain, TestDisk? disk, IDaRecordSource? records = null, Action<GasPriceOptions>? configure = null) =>
        new TestNode(chain, disk, configure, records is null ? null : services => services.AddSingleton(records)).StartAsync();

    /// <summary>What the algorithm alone makes of the test chain, given each record before a block.</summary>
    public static GasPriceStatus Expected(uint from, uint to, params (uint Before, DaRecord Record)[] records)
    {
        var algorithm = new V1AlgorithmFactory(Settings).Start(from);
        var unrecorded = new UnrecordedBlocks();
        for (uint height = from + 1; height <= to; height++)
        {
            foreach (var (_, record) in records.Where(record => record.Before == height))
            {
                algorithm.ApplyRecord(record, unrecorded);
            }

            algorithm.ApplyBlock(TestChain.Block(height), unrecorded);
        }

        return new GasPriceStatus(to, algorithm.Prices, algorithm.Profit, records is [.., var last] ? last.Record.LastHeight : from);
    }

    /// <summary>Starts the host, and waits out the first poll unless told not to.</summary>
    public async Task<TestNode> StartAsync(bool awaitPoll = true)
    {
        try
        {
            await _host.StartAsync(_patience.Token);
            _untilPoll = awaitPoll ? await NextPollPauseAsync() : null;
            return this;
        }
        catch
        {
            _host.Dispose();
            throw;
        }
    }

    public Task<GasPriceStatus> GrowToAsync(uint height)
    {
        _chain.Height = height;
        return Producer.WaitForHeightAsync(height, _patience.Token);
    }

    public async Task PollAsync()
    {
        BeginPoll();
        await EndPollAsync();
    }

    public void BeginPoll() => _untilPoll!.End();

    public async Task EndPollAsync() => _untilPoll = await NextPollPauseAsync();

    public ValueTask<Pause> NextPauseAsync() => _clock.NextPauseAsync(_patience.Token);

    public async ValueTask DisposeAsync()
    {
        await _host.StopAsync();
        _host.Dispose();
        _patience.Dispose();
    }

    void IDisposable.Dispose()
    {
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

    void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (logLevel >= LogLevel.Warning)
        {
            Warnings.Enqueue((formatter(state, exception), exception));
        }
    }

    // A request's time-out is a timer too, told apart by its length.
    private async Task<Pause> NextPollPauseAsync()
    {
        var pause = await NextPauseAsync();
        return pause.Length == TestCommitter.Timeout ? await NextPollPauseAsync() : pause;
    }
}
