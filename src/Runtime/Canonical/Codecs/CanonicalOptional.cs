using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>An optional: the word 0, or the word 1 and the value's static part. Its dynamic part is the value's.</summary>
public abstract class CanonicalOptional<TOptional, TShape, T, TCodec> : ICanonical<TOptional>
    where TShape : IOptionalShape<TOptional, T>
    where TCodec : ICanonical<T>
{
    /// <inheritdoc/>
    public static int StaticSize => CanonicalSizer.Variable;

    static CodecFeatures ICanonical<TOptional>.Features => CodecFeatures.Standard | CodecFeatures.WholeEncoding | CodecFeatures.Nullable;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfStatic(in TOptional value, CanonicalSizer sizer) =>
        Codec.Word + (TShape.TryGet(value, out T? present) ? sizer.SizeOfStatic<T, TCodec>(present) : 0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfDynamic(in TOptional value, CanonicalSizer sizer) =>
        TShape.TryGet(value, out T? present) ? sizer.SizeOfDynamic<T, TCodec>(present) : 0;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in TOptional value, ref CanonicalWriter writer)
    {
        if (TShape.TryGet(value, out T? present))
        {
            writer.WriteWord(1);
            writer.WriteStatic<T, TCodec>(present);
        }
        else
        {
            writer.WriteWord(0);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeDynamic(in TOptional value, ref CanonicalWriter writer)
    {
        if (TShape.TryGet(value, out T? present))
        {
            writer.WriteDynamic<T, TCodec>(present);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MeasureStatic(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        // Where the value has one size and the input has room for it, no branch depends on whether it is there.
        if (TCodec.StaticSize >= 0 && Codec.Has<T, TCodec>(CodecFeatures.Aligned) && part.Length - Codec.Word >= TCodec.StaticSize)
        {
            return Codec.Word + ((reader.ReadBoolean(part, 0) ? 1 : 0) * TCodec.StaticSize);
        }

        return Codec.Word + (reader.Require(part, Codec.Word) && reader.ReadBoolean(part, 0) ? reader.Measure<T, TCodec>(part, Codec.Word) : 0);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TOptional Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        reader.ReadBoolean(part, 0) ? TShape.Wrap(reader.ReadNested<T, TCodec>(part, Codec.Word)) : default!;

    /// <inheritdoc/>
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        if (reader.ReadBoolean(part, 0))
        {
            reader.Skip<T, TCodec>(part, Codec.Word);
        }
    }

    /// <inheritdoc/>
    public static int Compare(in TOptional left, in TOptional right) =>
        Optionals.Compare<TOptional, TShape, T, CanonicalKeyOrder<T, TCodec>>(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<TOptional>.EncodeWhole(TOptional value, ref CanonicalWriter writer)
    {
        EncodeStatic(value, ref writer);
        EncodeDynamic(value, ref writer);
    }

    static void ICanonical<TOptional>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        bool isPresent = reader.ReadBoolean(part, 0);
        reader.RecordWord(part, LayoutFieldKind.Presence, isPresent ? "present" : "null");
        if (isPresent)
        {
            reader.ValidateNested<T, TCodec>(part[Codec.Word..]);
        }
    }
}
