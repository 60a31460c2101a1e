using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>The usual string, which is ASCII and short. From 4 to 16 characters, two loads that overlap cover it without a loop.</summary>
internal static class AsciiText
{
    private const int Shortest = 4;
    private const int Longest = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsValid(string text) => IsShort(text.Length) ? IsValid(First(text) | Last(text)) : Ascii.IsValid(text);

    /// <summary>Writes the text into as many bytes if it is ASCII. If not, it may have written anything there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryNarrow(string text, Span<byte> ascii)
    {
        if (!IsShort(text.Length) || ascii.Length != text.Length)
        {
            return Ascii.FromUtf16(text, ascii, out _) == OperationStatus.Done;
        }

        var first = First(text);
        var last = Last(text);
        var narrow = Vector128.Narrow(first, last);
        ref byte start = ref MemoryMarshal.GetReference(ascii);
        if (ascii.Length >= 8)
        {
            Unsafe.WriteUnaligned(ref start, narrow.AsUInt64()[0]);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, ascii.Length - 8), narrow.AsUInt64()[1]);
        }
        else
        {
            Unsafe.WriteUnaligned(ref start, narrow.AsUInt32()[0]);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, ascii.Length - 4), narrow.AsUInt32()[2]);
        }

        return IsValid(first | last);
    }

    /// <summary>The string, or null if the bytes are not ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? TryWiden(ReadOnlySpan<byte> ascii)
    {
        if (!IsShort(ascii.Length))
        {
            return Ascii.IsValid(ascii) ? Encoding.Latin1.GetString(ascii) : null;
        }

        ref byte start = ref MemoryMarshal.GetReference(ascii);
        ref byte end = ref Unsafe.Add(ref start, ascii.Length);
        var ends = ascii.Length >= 8
            ? Vector128.Create(Unsafe.ReadUnaligned<ulong>(ref start), Unsafe.ReadUnaligned<ulong>(ref Unsafe.Subtract(ref end, 8))).AsByte()
            : Vector128.Create(Unsafe.ReadUnaligned<uint>(ref start), Unsafe.ReadUnaligned<uint>(ref Unsafe.Subtract(ref end, 4)), 0, 0).AsByte();
        return ends.ExtractMostSignificantBits() == 0 ? string.Create(ascii.Length, ends, static (text, ends) => Widen(ends, text)) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
    private static bool IsShort(int length) => Vector128.IsHardwareAccelerated && (uint)(length - Shortest) <= Longest - Shortest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsValid(Vector128<ushort> units) => (units & Vector128.Create((ushort)0xff80)) == Vector128<ushort>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> First(string text) => Load(text, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Last(string text) => Load(text, text.Length - (text.Length >= 8 ? 8 : 4));

    /// <summary>Eight characters of a short text, or four if it has no eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Load(string text, int index)
    {
        ref byte at = ref Unsafe.As<char, byte>(ref Unsafe.Add(ref Unsafe.AsRef(in text.GetPinnableReference()), index));
        return text.Length >= 8 ? Vector128.LoadUnsafe(ref at).AsUInt16() : Vector128.CreateScalar(Unsafe.ReadUnaligned<ulong>(ref at)).AsUInt16();
    }
}
