namespace FuelCodegen.GasPrice;

/// <summary>A gas price, in its two parts.</summary>
/// <param name="Exec">The execution price, which follows block fullness.</param>
/// <param name="Da">The data availability price, which follows profit.</param>
public readonly record struct GasPrices(ulong Exec, ulong Da)
{
    /// <summary>The gas price: the sum of the parts, or the largest <see cref="ulong"/> if that is less.</summary>
    public ulong Total => Saturating.Add(Exec, Da);
}
