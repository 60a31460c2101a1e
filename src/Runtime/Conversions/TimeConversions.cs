using System.Runtime.CompilerServices;
using FuelCodegen;
using FuelCodegen.Conversions;

[assembly: WireConversion(typeof(TimeSpanConversion))]
[assembly: WireConversion(typeof(TimeOnlyConversion))]
[assembly: WireConversion(typeof(DateOnlyConversion))]
[assembly: WireConversion(typeof(DateTimeConversion))]
[assembly: WireConversion(typeof(DateTimeOffsetConversion))]

namespace FuelCodegen.Conversions;

/// <summary>A <see cref="TimeSpan"/> as its ticks.</summary>
public readonly struct TimeSpanConversion : IWireConversion<TimeSpan, long>
{
    /// <inheritdoc/>
    public static ConversionFeatures Features => ConversionFeatures.NeverThrows;

    /// <inheritdoc/>
    public static long ToWire(TimeSpan value) => value.Ticks;

    /// <inheritdoc/>
    public static TimeSpan FromWire(long wire) => new(wire);
}

/// <summary>A <see cref="TimeOnly"/> as its ticks.</summary>
public readonly struct TimeOnlyConversion : IWireConversion<TimeOnly, long>
{
    /// <inheritdoc/>
    public static ConversionFeatures Features => ConversionFeatures.NeverThrows;

    /// <inheritdoc/>
    public static long ToWire(TimeOnly value) => value.Ticks;

    /// <inheritdoc/>
    public static TimeOnly FromWire(long wire) => new(wire);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WireFault? FindFault(long wire) => Ranges.Check(wire, 0, TimeSpan.TicksPerDay - 1, "a TimeOnly's ticks");
}

/// <summary>A <see cref="DateOnly"/> as its day number.</summary>
public readonly struct DateOnlyConversion : IWireConversion<DateOnly, uint>
{
    /// <inheritdoc/>
    public static ConversionFeatures Features => ConversionFeatures.NeverThrows;

    /// <inheritdoc/>
    public static uint ToWire(DateOnly value) => (uint)value.DayNumber;

    /// <inheritdoc/>
    public static DateOnly FromWire(uint wire) => DateOnly.FromDayNumber((int)wire);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WireFault? FindFault(uint wire) => Ranges.Check(wire, 0, DateOnly.MaxValue.DayNumber, "a DateOnly's day number");
}

/// <summary>A <see cref="DateTime"/> as its ticks and its kind.</summary>
public readonly struct DateTimeConversion : IWireConversion<DateTime, (long Ticks, byte Kind)>
{
    /// <inheritdoc/>
    public static ConversionFeatures Features => ConversionFeatures.NeverThrows;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (long Ticks, byte Kind) ToWire(DateTime value) => (value.Ticks, (byte)value.Kind);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DateTime FromWire((long Ticks, byte Kind) wire) => new(wire.Ticks, (DateTimeKind)wire.Kind);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WireFault? FindFault((long Ticks, byte Kind) wire) =>
        Ranges.Check(wire.Ticks, 0, Ranges.MaxTicks, "a DateTime's ticks")
        ?? Ranges.Check(wire.Kind, 0, (long)DateTimeKind.Local, "a DateTime's kind");
}

/// <summary>A <see cref="DateTimeOffset"/> as its ticks in UTC and its offset in minutes.</summary>
public readonly struct DateTimeOffsetConversion : IWireConversion<DateTimeOffset, (long UtcTicks, short Minutes)>
{
    private const int MaxMinutes = 14 * 60;

    /// <inheritdoc/>
    public static ConversionFeatures Features => ConversionFeatures.NeverThrows;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (long UtcTicks, short Minutes) ToWire(DateTimeOffset value) => (value.UtcTicks, (short)value.TotalOffsetMinutes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DateTimeOffset FromWire((long UtcTicks, short Minutes) wire) => new(LocalTicks(wire), TimeSpan.FromMinutes(wire.Minutes));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WireFault? FindFault((long UtcTicks, short Minutes) wire) =>
        Ranges.Check(wire.UtcTicks, 0, Ranges.MaxTicks, "a DateTimeOffset's ticks in UTC")
        ?? Ranges.Check(wire.Minutes, -MaxMinutes, MaxMinutes, "a DateTimeOffset's minutes from UTC")
        ?? Ranges.Check(LocalTicks(wire), 0, Ranges.MaxTicks, "a DateTimeOffset's local ticks");

    private static long LocalTicks((long UtcTicks, short Minutes) wire) => wire.UtcTicks + (wire.Minutes * TimeSpan.TicksPerMinute);
}
