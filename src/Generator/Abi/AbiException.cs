using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Abi;

internal enum AbiFault
{
    Malformed,
    UnsupportedFormat,
    BadType,
    TooLarge,
}

/// <summary>Ends the reading of an ABI file at its first fault, so that a bad file gives one diagnostic.</summary>
/// <param name="message">What is wrong, as a clause. Text from the file goes through <see cref="Quote"/>.</param>
internal sealed class AbiException(AbiFault fault, TextSpan span, string message) : Exception(message)
{
    private const int MaxQuoted = 80;

    public AbiFault Fault => fault;

    public TextSpan Span => span;

    public static AbiException TooLarge(TextSpan span, string what, int limit) =>
        new(AbiFault.TooLarge, span, $"{what} than the limit of {limit.ToString("N0", CultureInfo.InvariantCulture)}");

    /// <summary>Makes foreign text short, and safe on a terminal and in a build log.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder("'");
        foreach (char c in text.Take(MaxQuoted))
        {
            quoted.Append(IsVisible(c) ? c.ToString() : $"\\u{(int)c:x4}");
        }

        return quoted.Append(text.Length > MaxQuoted ? "...'" : "'").ToString();
    }

    private static bool IsVisible(char c) => char.GetUnicodeCategory(c) is not (UnicodeCategory.Control or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.Surrogate);
}
