using System.Runtime.CompilerServices;
using FuelCodegen;
using FuelCodegen.Conversions;

[assembly: WireConversion(typeof(DecimalConversion))]

namespace FuelCodegen.Conversions;

/// <summary>A <see cref="decimal"/> as its digits and how many of them follow the point: 9.99 is (999, 2).</summary>
public readonly struct DecimalConversion : IWireConversion<decimal, (Int128 Digits, byte Scale)>
{
    private const int MaxScale = 28;

    private static readonly WireFault TooManyDigits = new(DecodeErrorKind.OutOfRange, "a decimal's digits do not fit 96 bits");

    /// <inheritdoc/>
    public static ConversionFeatures Features => ConversionFeatures.NeverThrows;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Int128 Digits, byte Scale) ToWire(decimal value)
    {
        Span<int> bits = [0, 0, 0, 0];
        decimal.GetBits(value, bits);
        var digits = new Int128((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]);
        return (decimal.IsNegative(value) ? -digits : digits, value.Scale);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal FromWire((Int128 Digits, byte Scale) wire)
    {
        var digits = Magnitude(wire.Digits);
        ulong low = (ulong)digits;
        return new decimal((int)low, (int)(low >> 32), (int)(ulong)(digits >> 64), Int128.IsNegative(wire.Digits), wire.Scale);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WireFault? FindFault((Int128 Digits, byte Scale) wire) =>
        (ulong)(Magnitude(wire.Digits) >> 64) > uint.MaxValue ? TooManyDigits : Ranges.Check(wire.Scale, 0, MaxScale, "a decimal's scale");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static UInt128 Magnitude(Int128 digits) => (UInt128)(Int128.IsNegative(digits) ? -digits : digits);
}
