using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A type that is written as if it were another.</summary>
public abstract partial class __Layout__Converted<T, TConversion, TWire, TCodec> : I__Layout__<T>, IConvertingCodec
    where TConversion : IWireConversion<T, TWire>
    where TCodec : I__Layout__<TWire>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in T value, __Layout__Sizer sizer) => sizer.SizeOf<TWire, TCodec>(ToWire(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref __Layout__Writer writer) => TCodec.Encode(ToWire(value), ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref __Layout__Reader reader)
    {
        int start = reader.Position;
        TWire wire = TCodec.Decode(ref reader);
        return Converting<T, TWire, TConversion>.FromWire(wire, start, ref reader.Core.State);
    }

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => TCodec.Compare(ToWire(left), ToWire(right));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TWire ToWire(in T value) => Converting<T, TWire, TConversion>.ToWire(value, __Layout__Sizer.AllowsNull<TWire, TCodec>());
}
