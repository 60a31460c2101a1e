namespace FuelCodegen.Transactions;

/// <summary>Gas arithmetic, which stops at the largest value instead of wrapping.</summary>
internal static class Saturating
{
    public static ulong Sum(params ReadOnlySpan<ulong> terms)
    {
        UInt128 total = 0;
        foreach (ulong term in terms)
        {
            total += term;
        }

        return ulong.CreateSaturating(total);
    }

    public static ulong Product(ulong left, ulong right) => ulong.CreateSaturating(Math.BigMul(left, right));
}
