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
