using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>An integer: one big-endian word, sign-extended if it is signed, or two words for 128 bits.</summary>
public abstract class CanonicalInteger<T> : ICanonical<T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    /// <inheritdoc/>
    public static int StaticSize
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.SizeOf<T>() > Codec.Word ? Unsafe.SizeOf<T>() : Codec.Word;
    }

    static CodecFeatures ICanonical<T>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly | CodecFeatures.WholeEncoding;

    private static bool IsSigned => T.IsNegative(T.MinValue);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in T value, ref CanonicalWriter writer)
    {
        if (Unsafe.SizeOf<T>() > Codec.Word)
        {
            writer.Reserve(2 * Codec.Word).WriteWide(0, Unsafe.BitCast<T, UInt128>(value));
        }
        else
        {
            writer.WriteWord(IntegerBytes.ToWord(value));
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        Unsafe.SizeOf<T>() > Codec.Word ? Unsafe.BitCast<UInt128, T>(reader.ReadUInt128(part, 0))
        : Unsafe.SizeOf<T>() == Codec.Word ? Unsafe.BitCast<ulong, T>(reader.ReadUInt64(part, 0))
        : IsSigned ? T.CreateTruncating(reader.ReadSigned(part, 0, long.CreateTruncating(T.MaxValue)))
        : T.CreateTruncating(reader.ReadUnsigned(part, 0, ulong.CreateTruncating(T.MaxValue)));

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => left.CompareTo(right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.EncodeWhole(T value, ref CanonicalWriter writer) => EncodeStatic(value, ref writer);

    [MethodImpl(MethodImplOptions.NoInlining)]
    static bool ICanonical<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer)
    {
        CanonicalBlocks.EncodeIntegers(values, ref writer);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static bool ICanonical<T>.TryDecodeElements(scoped Span<T> values, ref CanonicalReader reader) =>
        CanonicalBlocks.TryDecodeIntegers(values, ref reader);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        T value = Decode(part, ref reader);
        if (reader.IsWalking)
        {
            reader.Record(part[..StaticSize], IsSigned ? 0 : StaticSize - Unsafe.SizeOf<T>(), LayoutFieldKind.Value, value.ToString(null, CultureInfo.InvariantCulture));
        }
    }
}
