using System.Runtime.CompilerServices;
using FuelCodegen;
using FuelCodegen.Conversions;

[assembly: WireConversion(typeof(BitsConversion<float, uint>), Layouts = WireLayouts.Canonical)]
[assembly: WireConversion(typeof(BitsConversion<double, ulong>), Layouts = WireLayouts.Canonical)]
[assembly: WireConversion(typeof(BitsConversion<char, ushort>), Layouts = WireLayouts.Canonical)]

namespace FuelCodegen.Conversions;

/// <summary>A value as the integer that has its bits. Every bit is kept, those of a NaN too.</summary>
public readonly struct BitsConversion<T, TBits> : IWireConversion<T, TBits>
    where T : unmanaged
    where TBits : unmanaged
{
    /// <inheritdoc/>
    public static ConversionFeatures Features => ConversionFeatures.SameBits;

    /// <inheritdoc/>
    public static TBits ToWire(T value) => Unsafe.BitCast<T, TBits>(value);

    /// <inheritdoc/>
    public static T FromWire(TBits wire) => Unsafe.BitCast<TBits, T>(wire);
}
