using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>Writes and reads the members of a flat value at their offsets, for generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SwayParts
{
    /// <summary>Writes an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteInteger<T>(Span<byte> part, int offset, T value)
        where T : unmanaged, IBinaryInteger<T> => WriteFixed(part, offset, IntegerBytes.BigEndian(value));

    /// <summary>Reads an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadInteger<T>(ReadOnlySpan<byte> part, int offset)
        where T : unmanaged, IBinaryInteger<T> => IntegerBytes.BigEndian(ReadFixed<T>(part, offset));

    /// <summary>Writes a <see cref="FixedBytesAttribute"/> value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteFixed<T>(Span<byte> part, int offset, in T value)
        where T : unmanaged => MemoryMarshal.Write(part[offset..], value);

    /// <summary>Reads a <see cref="FixedBytesAttribute"/> value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadFixed<T>(ReadOnlySpan<byte> part, int offset)
        where T : unmanaged => MemoryMarshal.Read<T>(part[offset..]);

    /// <summary>Writes a bool.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteBoolean(Span<byte> part, int offset, bool value) => part[offset] = value ? (byte)1 : (byte)0;

    /// <summary>Reads a bool.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ReadBoolean(ReadOnlySpan<byte> part, int offset, ref bool isValid)
    {
        isValid &= part[offset] <= 1;
        return part[offset] == 1;
    }

    /// <summary>Writes an enum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteEnum<T, TValues>(Span<byte> part, int offset, T value)
        where T : struct, Enum
        where TValues : IEnumValues<T> => WriteInteger(part, offset, EnumValues.DefinedBits<T, TValues>(value));

    /// <summary>Reads an enum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadEnum<T, TValues>(ReadOnlySpan<byte> part, int offset, ref bool isValid)
        where T : struct, Enum
        where TValues : IEnumValues<T>
    {
        ulong bits = ReadInteger<ulong>(part, offset);
        isValid &= TValues.IsDefined(bits);
        return TValues.FromBits(bits);
    }

    /// <summary>Writes a value that is flat itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteFlat<T, TCodec>(Span<byte> part, int offset, in T value)
        where TCodec : ISway<T> => TCodec.EncodeFlat(value, part[offset..]);

    /// <summary>Reads a value that is flat itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadFlat<T, TCodec>(ReadOnlySpan<byte> part, int offset, ref bool isValid)
        where TCodec : ISway<T> => TCodec.DecodeFlat(part[offset..], ref isValid);
}
