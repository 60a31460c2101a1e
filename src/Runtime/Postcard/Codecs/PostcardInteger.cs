using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>An integer: one raw byte for 8 bits, and otherwise a varint, zigzagged first if the type is signed.</summary>
public abstract class PostcardInteger<T> : IPostcard<T>
    where T : unmanaged, IBinaryInteger<T>
{
    private static int Bits => Unsafe.SizeOf<T>() * 8;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in T value, PostcardSizer sizer) =>
        Bits == 8 ? 1
        : Bits <= 64 ? PostcardSizer.SizeOfVarint(Zigzag<ulong>(value))
        : ((int)UInt128.Log2(Zigzag<UInt128>(value)) / 7) + 1;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PostcardWriter writer)
    {
        if (Bits == 8)
        {
            writer.Core.Take(1)[0] = byte.CreateTruncating(value);
        }
        else if (Bits <= 64)
        {
            writer.WriteVarint(Zigzag<ulong>(value));
        }
        else
        {
            EncodeWide(Zigzag<UInt128>(value), ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PostcardReader reader) =>
        Bits == 8 ? reader.Core.TakeBits<T>()
        : Bits <= 64 ? Unzigzag(reader.ReadVarint(Bits))
        : Unzigzag(reader.ReadGroups<UInt128>(Bits));

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => left.CompareTo(right);

    static long IPostcard<T>.SizeOfElements(ReadOnlySpan<T> values, PostcardSizer sizer) =>
        PostcardElements<T, PostcardInteger<T>>.SizeOf(values, sizer);

    static bool IPostcard<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref PostcardWriter writer)
    {
        if (Bits == 8)
        {
            return writer.Core.WriteBlock(values);
        }

        // A varint may spoil the bytes after it only where the elements that follow are sure to cover them.
        var rest = writer.Core.Rest;
        int done = 0, size = 0;
        for (; Bits <= 64 && done < values.Length - Varints.MaxSize && size <= rest.Length - Varints.MaxSize; done++)
        {
            size += Varints.WriteLoosely(Zigzag<ulong>(values[done]), rest.Slice(size, Varints.MaxSize));
        }

        writer.Core.Position += size;
        return PostcardElements<T, PostcardInteger<T>>.Encode(values[done..], ref writer);
    }

    static bool IPostcard<T>.TryDecodeElements(scoped Span<T> values, ref PostcardReader reader)
    {
        if (Bits == 8)
        {
            return reader.Core.TryTakeBlock(values);
        }

        var input = reader.Core.Input;
        int done = 0, position = reader.Position;
        for (; Bits <= 64 && done < values.Length && position <= input.Length - Varints.MaxSize; done++)
        {
            var bytes = input.Slice(position, Varints.MaxSize);
            ulong bits = bytes[0];
            int size = bits < 0x80 ? 1 : Varints.Read(bytes, out bits);
            if (size == 0 || bits >> 1 >> (Bits - 1) != 0)
            {
                break;
            }

            values[done] = Unzigzag(bits);
            position += size;
        }

        for (reader.Core.Position = position; done < values.Length; done++)
        {
            values[done] = Decode(ref reader);
            if (reader.Core.FailedAt(done))
            {
                break;
            }
        }

        return true;
    }

    private static void EncodeWide(UInt128 value, ref PostcardWriter writer)
    {
        for (; value > ulong.MaxValue; value >>= 7)
        {
            writer.Core.Take(1)[0] = (byte)(value | 0x80);
        }

        writer.WriteVarint((ulong)value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TWide Zigzag<TWide>(T value)
        where TWide : IBinaryInteger<TWide> =>
        IntegerBytes.IsSigned<T>() ? (TWide.CreateTruncating(value) << 1) ^ TWide.CreateTruncating(value >> (Bits - 1)) : TWide.CreateTruncating(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Unzigzag<TWide>(TWide wide)
        where TWide : IBinaryInteger<TWide> => T.CreateTruncating(IntegerBytes.IsSigned<T>() ? (wide >> 1) ^ (TWide.Zero - (wide & TWide.One)) : wide);
}
