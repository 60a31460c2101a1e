using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A type that is written as if it were another.</summary>
public abstract class CanonicalConverted<T, TConversion, TWire, TCodec> : ICanonical<T>, IConvertingCodec
    where TConversion : IWireConversion<T, TWire>
    where TCodec : ICanonical<TWire>
{
    /// <inheritdoc/>
    public static int StaticSize => TCodec.StaticSize;

    static CodecFeatures ICanonical<T>.Features
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CodecFeatures.Standard | CodecFeatures.WholeEncoding | (TCodec.Features & CodecFeatures.StaticOnly);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfStatic(in T value, CanonicalSizer sizer) => sizer.SizeOfStatic<TWire, TCodec>(ToWire(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfDynamic(in T value, CanonicalSizer sizer) => sizer.SizeOfDynamic<TWire, TCodec>(ToWire(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in T value, ref CanonicalWriter writer) => writer.WriteStatic<TWire, TCodec>(ToWire(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeDynamic(in T value, ref CanonicalWriter writer) => writer.WriteDynamic<TWire, TCodec>(ToWire(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeWhole(T value, ref CanonicalWriter writer) => writer.Write<TWire, TCodec>(ToWire(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MeasureStatic(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.Measure<TWire, TCodec>(part, 0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        TWire wire = reader.ReadNested<TWire, TCodec>(part, 0);
        return Converting<T, TWire, TConversion>.FromWire(wire, reader.OffsetOf(part), ref reader.State);
    }

    /// <inheritdoc/>
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.Skip<TWire, TCodec>(part, 0);

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => TCodec.Compare(ToWire(left), ToWire(right));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer) =>
        Converting<T, TWire, TConversion>.KeepsBits && TCodec.TryEncodeElements(Blocks.Cast<T, TWire>(values), ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryDecodeElements(scoped Span<T> values, ref CanonicalReader reader) =>
        Converting<T, TWire, TConversion>.KeepsBits && TCodec.TryDecodeElements(Blocks.Cast<T, TWire>(values), ref reader);

    // Only the conversion knows which wire values it takes, so this builds one.
    static void ICanonical<T>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        if (reader.IsWalking)
        {
            var walking = reader;
            walking.ValidateNested<TWire, TCodec>(part);
        }

        Decode(part, ref reader);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TWire ToWire(in T value) => Converting<T, TWire, TConversion>.ToWire(value, CanonicalSizer.AllowsNull<TWire, TCodec>());
}
