using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>The usual string, which is ASCII and short. Up to 16 characters, two loads that overlap cover it without a loop.</summary>
internal static class AsciiText
{
    private const int Short = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsValid(ReadOnlySpan<char> text)
    {
        if (!IsShort(text.Length))
        {
            return Ascii.IsValid(text);
        }

        var bytes = MemoryMarshal.AsBytes(text);
        return IsValid(text.Length >= 8 ? First(bytes) | Last(bytes) : Ends(bytes));
    }

    /// <summary>Writes the text if it is ASCII. If not, it may have written anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryNarrow(ReadOnlySpan<char> text, Span<byte> ascii)
    {
        if (!IsShort(text.Length))
        {
            return Ascii.FromUtf16(text, ascii, out _) == OperationStatus.Done;
        }

        var bytes = MemoryMarshal.AsBytes(text);
        if (text.Length >= 8)
        {
            var (first, last) = (First(bytes), Last(bytes));
            var halves = Vector128.Narrow(first, last).AsUInt64();
            MemoryMarshal.Write(ascii, halves[0]);
            MemoryMarshal.Write(ascii[(text.Length - 8)..], halves[1]);
            return IsValid(first | last);
        }

        var ends = Ends(bytes);
        var quarters = Vector128.Narrow(ends, ends).AsUInt32();
        MemoryMarshal.Write(ascii, quarters[0]);
        MemoryMarshal.Write(ascii[(text.Length - 4)..], quarters[1]);
        return IsValid(ends);
    }

    /// <summary>The string, or null if the bytes are not ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? TryWiden(ReadOnlySpan<byte> ascii)
    {
        if (!IsShort(ascii.Length))
        {
            return Ascii.IsValid(ascii) ? Encoding.Latin1.GetString(ascii) : null;
        }

        var ends = ascii.Length >= 8
            ? Vector128.Create(MemoryMarshal.Read<ulong>(ascii), MemoryMarshal.Read<ulong>(ascii[^8..])).AsByte()
            : Vector128.Create(MemoryMarshal.Read<uint>(ascii), MemoryMarshal.Read<uint>(ascii[^4..]), 0, 0).AsByte();
        return ends.ExtractMostSignificantBits() == 0 ? string.Create(ascii.Length, ends, static (text, ends) => Widen(ends, text)) : null;
    }

    private static void Widen(Vector128<byte> ends, Span<char> text)
    {
        var bytes = MemoryMarshal.AsBytes(text);
        var lower = Vector128.WidenLower(ends);
        if (text.Length >= 8)
        {
            MemoryMarshal.Write(bytes, lower);
            MemoryMarshal.Write(bytes[^16..], Vector128.WidenUpper(ends));
        }
        else
        {
            MemoryMarshal.Write(bytes, lower.AsUInt64()[0]);
            MemoryMarshal.Write(bytes[^8..], lower.AsUInt64()[1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsShort(int length) => Vector128.IsHardwareAccelerated && (uint)(length - 4) <= Short - 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsValid(Vector128<ushort> units) => (units & Vector128.Create((ushort)0xff80)) == Vector128<ushort>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> First(ReadOnlySpan<byte> bytes) => Vector128.Create(bytes).AsUInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Last(ReadOnlySpan<byte> bytes) => Vector128.Create(bytes[^16..]).AsUInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Ends(ReadOnlySpan<byte> bytes) =>
        Vector128.Create(MemoryMarshal.Read<ulong>(bytes), MemoryMarshal.Read<ulong>(bytes[^8..])).AsUInt16();
}
