using System.Globalization;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Conversions;

/// <summary>The range checks of the built-in conversions.</summary>
internal static class Ranges
{
    /// <summary>Those of <see cref="DateTime.MaxValue"/>, as a constant.</summary>
    public const long MaxTicks = 3_155_378_975_999_999_999;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WireFault? Check(long value, long min, long max, string what) =>
        value >= min && value <= max ? null : Outside(value, min, max, what);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WireFault Outside(long value, long min, long max, string what) =>
        new(DecodeErrorKind.OutOfRange, string.Create(CultureInfo.InvariantCulture, $"{value} is outside the range of {what}, {min} to {max}"));
}
