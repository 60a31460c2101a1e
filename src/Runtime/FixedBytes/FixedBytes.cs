using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen;

/// <summary>What all <see cref="FixedBytesAttribute"/> types share. Their generated members call these.</summary>
public static class FixedBytes
{
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    /// <summary>A value's bytes, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> AsSpan<T>(in T value)
        where T : unmanaged, IFixedBytes<T> => MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value));

    /// <summary>A value from exactly its number of bytes.</summary>
    /// <exception cref="ArgumentException">There are more or fewer.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T From<T>(ReadOnlySpan<byte> bytes)
        where T : unmanaged, IFixedBytes<T> =>
            bytes.Length == Unsafe.SizeOf<T>() ? MemoryMarshal.Read<T>(bytes) : throw WrongLength<T>(bytes);

    /// <summary>Whether two values have the same bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal<T>(in T left, in T right)
        where T : unmanaged, IFixedBytes<T> => AsSpan(left).SequenceEqual(AsSpan(right));

    /// <summary>Orders two values by their bytes, first byte first.</summary>
    public static int Compare<T>(in T left, in T right)
        where T : unmanaged, IFixedBytes<T> => AsSpan(left).SequenceCompareTo(AsSpan(right));

    /// <summary>A hash code of all the bytes, seeded anew in each process.</summary>
    public static int Hash<T>(in T value)
        where T : unmanaged, IFixedBytes<T> => Codecs.ElementWise.Hash(AsSpan(value));

    /// <summary>
    /// Hex text. The format is <c>x</c> (the default) or <c>X</c> for the case, with a <c>0</c> before it for a leading 0x.
    /// </summary>
    /// <exception cref="FormatException">The format is none of those.</exception>
    public static string Format<T>(in T value, string? format = null)
        where T : unmanaged, IFixedBytes<T> => format switch
        {
            null or "" or "x" => Convert.ToHexStringLower(AsSpan(value)),
            "X" => Convert.ToHexString(AsSpan(value)),
            "0x" => "0x" + Convert.ToHexStringLower(AsSpan(value)),
            "0X" => "0x" + Convert.ToHexString(AsSpan(value)),
            _ => throw new FormatException($"{typeof(T).Name} has the formats x, X, 0x and 0X, not {Printable.Quote(format)}."),
        };

    /// <summary>Reads text through the type's <see cref="IFixedBytes{T}.TryParse"/>.</summary>
    /// <exception cref="FormatException">The type refuses the text. The message says why, and does not repeat the text.</exception>
    public static T Parse<T>(ReadOnlySpan<char> text)
        where T : unmanaged, IFixedBytes<T> => T.TryParse(text, out T value) ? value : throw new FormatException(WhyRefused<T>(text));

    /// <summary>Reads text through the type's <see cref="IFixedBytes{T}.TryParse"/>.</summary>
    public static bool TryParse<T>(ReadOnlySpan<char> text, out T value)
        where T : unmanaged, IFixedBytes<T> => T.TryParse(text, out value);

    /// <summary>Reads two hex digits a byte, in either case, with or without 0x.</summary>
    public static bool TryParseHex<T>(ReadOnlySpan<char> text, out T value)
        where T : unmanaged, IFixedBytes<T>
    {
        var digits = Digits(text);
        value = default;
        if (digits.Length != 2 * Unsafe.SizeOf<T>() || digits.ContainsAnyExcept(HexDigits))
        {
            return false;
        }

        Convert.FromHexString(digits, MemoryMarshal.AsBytes(new Span<T>(ref value)), out _, out _);
        return true;
    }

    internal static string WhyRefused<T>(ReadOnlySpan<char> text)
        where T : unmanaged
    {
        var digits = Digits(text);
        int expected = 2 * Unsafe.SizeOf<T>();
        if (digits.IndexOfAnyExcept(HexDigits) is >= 0 and var index)
        {
            int place = index + 1 + text.Length - digits.Length;
            return $"{typeof(T).Name} is hex, but character {place} is {Printable.Quote(digits[index].ToString())}.";
        }

        return digits.Length == expected
            ? $"The text has {expected} hex digits, but fails a check of {typeof(T).Name}'s own, such as a checksum."
            : $"{typeof(T).Name} takes {expected} hex digits, not {digits.Length}.";
    }

    private static ReadOnlySpan<char> Digits(ReadOnlySpan<char> text) =>
        text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : text;

    private static ArgumentException WrongLength<T>(ReadOnlySpan<byte> bytes)
        where T : unmanaged => new($"{typeof(T).Name} takes {Unsafe.SizeOf<T>()} bytes, not {bytes.Length}.", nameof(bytes));
}
