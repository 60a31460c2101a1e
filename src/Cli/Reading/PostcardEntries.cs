using System.Text;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>Reads transactions in Postcard, as a node stores them.</summary>
internal static class PostcardEntries
{
    public static bool IsExactlyOne(ReadOnlySpan<byte> bytes) => LengthOf(bytes) == bytes.Length;

    /// <summary>The length of the transaction that the bytes start with, if they start with one.</summary>
    public static int? LengthOf(ReadOnlySpan<byte> bytes) =>
        Postcard.TryDecode<Transaction>(bytes, out _, out int length, out _, DecodeOptions.Lenient) ? length : null;

    /// <summary>Takes one transaction's hex: a line, or the run of equally wide lines that completes it.</summary>
    public static Entry ReadHex(Line first, HexText start, LineReader lines)
    {
        var digits = new StringBuilder(start.Digits);
        var (last, width) = (first, first.Text!.Length);
        while (start.Problem is null && digits.Length <= LineReader.MaxLength && last.Text!.Length >= width - HexEntries.PrefixWidth
            && (digits.Length > 2 * HexEntries.MaxProbedBytes || IsCutShort(digits.ToString()))
            && lines.Peek() is { Text: { } text } line && text.Length <= width + HexEntries.PrefixWidth
            && HexText.Parse(text) is { IsPiece: true } piece && !IsExactlyOne(piece))
        {
            digits.Append(piece.Digits);
            last = line;
            lines.Take();
        }

        return (start with { Digits = digits.ToString() }).ToEntry(Entry.Lines(first.Number, last.Number));
    }

    /// <summary>The entry with its transaction in canonical bytes, which is what the commands work on.</summary>
    public static Entry ToCanonical(Entry entry, DecodeOptions options)
    {
        var bytes = entry.Bytes.Span;
        if (entry.IsCanonical || entry.Problem is not null)
        {
            return entry.IsCanonical ? entry : entry with { Bytes = default };
        }

        if (!Postcard.TryDecode<Transaction>(bytes, out var transaction, out DecodeException? error, options))
        {
            string hint =
                Canonical.TryValidate<Transaction>(bytes, out _) ? $"; these are canonical bytes, so leave out {InputOptions.FromPostcard}"
                : LengthOf(bytes) is not null ? "; Rust accepts this, and so does --lenient"
                : "";
            return Entry.Bad(entry.Place, $"as Postcard: {error.Message}{hint}");
        }

        int ignored = bytes.Length - Postcard.SizeOf(transaction);
        string? warning = ignored > 0 ? $"--lenient ignored {Entry.Count(ignored)} after the transaction or in overlong numbers" : null;
        return Entry.Of(entry.Place, () => transaction) with { Warning = warning };
    }

    // A line of zeros can be an empty Script, but is far more often a piece.
    private static bool IsExactlyOne(HexText line) =>
        line.Digits.Length % 2 == 0 && line.Digits.AsSpan().ContainsAnyExcept('0') && IsExactlyOne(Convert.FromHexString(line.Digits));

    private static bool IsCutShort(string digits) =>
        digits.Length % 2 != 0
        || (!Postcard.TryDecode<Transaction>(Convert.FromHexString(digits), out _, out DecodeException? error, DecodeOptions.Lenient)
            && error.Kind == DecodeErrorKind.UnexpectedEnd);
}
