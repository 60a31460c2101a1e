using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>What all layouts do around a conversion.</summary>
internal static class Converting<T, TWire, TConversion>
    where TConversion : IWireConversion<T, TWire>
{
    public static bool KeepsBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Has(ConversionFeatures.SameBits) && Blocks.CanCast<T, TWire>();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWire ToWire(in T value, bool allowsNull)
    {
        TWire wire = TConversion.ToWire(value);
        return typeof(TWire).IsValueType || allowsNull || wire is not null ? wire : throw GaveNull();
    }

    /// <summary>The value, unless there is an error, for which the offset is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T FromWire(TWire wire, int offset, ref DecodeState state)
    {
        if (state.Error is not null)
        {
            return default!;
        }

        if (TConversion.FindFault(wire) is { } fault && !(fault.Kind == DecodeErrorKind.NonCanonical && state.Options.IsLenient))
        {
            state.Fail(fault.Kind, offset, fault.Reason);
            return default!;
        }

        return Has(ConversionFeatures.NeverThrows) ? TConversion.FromWire(wire) : FromWireCatching(wire, offset, ref state);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Has(ConversionFeatures feature) => (TConversion.Features & feature) == feature;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T FromWireCatching(TWire wire, int offset, ref DecodeState state)
    {
        try
        {
            return TConversion.FromWire(wire);
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            state.Fail(DecodeErrorKind.InvalidValue, offset, refusal.Message, refusal);
            return default!;
        }
    }

    private static EncodeException GaveNull() => new($"{typeof(TConversion).Name} turned a value into null, but its wire type is not optional.");
}
