using System.Buffers;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>
/// Reads one transaction in hex, which may be wrapped over several lines. The hard part is to tell a wrapped transaction
/// from one that is cut short, so that a bad line does not take the good ones after it along.
/// </summary>
internal sealed class HexEntries
{
    // Each look for the end starts from the first byte. Past this size, only the layout of the lines ends a transaction.
    public const int MaxProbedBytes = 256 * 1024;

    // A quote and a 0x take the place of digits on the first line.
    public const int PrefixWidth = 3;

    // No transaction is this short, so such lines are pieces.
    private const int NarrowWidth = 158;

    private readonly ArrayBufferWriter<byte> _bytes = new();
    private string _oddDigit = "";
    private int _lastWidth;
    private int _widthBefore;

    private HexEntries(string digits) => Append(digits);

    public static Entry Read(Line first, HexText start, LineReader lines)
    {
        var alone = start.ToEntry(Entry.Lines(first.Number, first.Number));
        bool mayBeWrapped = start.HasPrefix || start.Digits.StartsWith("00", StringComparison.Ordinal);
        if (start.Problem is not null || !mayBeWrapped || (alone.Problem is null && Fault(alone.Bytes.Span) is null))
        {
            return alone;
        }

        long end = EndOfWrapped(first, start, lines) ?? first.Number;
        var joined = new HexEntries(start.Digits);
        long last = first.Number;
        while (!joined.IsWhole() && lines.Peek() is { Text: { } text } line && HexText.Parse(text) is var next
            && (line.Number <= end || joined.IsContinuedBy(next, isSecond: last == first.Number)))
        {
            lines.Take();
            joined.Append(next.Digits);
            last = line.Number;
            if (2L * joined._bytes.WrittenCount > LineReader.MaxLength)
            {
                return Entry.Bad(Entry.Lines(first.Number, last), $"the hex is {LineReader.TooLong}");
            }
        }

        return (start with { Digits = Convert.ToHexString(joined._bytes.WrittenSpan) + joined._oddDigit }).ToEntry(Entry.Lines(first.Number, last));
    }

    /// <summary>Whether the digits are one whole transaction, and no more.</summary>
    public static bool IsExactlyOne(string digits) => digits.Length % 2 == 0 && IsExactlyOne(Convert.FromHexString(digits));

    /// <summary>
    /// The last line of the run of equally wide lines that make exactly one transaction, if they do. A piece with many zeros
    /// can be a whole transaction by itself, so only the end of the run tells that it is a piece.
    /// </summary>
    private static long? EndOfWrapped(Line first, HexText start, LineReader lines)
    {
        var joined = new HexEntries(start.Digits);
        int width = first.Text!.Length;
        foreach (var line in lines.Ahead())
        {
            if (line.Text is not { } text || text.Length > width + PrefixWidth || HexText.Parse(text) is not { IsPiece: true } piece)
            {
                break;
            }

            joined.Append(piece.Digits);
            if (Fault(joined._bytes.WrittenSpan) != DecodeErrorKind.UnexpectedEnd)
            {
                return joined._oddDigit.Length == 0 && IsExactlyOne(joined._bytes.WrittenSpan) ? line.Number : null;
            }

            if (text.Length < width - PrefixWidth || joined._bytes.WrittenCount > MaxProbedBytes)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>What keeps the bytes from starting with a whole transaction, if anything does.</summary>
    private static DecodeErrorKind? Fault(ReadOnlySpan<byte> bytes) =>
        Canonical.TryValidate<Transaction>(bytes, out var error, DecodeOptions.Lenient) ? null : error.Kind;

    private static bool IsExactlyOne(ReadOnlySpan<byte> bytes) =>
        Canonical.TryDecode<Transaction>(bytes, out _, out int consumed, out _, DecodeOptions.Lenient) && consumed == bytes.Length;

    private bool IsWhole() => _oddDigit.Length == 0 && _bytes.WrittenCount <= MaxProbedBytes && Fault(_bytes.WrittenSpan) is null;

    private bool IsContinuedBy(HexText next, bool isSecond)
    {
        if (!next.IsPiece)
        {
            return false;
        }

        if (!next.StartsWithTag)
        {
            return true;
        }

        // Zeros start a transaction, but many a word inside one too. Wrapped lines are all as wide, up to the last.
        if (!isSecond)
        {
            return _lastWidth + PrefixWidth >= _widthBefore && (next.Digits.Length <= _lastWidth || !IsExactlyOne(next.Digits));
        }

        bool looksWrapped = Math.Max(_lastWidth, next.Digits.Length) <= NarrowWidth
            || (Math.Abs(next.Digits.Length - _lastWidth) <= PrefixWidth && Fault(_bytes.WrittenSpan) == DecodeErrorKind.UnexpectedEnd);
        return !IsExactlyOne(next.Digits) && (looksWrapped || IsExactlyOne(Convert.ToHexString(_bytes.WrittenSpan) + _oddDigit + next.Digits));
    }

    private void Append(string digits)
    {
        (_widthBefore, _lastWidth) = (_lastWidth, digits.Length);
        digits = _oddDigit + digits;
        int even = digits.Length & ~1;
        _bytes.Write(Convert.FromHexString(digits.AsSpan(0, even)));
        _oddDigit = digits[even..];
    }
}
