namespace FuelCodegen.GasPrice;

/// <summary>Arithmetic that clamps the exact result to the type's range.</summary>
internal static class Saturating
{
    public static ulong Add(ulong a, ulong b) => a + Math.Min(b, ulong.MaxValue - a);

    public static ulong Multiply(ulong a, ulong b) => Math.BigMul(a, b, out ulong low) == 0 ? low : ulong.MaxValue;

    /// <summary>The product is clamped before it is divided, as the node does it.</summary>
    public static ulong Percent(ulong value, ulong percent) => Multiply(value, percent) / 100;

    public static UInt128 Add(UInt128 a, UInt128 b) => a + UInt128.Min(b, UInt128.MaxValue - a);

    public static UInt128 Subtract(UInt128 a, UInt128 b) => a - UInt128.Min(a, b);

    public static UInt128 Multiply(UInt128 a, UInt128 b) => UInt128.BigMul(a, b, out var low) == 0 ? low : UInt128.MaxValue;

    public static Int128 Add(Int128 a, Int128 b) => a + (b < 0 ? Int128.Max(b, Int128.MinValue - Int128.Min(a, 0)) : Int128.Min(b, Int128.MaxValue - Int128.Max(a, 0)));

    public static Int128 Subtract(Int128 a, Int128 b) => b < 0 ? Int128.Min(a, Int128.MaxValue + b) - b : Int128.Max(a, Int128.MinValue + b) - b;

    public static Int128 Multiply(Int128 a, Int128 b)
    {
        var high = Int128.BigMul(a, b, out var low);
        return high == low >> 127 ? low : high < 0 ? Int128.MinValue : Int128.MaxValue;
    }
}
