namespace FuelCodegen.GasPrice;

/// <summary>Compound growth of a price, rounded as a node rounds it.</summary>
internal static class Growth
{
    // Above this a double is too coarse for the estimate to be safe, so the node adds a margin.
    private const double Coarse = 16948547188989277.0;
    private const double Margin = 2000.0;

    public static ulong Of(ulong price, ushort percent, uint from, uint to)
    {
        double grown = price * Multiple(percent, to - Math.Min(from, to));

        // NaN, which is a price of 0 times infinity, converts to 0.
        return ulong.CreateSaturating(Math.Ceiling(grown > Coarse ? grown + Margin : grown));
    }

    // A node has a table for small inputs, which departs from the formula in this one entry. Math.Pow would depart in many.
    private static double Multiple(ushort percent, uint blocks) =>
        (percent, blocks) == (8, 16) ? 3.425942643334134 : Math.Exp(blocks * Math.Log(1 + (percent / 100.0)));
}
