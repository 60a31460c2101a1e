using System.Buffers;

namespace FuelCodegen.Cli;

/// <summary>The digits of a line of hex, without the 0x, quotes, commas and spaces that come with it.</summary>
/// <param name="HasPrefix">Whether it had a 0x, which only the start of a transaction has.</param>
/// <param name="Problem">Why the line is not hex, if it is not.</param>
internal readonly record struct HexText(string Digits, bool HasPrefix, string? Problem = null)
{
    public const string Bech32 = "a bech32 address (fuel1...)";

    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");
    private static readonly SearchValues<char> Spaces = SearchValues.Create(" \t\r\n\u00a0\u202f\u3000\u200b\uFEFF");
    private static readonly SearchValues<char> Around = SearchValues.Create(" \t\r\n\u00a0\u202f\u3000\u200b\uFEFF\"'`\u2018\u2019\u201c\u201d,;");

    /// <summary>Whether it starts as a transaction does, with the zeros of a small tag.</summary>
    public bool StartsWithTag => Digits.StartsWith("000000000000000", StringComparison.Ordinal);

    public bool IsBlank => this is { Digits: "", HasPrefix: false, Problem: null };

    /// <summary>Whether it could go on from the line before.</summary>
    public bool IsPiece => this is { Digits.Length: > 0, HasPrefix: false, Problem: null };

    public static HexText Parse(ReadOnlySpan<char> line)
    {
        int start = line.IndexOfAnyExcept(Around);
        if (start < 0 || LineReader.IsRemark(line))
        {
            return new HexText("", HasPrefix: false);
        }

        // One line that was picked out of an indented reply.
        if (line[start..].StartsWith(GraphQl.Payload) && line.IndexOf(':') + 1 is > 0 and var value
            && line[value..].IndexOfAnyExcept(Around) is >= 0 and var skipped)
        {
            start = value + skipped;
        }

        // PostgreSQL prints bytes after \x, and a shell continues a line after \.
        bool hasPrefix = line[start..] is ['0' or '\\', 'x' or 'X', ..];
        int end = line.LastIndexOfAnyExcept(Around) + 1;
        start += hasPrefix ? 2 : 0;
        var text = line[start..end].TrimEnd('\\');
        if (!text.ContainsAnyExcept(HexDigits))
        {
            return new HexText(text.ToString(), hasPrefix);
        }

        for (int index = 0; index < text.Length; index++)
        {
            if (!HexDigits.Contains(text[index]) && !Spaces.Contains(text[index]))
            {
                return new HexText("", hasPrefix, $"character {start + index + 1} is {Name(text[index])}, which is no hex digit{Hint(text, index)}");
            }
        }

        return new HexText(string.Concat(text.ToString().Where(char.IsAsciiHexDigit)), hasPrefix);
    }

    public static bool IsBech32(ReadOnlySpan<char> text) => text.StartsWith("fuel1", StringComparison.OrdinalIgnoreCase);

    public Entry ToEntry(string place) =>
        Problem is not null ? Entry.Bad(place, Problem)
        : Digits.Length % 2 != 0 ? new Entry(place, Convert.FromHexString(Digits.AsSpan(..^1)), $"an odd number of hex digits ({Digits.Length}), so one is missing or extra")
        : new Entry(place, Convert.FromHexString(Digits));

    private static string Name(char c) => char.IsBetween(c, '!', '~') ? $"'{c}'" : $"U+{(int)c:X4}";

    private static string Hint(ReadOnlySpan<char> text, int index) =>
        text.StartsWith("AAAAAAAAA") ? "; this looks like base64, so decode that first"
        : IsBech32(text) ? $"; this is {Bech32}, not a transaction"
        : text[index..] is ['\u2026', ..] or ['.', '.', '.', ..] ? "; the text seems to have been shortened for display"
        : index > 0 && text[(index - 1)..] is ['0', 'x', ..] ? "; put each transaction on a line of its own"
        : "";
}
