using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>An enum: one word, which must be one of its values or, for flags, made of its bits.</summary>
public abstract class CanonicalEnumValue<T, TValues> : ICanonical<T>
    where T : struct, Enum
    where TValues : IEnumValues<T>
{
    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<T>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly | CodecFeatures.WholeEncoding;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in T value, ref CanonicalWriter writer) => writer.WriteWord(EnumValues.DefinedBits<T, TValues>(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        ulong bits = reader.ReadUInt64(part, 0);
        if (!TValues.IsDefined(bits))
        {
            Refuse(bits, part, ref reader);
        }

        return TValues.FromBits(bits);
    }

    static void ICanonical<T>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        T value = Decode(part, ref reader);
        if (reader.IsWalking)
        {
            reader.RecordWord(part, LayoutFieldKind.Value, value.ToString());
        }
    }

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => Comparer<T>.Default.Compare(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.EncodeWhole(T value, ref CanonicalWriter writer) => EncodeStatic(value, ref writer);

    static bool ICanonical<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer) =>
        Blocks.AreDefined<T, TValues>(values) && Unsafe.SizeOf<T>() switch
        {
            1 => EncodeAs<byte, sbyte>(values, ref writer),
            2 => EncodeAs<ushort, short>(values, ref writer),
            4 => EncodeAs<uint, int>(values, ref writer),
            _ => EncodeAs<ulong, long>(values, ref writer),
        };

    static bool ICanonical<T>.TryDecodeElements(scoped Span<T> values, ref CanonicalReader reader)
    {
        int start = reader.Position;
        bool fits = Unsafe.SizeOf<T>() switch
        {
            1 => TryDecodeAs<byte, sbyte>(values, ref reader),
            2 => TryDecodeAs<ushort, short>(values, ref reader),
            4 => TryDecodeAs<uint, int>(values, ref reader),
            _ => TryDecodeAs<ulong, long>(values, ref reader),
        };
        if (fits && Blocks.AreDefined<T, TValues>(values))
        {
            return true;
        }

        reader.Advance(start - reader.Position);
        return false;
    }

    private static bool IsSigned() => TValues.ToBits(TValues.FromBits(ulong.MaxValue)) == ulong.MaxValue;

    private static bool EncodeAs<TUnsigned, TSigned>(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer)
        where TUnsigned : unmanaged, IBinaryInteger<TUnsigned>
        where TSigned : unmanaged, IBinaryInteger<TSigned>
    {
        if (IsSigned())
        {
            CanonicalBlocks.EncodeIntegers(MemoryMarshal.Cast<T, TSigned>(values), ref writer);
        }
        else
        {
            CanonicalBlocks.EncodeIntegers(MemoryMarshal.Cast<T, TUnsigned>(values), ref writer);
        }

        return true;
    }

    private static bool TryDecodeAs<TUnsigned, TSigned>(scoped Span<T> values, ref CanonicalReader reader)
        where TUnsigned : unmanaged, IBinaryInteger<TUnsigned>
        where TSigned : unmanaged, IBinaryInteger<TSigned> => IsSigned()
            ? CanonicalBlocks.TryDecodeIntegers(MemoryMarshal.Cast<T, TSigned>(values), ref reader)
            : CanonicalBlocks.TryDecodeIntegers(MemoryMarshal.Cast<T, TUnsigned>(values), ref reader);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Refuse(ulong bits, ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        reader.Fail(DecodeErrorKind.UnknownEnumValue, part, EnumValues.Unknown<T>(bits));
}
