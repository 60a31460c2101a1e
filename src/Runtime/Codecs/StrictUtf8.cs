using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>UTF-8 that refuses half a surrogate pair, which the default encoding would silently replace.</summary>
internal static class StrictUtf8
{
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ByteCount(string text) => AsciiText.IsValid(text) ? text.Length : CountAny(text);

    /// <summary>The string, or null if the bytes are not valid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? TryDecode(ReadOnlySpan<byte> bytes) => AsciiText.TryWiden(bytes) ?? TryDecodeAny(bytes);

    /// <summary>Orders strings by their UTF-8, as Rust does.</summary>
    public static int Compare(string left, string right)
    {
        int same = left.AsSpan().CommonPrefixLength(right);
        return same == left.Length || same == right.Length ? left.Length - right.Length : Rank(left[same]) - Rank(right[same]);

        // UTF-16 puts the surrogates below U+E000, though they stand for what is above U+FFFF.
        static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : unit;
    }

    /// <summary>The index of the first byte that starts no valid character, or -1.</summary>
    public static int IndexOfInvalid(ReadOnlySpan<byte> bytes)
    {
        if (System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return -1;
        }

        int index = 0;
        while (Rune.DecodeFromUtf8(bytes[index..], out _, out int length) == OperationStatus.Done)
        {
            index += length;
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CountAny(string text)
    {
        try
        {
            return Strict.GetByteCount(text);
        }
        catch (EncoderFallbackException invalid)
        {
            throw new EncodeException($"A string has half of a surrogate pair at index {invalid.Index}, which UTF-8 cannot hold.");
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string? TryDecodeAny(ReadOnlySpan<byte> bytes) => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : null;
}
