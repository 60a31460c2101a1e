using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>What the layouts need to know of any integer type. The JIT folds the questions away.</summary>
internal static class IntegerBytes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSigned<T>()
        where T : IBinaryInteger<T> => T.IsNegative(T.AllBitsSet);

    /// <summary>The low 64 bits, sign-extended. For a word, this spares the JIT the generic conversion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ToWord<T>(T value)
        where T : unmanaged, IBinaryInteger<T> => Unsafe.SizeOf<T>() == sizeof(ulong) ? Unsafe.BitCast<T, ulong>(value) : ulong.CreateTruncating(value);

    /// <summary>Turns a number into the one whose bytes in memory are its big-endian form, and back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T BigEndian<T>(T value)
        where T : unmanaged, IBinaryInteger<T> => BitConverter.IsLittleEndian ? Reversed(value) : value;

    /// <summary>Turns a number into the one whose bytes in memory are its little-endian form, and back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LittleEndian<T>(T value)
        where T : unmanaged, IBinaryInteger<T> => BitConverter.IsLittleEndian ? value : Reversed(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Reversed<T>(T value)
        where T : unmanaged, IBinaryInteger<T> => Unsafe.SizeOf<T>() switch
        {
            1 => value,
            2 => Unsafe.BitCast<ushort, T>(BinaryPrimitives.ReverseEndianness(Unsafe.BitCast<T, ushort>(value))),
            4 => Unsafe.BitCast<uint, T>(BinaryPrimitives.ReverseEndianness(Unsafe.BitCast<T, uint>(value))),
            8 => Unsafe.BitCast<ulong, T>(BinaryPrimitives.ReverseEndianness(Unsafe.BitCast<T, ulong>(value))),
            _ => Unsafe.BitCast<UInt128, T>(BinaryPrimitives.ReverseEndianness(Unsafe.BitCast<T, UInt128>(value))),
        };
}
