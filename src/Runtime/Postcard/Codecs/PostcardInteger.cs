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
        Unsafe.SizeOf<T>() == 1 ? 1
        : Unsafe.SizeOf<T>() <= sizeof(ulong) ? PostcardSizer.SizeOfVarint(ToVarint(value))
        : ((int)UInt128.Log2(Zigzag<UInt128>(value)) / 7) + 1;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PostcardWriter writer)
    {
        if (Unsafe.SizeOf<T>() == 1)
        {
            writer.Core.WriteBits(byte.CreateTruncating(value));
        }
        else if (Unsafe.SizeOf<T>() <= sizeof(ulong))
        {
            writer.WriteVarint(ToVarint(value));
        }
        else
        {
            EncodeWide(value, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PostcardReader reader) =>
        Unsafe.SizeOf<T>() == 1 ? reader.Core.TakeBits<T>()
        : Unsafe.SizeOf<T>() <= sizeof(ulong) ? FromVarint(reader.ReadVarint(Bits))
        : Unzigzag(reader.ReadWideVarint());

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => left.CompareTo(right);

    static long IPostcard<T>.SizeOfElements(ReadOnlySpan<T> values, PostcardSizer sizer) =>
        PostcardElements<T, PostcardInteger<T>>.SizeOf(values, sizer);

    [MethodImpl(MethodImplOptions.NoInlining)]
    static bool IPostcard<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref PostcardWriter writer)
    {
        if (Unsafe.SizeOf<T>() == 1)
        {
            return writer.Core.WriteBlock(values);
        }

        // A varint may spoil the bytes after it only where the elements that follow are sure to cover them.
        var rest = writer.Core.Rest;
        int done = 0, size = 0;
        for (; Unsafe.SizeOf<T>() <= sizeof(ulong) && done < values.Length - Varints.MaxSize && size <= rest.Length - Varints.MaxSize; done++)
        {
            size += Varints.WriteLoosely(ToVarint(values[done]), rest.Slice(size, Varints.MaxSize));
        }

        writer.Core.Position += size;
        return PostcardElements<T, PostcardInteger<T>>.Encode(values[done..], ref writer);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static bool IPostcard<T>.TryDecodeElements(scoped Span<T> values, ref PostcardReader reader)
    {
        if (Unsafe.SizeOf<T>() == 1)
        {
            return reader.Core.TryTakeBlock(values);
        }

        var input = reader.Core.Input;
        int done = 0, position = reader.Position;
        for (; Unsafe.SizeOf<T>() <= sizeof(ulong) && done < values.Length && position <= input.Length - Varints.MaxSize; done++)
        {
            var bytes = input.Slice(position, Varints.MaxSize);
            ulong bits = bytes[0];
            int size = bits < 0x80 ? 1 : Varints.Read(bytes, out bits);
            if (size == 0 || bits >> 1 >> (Bits - 1) != 0)
            {
                break;
            }

            values[done] = FromVarint(bits);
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EncodeWide(T number, ref PostcardWriter writer)
    {
        var value = Zigzag<UInt128>(number);
        for (; value > ulong.MaxValue; value >>= 7)
        {
            writer.Core.WriteBits((byte)(value | 0x80));
        }

        writer.WriteVarint((ulong)value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ToVarint(T value) => typeof(T) == typeof(ulong) ? Unsafe.BitCast<T, ulong>(value) : Zigzag<ulong>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T FromVarint(ulong bits) => typeof(T) == typeof(ulong) ? Unsafe.BitCast<ulong, T>(bits) : Unzigzag(bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TWide Zigzag<TWide>(T value)
        where TWide : IBinaryInteger<TWide> =>
        IntegerBytes.IsSigned<T>() ? (TWide.CreateTruncating(value) << 1) ^ TWide.CreateTruncating(value >> (Bits - 1)) : TWide.CreateTruncating(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Unzigzag<TWide>(TWide wide)
        where TWide : IBinaryInteger<TWide> => T.CreateTruncating(IntegerBytes.IsSigned<T>() ? (wide >> 1) ^ (TWide.Zero - (wide & TWide.One)) : wide);
}
