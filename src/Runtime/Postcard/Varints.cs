using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Varints of up to 64 bits without a loop: shifts and masks move the groups of seven bits into bytes and back.</summary>
internal static class Varints
{
    public const int MaxSize = 10;

    private const ulong Continued = 0x8080_8080_8080_8080;

    // Multiplying by 37/256 divides by 7, for numbers this small.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Size(ulong value) => ((BitOperations.Log2(value) * 37) >> 8) + 1;

    /// <summary>Writes a varint of two bytes or more, and no byte after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteExactly(ulong value, Span<byte> bytes)
    {
        if (bytes.Length > 8)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(bytes, Spread(value) | Continued);
            bytes[^1] = (byte)(value >> 63);
            bytes[8] = (byte)(value >> 56);
            return;
        }

        // Two writes that overlap cover each size.
        ulong groups = Groups(value, bytes.Length);
        if (bytes.Length >= 4)
        {
            BinaryPrimitives.WriteUInt32LittleEndian(bytes, (uint)groups);
            BinaryPrimitives.WriteUInt32LittleEndian(bytes[^4..], (uint)(groups >> (8 * (bytes.Length - 4))));
        }
        else
        {
            BinaryPrimitives.WriteUInt16LittleEndian(bytes, (ushort)groups);
            bytes[^1] = (byte)(groups >> (8 * (bytes.Length - 1)));
        }
    }

    /// <summary>Writes a varint at the start of <see cref="MaxSize"/> bytes, of which it may spoil the others, and returns its size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteLoosely(ulong value, Span<byte> bytes)
    {
        if (value < 0x80)
        {
            bytes[0] = (byte)value;
            return 1;
        }

        if (value >> 56 == 0)
        {
            int size = Size(value);
            BinaryPrimitives.WriteUInt64LittleEndian(bytes, Groups(value, size));
            return size;
        }

        BinaryPrimitives.WriteUInt64LittleEndian(bytes, Spread(value) | Continued);
        bytes[8] = (byte)(value >> 56);
        bytes[9] = 1;
        return 9 + (int)(value >> 63);
    }

    /// <summary>Reads the varint that <see cref="MaxSize"/> bytes start with, and returns its size: 0 if it is overlong or above 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> bytes, out ulong value)
    {
        ulong word = BinaryPrimitives.ReadUInt64LittleEndian(bytes);
        ulong ends = ~word & Continued;
        if (ends != 0)
        {
            int last = BitOperations.TrailingZeroCount(ends) >> 3;
            word &= ends ^ (ends - 1);
            value = Gather(word);
            return word >> (8 * last) != 0 || last == 0 ? last + 1 : 0;
        }

        // The ninth byte's top bit says that a tenth follows, which can only be 1: so it is the value's top bit too.
        uint ninth = bytes[8];
        uint hasTenth = ninth >> 7;
        value = Gather(word) | ((ulong)ninth << 56);
        return ninth != 0 && (bytes[9] & (0 - hasTenth)) == hasTenth ? 9 + (int)hasTenth : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Groups(ulong value, int size) => Spread(value) | (Continued >> (72 - (8 * size)));

    /// <summary>The low 56 bits, seven to a byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Spread(ulong bits)
    {
        if (System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported)
        {
            return System.Runtime.Intrinsics.X86.Bmi2.X64.ParallelBitDeposit(bits, ~Continued);
        }

        bits = (bits & 0x0fff_ffff) | ((bits & 0x00ff_ffff_f000_0000) << 4);
        bits = (bits & 0x0000_3fff_0000_3fff) | ((bits & 0x0fff_c000_0fff_c000) << 2);
        return (bits & 0x007f_007f_007f_007f) | ((bits & 0x3f80_3f80_3f80_3f80) << 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Gather(ulong bytes)
    {
        if (System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported)
        {
            return System.Runtime.Intrinsics.X86.Bmi2.X64.ParallelBitExtract(bytes, ~Continued);
        }

        bytes = (bytes & 0x007f_007f_007f_007f) | ((bytes & 0x7f00_7f00_7f00_7f00) >> 1);
        bytes = (bytes & 0x0000_3fff_0000_3fff) | ((bytes & 0x3fff_0000_3fff_0000) >> 2);
        return (bytes & 0x0fff_ffff) | ((bytes & 0x0fff_ffff_0000_0000) >> 4);
    }
}
