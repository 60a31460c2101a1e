using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>What follows from a codec's declarations, and the checks that hold a hand-written one to them.</summary>
internal static class Codec
{
    public const int Word = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has<T, TCodec>(CodecFeatures feature)
        where TCodec : ICanonical<T> => (TCodec.Features & feature) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MinSize<T, TCodec>()
        where TCodec : ICanonical<T> => TCodec.StaticSize < 0 ? Word : TCodec.StaticSize;

    /// <summary>The size that every value has, or <see cref="CanonicalSizer.Variable"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Stride<T, TCodec>()
        where TCodec : ICanonical<T> => Has<T, TCodec>(CodecFeatures.StaticOnly) ? TCodec.StaticSize : CanonicalSizer.Variable;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EncodedSize PeekSize<T, TCodec>(ReadOnlySpan<byte> part)
        where TCodec : ICanonical<T> => Stride<T, TCodec>() is >= 0 and var stride ? new EncodedSize(stride) : TCodec.PeekSize(part);

    public static long Padded(long length) => (length + (Word - 1)) & -Word;

    /// <summary>Returns a size that a codec stated or used, if it is whole words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Aligned<T, TCodec>(long size, string what)
        where TCodec : ICanonical<T>
    {
        if (!Has<T, TCodec>(CodecFeatures.Aligned) && (size < 0 || size % Word != 0))
        {
            ThrowMisaligned(typeof(TCodec), size, what);
        }

        return size;
    }

    /// <summary>Whether every value has one size, of whole words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFixed<T, TCodec>()
        where TCodec : ICanonical<T> => Has<T, TCodec>(CodecFeatures.StaticOnly) && Has<T, TCodec>(CodecFeatures.Aligned) && TCodec.StaticSize >= 0;

    [DoesNotReturn]
    public static void ThrowWrongSize(Type codec, string part, long written, long stated) =>
        throw new CodecException(codec, $"wrote {written} bytes of its {part} part, but states {stated}");

    [DoesNotReturn]
    private static void ThrowMisaligned(Type codec, long size, string what) => throw new CodecException(
        codec,
        size < 0 ? $"{what} no size: a variable StaticSize needs SizeOfStatic and MeasureStatic" : $"{what} {size} bytes, which is no multiple of 8");
}
