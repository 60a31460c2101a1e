using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A hand-written codec, held to the sizes that it states. Generated code puts this around each, so that the checks are inlined.</summary>
public abstract class CanonicalCustom<T, TCodec> : ICanonical<T>
    where TCodec : ICanonical<T>
{
    static int ICanonical<T>.StaticSize => TCodec.StaticSize;

    static CodecFeatures ICanonical<T>.Features
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CodecFeatures.Standard | CodecFeatures.WholeEncoding | (TCodec.Features & (CodecFeatures.StaticOnly | CodecFeatures.Nullable));
    }

    private static bool IsTrusted => (TCodec.Features & CodecFeatures.Aligned) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static long ICanonical<T>.SizeOfStatic(in T value, CanonicalSizer sizer) => sizer.SizeOfStatic<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static long ICanonical<T>.SizeOfDynamic(in T value, CanonicalSizer sizer) => sizer.SizeOfDynamic<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.EncodeStatic(in T value, ref CanonicalWriter writer) => EncodeStatic(value, ref writer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.EncodeDynamic(in T value, ref CanonicalWriter writer) => EncodeDynamic(value, ref writer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.EncodeWhole(T value, ref CanonicalWriter writer)
    {
        EncodeStatic(value, ref writer);
        EncodeDynamic(value, ref writer);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int ICanonical<T>.MeasureStatic(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.Measure<T, TCodec>(part, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T ICanonical<T>.Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ReadUntrusted<T, TCodec>(part);

    static void ICanonical<T>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ValidateNested<T, TCodec>(part);

    static void ICanonical<T>.Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.Skip<T, TCodec>(part, 0);

    static int ICanonical<T>.Compare(in T left, in T right) => TCodec.Compare(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EncodeStatic(in T value, ref CanonicalWriter writer)
    {
        if (IsTrusted)
        {
            TCodec.EncodeStatic(value, ref writer);
        }
        else
        {
            writer.WriteStaticUntrusted<T, TCodec>(value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EncodeDynamic(in T value, ref CanonicalWriter writer)
    {
        if (IsTrusted)
        {
            writer.WriteDynamic<T, TCodec>(value);
        }
        else
        {
            writer.WriteDynamicUntrusted<T, TCodec>(value);
        }
    }
}
