using System.Buffers.Binary;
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

    static CodecFeatures ICanonical<T>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly;

    private static bool IsSigned => T.IsNegative(T.MinValue);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in T value, ref CanonicalWriter writer)
    {
        if (Unsafe.SizeOf<T>() > Codec.Word)
        {
            writer.WriteWord(ulong.CreateTruncating(value >> 64));
        }

        writer.WriteWord(ulong.CreateTruncating(value));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        if (Unsafe.SizeOf<T>() > Codec.Word)
        {
            return T.CreateTruncating(BinaryPrimitives.ReadUInt128BigEndian(part));
        }

        if (!IsSigned)
        {
            return T.CreateTruncating(reader.ReadUnsigned(part, 0, ulong.CreateTruncating(T.MaxValue)));
        }

        long word = (long)reader.ReadUInt64(part, 0);
        var value = T.CreateTruncating(word);
        if (long.CreateTruncating(value) != word)
        {
            FailOutOfRange(word, part, ref reader);
        }

        return value;
    }

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => left.CompareTo(right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ICanonical<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer)
    {
        CanonicalBlocks.EncodeIntegers(values, ref writer);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

    private static void FailOutOfRange(long word, ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        reader.Fail(DecodeErrorKind.OutOfRange, part, string.Create(CultureInfo.InvariantCulture, $"{word} is outside the range {T.MinValue} to {T.MaxValue}"));
}
