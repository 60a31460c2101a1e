using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace FuelCodegen.GasPrice;

/// <summary>Every log message and metric of the service.</summary>
internal sealed partial class Telemetry
{
    private const string Name = "FuelCodegen.GasPrice";

    private readonly ILogger _logger;
    private readonly Counter<long> _blocks;
    private readonly Counter<long> _blockFailures;
    private readonly Counter<long> _records;
    private readonly Counter<long> _skippedRecords;
    private readonly Counter<long> _pollFailures;

    public Telemetry(ILoggerFactory loggers, IMeterFactory meters, PriceFeed feed)
    {
        _logger = loggers.CreateLogger(Name);
        var meter = meters.Create(Name);
        _blocks = meter.CreateCounter<long>("fuel.gas_price.blocks", "{block}", "Blocks committed.");
        _blockFailures = meter.CreateCounter<long>("fuel.gas_price.block_failures", "{failure}", "Attempts at a block that failed.");
        _records = meter.CreateCounter<long>("fuel.gas_price.records", "{record}", "DA records charged.");
        _skippedRecords = meter.CreateCounter<long>("fuel.gas_price.skipped_records", "{record}", "Times that a bad DA record was passed over.");
        _pollFailures = meter.CreateCounter<long>("fuel.gas_price.poll_failures", "{failure}", "Polls of the committer that failed.");
        Gauge("fuel.gas_price.total", null, "The gas price for the next block.", state => state.Algorithm.Prices.Total);
        Gauge("fuel.gas_price.exec", null, "The execution price for the next block.", state => state.Algorithm.Prices.Exec);
        Gauge("fuel.gas_price.da", null, "The DA price for the next block.", state => state.Algorithm.Prices.Da);
        Gauge("fuel.gas_price.profit", "{wei}", "DA rewards, less known and projected costs.", state => (double)state.Algorithm.Profit);
        Gauge("fuel.gas_price.height", "{block}", "The latest block committed.", state => state.Algorithm.Height);
        Gauge("fuel.gas_price.recorded_height", "{block}", "The height up to which DA records are charged.", state => state.RecordedHeight);

        void Gauge(string name, string? unit, string description, Func<Committed, double> read) => meter.CreateObservableGauge(
            name, IEnumerable<Measurement<double>> () => feed.LatestOrNull is { } state ? [new(read(state))] : [], unit, description);
    }

    public void BlockCommitted(IGasPriceAlgorithm algorithm, int records)
    {
        _blocks.Add(1);
        _records.Add(records);
        var (exec, da) = algorithm.Prices;
        LogBlock(algorithm.Height, records, exec, da);
    }

    public void BlockFailed(Exception error, uint height, TimeSpan pause)
    {
        _blockFailures.Add(1);
        LogBlockFailure(error, height, pause);
    }

    public void PollFailed(Exception error, TimeSpan pause)
    {
        _pollFailures.Add(1);
        LogPollFailure(error, pause);
    }

    public void RecordSkipped(DaRecord record, string reason)
    {
        _skippedRecords.Add(1);
        LogSkippedRecord(record.FirstHeight, record.LastHeight, reason);
    }

    public void BundlesUnreadable(int count, string reason)
    {
        _skippedRecords.Add(count);
        LogUnreadableBundles(count, reason);
    }

    [LoggerMessage(1, LogLevel.Information, "The gas price after block {Height} is {GasPrice}; caught up on {Blocks} blocks.")]
    public partial void Started(uint height, ulong gasPrice, uint blocks);

    [LoggerMessage(2, LogLevel.Warning, "The gas price database was ahead of the chain, and is rolled back from height {From} to {To}.")]
    public partial void RolledBack(uint from, uint to);

    [LoggerMessage(3, LogLevel.Warning, "Stopped at block {Height}. Any blocks after it are applied at the next start.")]
    public partial void StoppedEarly(Exception error, uint height);

    [LoggerMessage(4, LogLevel.Debug, "Committed block {Height} with {Records} DA records. The execution price is {ExecPrice} and the DA price {DaPrice}.")]
    private partial void LogBlock(uint height, int records, ulong execPrice, ulong daPrice);

    [LoggerMessage(5, LogLevel.Error, "Block {Height} failed and changed nothing. Trying it again in {Pause}.")]
    private partial void LogBlockFailure(Exception error, uint height, TimeSpan pause);

    [LoggerMessage(6, LogLevel.Warning, "Could not fetch DA records. Prices go on from projected costs; trying again in {Pause}.")]
    private partial void LogPollFailure(Exception error, TimeSpan pause);

    [LoggerMessage(7, LogLevel.Warning, "Skipped the DA record of blocks {First} to {Last}: {Reason}.")]
    private partial void LogSkippedRecord(uint first, uint last, string reason);

    [LoggerMessage(8, LogLevel.Warning, "Skipped {Count} of the bundles in the committer's reply: {Reason}.")]
    private partial void LogUnreadableBundles(int count, string reason);
}
