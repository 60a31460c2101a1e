namespace FuelCodegen.GasPrice;

/// <summary>
/// The block producer's prices. A read takes no lock, touches no storage and allocates nothing.
/// Before the service has started, it throws <see cref="InvalidOperationException"/>.
/// </summary>
public sealed class FuelGasPriceProvider
{
    private readonly PriceFeed _feed;
    private readonly UniversalGasPriceProvider _universal;

    internal FuelGasPriceProvider(PriceFeed feed, UniversalGasPriceProvider universal) => (_feed, _universal) = (feed, universal);

    /// <summary>The price for the block after the latest that the service has committed.</summary>
    public ulong ProductionGasPrice => _feed.Latest.Algorithm.Prices.Total;

    /// <summary>The price for a dry run: <see cref="UniversalGasPriceProvider.NextGasPrice"/>.</summary>
    public ulong DryRunGasPrice => _universal.NextGasPrice;

    /// <summary>Where the service stands, all as of one block.</summary>
    public GasPriceStatus Status => StatusOf(_feed.Latest);

    /// <summary>Waits until the service has committed the block at a height, or a later one. Await it before producing the block after.</summary>
    /// <exception cref="InvalidOperationException">The service stopped first.</exception>
    public async Task<GasPriceStatus> WaitForHeightAsync(uint height, CancellationToken cancellationToken = default) =>
        StatusOf(await _feed.WaitForAsync(height, cancellationToken).ConfigureAwait(false));

    private static GasPriceStatus StatusOf(Committed state) => new(state.Algorithm.Height, state.Algorithm.Prices, state.Algorithm.Profit, state.RecordedHeight);
}

/// <summary>Where the service stands after a block.</summary>
/// <param name="Height">That block's height.</param>
/// <param name="Prices">The prices for the next block.</param>
/// <param name="Profit">The DA share of all fees, less the known and projected cost of posting all blocks, in wei.</param>
/// <param name="RecordedHeight">The height up to which DA records have been charged.</param>
public readonly record struct GasPriceStatus(uint Height, GasPrices Prices, Int128 Profit, uint RecordedHeight);
