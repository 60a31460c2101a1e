namespace FuelCodegen.GasPrice;

/// <summary>
/// Estimates from the price of the latest block, for a transaction pool or an API. A read takes no lock, touches no storage and allocates nothing.
/// Before the service has started, it throws <see cref="InvalidOperationException"/>.
/// </summary>
public sealed class UniversalGasPriceProvider
{
    private readonly PriceFeed _feed;
    private readonly ushort _percent;

    internal UniversalGasPriceProvider(PriceFeed feed, ushort percent) => (_feed, _percent) = (feed, percent);

    /// <summary>The latest block's price, plus <see cref="GasPriceOptions.GasPriceChangePercent"/> of it.</summary>
    public ulong NextGasPrice
    {
        get
        {
            ulong price = _feed.Latest.BlockPrice;
            return Saturating.Add(price, Saturating.Percent(price, _percent));
        }
    }

    /// <summary>The price at a height, if each block until then raises it by that percentage.</summary>
    public ulong WorstCase(uint height) => WorstCase(_feed.Latest, height);

    /// <summary>The worst case a number of blocks after the latest: a node's <c>estimateGasPrice</c>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">No block can have that height.</exception>
    public ulong WorstCaseAfter(uint blocks)
    {
        var latest = _feed.Latest;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(blocks, uint.MaxValue - latest.Algorithm.Height);
        return WorstCase(latest, latest.Algorithm.Height + blocks);
    }

    private ulong WorstCase(Committed latest, uint height) => Growth.Of(latest.BlockPrice, _percent, latest.Algorithm.Height, height);
}
