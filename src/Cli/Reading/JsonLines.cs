using System.Text;

namespace FuelCodegen.Cli;

/// <summary>Gathers the lines of one JSON document by counting brackets, so that a broken one does not take the next along.</summary>
internal sealed class JsonLines
{
    // The lines that are looked past are held in memory.
    private const int MaxBlankLines = 1000;

    private bool _hasTail;
    private int _depth;
    private bool _isInString;
    private bool _isEscaped;
    private char _lastToken;
    private int _lastWidth;
    private int _widest;
    private bool _endsInWord;

    private bool IsOpen => _depth > 0;

    public static bool Starts(string line) => line.AsSpan().TrimStart().TrimStart('\'') is ['{' or '[', ..] && !Printout.HasLabel(line);

    public static IEnumerable<Entry> Read(Line first, string text, LineReader lines)
    {
        var (document, place, problem) = Gather(first, text, lines);
        return problem is not null ? [Entry.Bad(place, problem)]
            : JsonEntries.Read(document.Trim().Trim('\'', ','), place, first.Number).Select(entry => entry with { IsAside = false });
    }

    /// <summary>Takes the lines up to the one that closes the brackets of <paramref name="text"/>.</summary>
    /// <param name="first">The line that has been taken.</param>
    /// <param name="text">Its text, from where the document starts.</param>
    /// <param name="lines">The lines that follow.</param>
    /// <param name="margin">What may stand before each line without being part of it.</param>
    /// <param name="hasTail">Whether other words may follow the document, whose brackets then do not count.</param>
    public static (string Document, string Place, string? Problem) Gather(
        Line first, string text, LineReader lines, string margin = "", bool hasTail = false)
    {
        int indent = Math.Max(0, first.Text!.Length - text.Length);
        var brackets = new JsonLines { _hasTail = hasTail };
        var document = new StringBuilder();
        long last = first.Number;
        brackets.Scan(text, document, indent);
        while (brackets.IsOpen && document.Length <= LineReader.MaxLength && lines.Peek() is { Text: { } whole } line)
        {
            bool hasMargin = margin != "" && whole.AsSpan().TrimStart().StartsWith(margin);
            string next = hasMargin ? whole.TrimStart()[margin.Length..].TrimStart() : whole;

            // An event goes on for as long as its margin does, and a blank line ends it.
            if (!hasMargin && (brackets.IsLeftFor(next, lines) || (margin != "" && string.IsNullOrWhiteSpace(whole))))
            {
                break;
            }

            lines.Take();
            brackets.Scan(next, document);
            last = string.IsNullOrWhiteSpace(next) ? last : line.Number;
        }

        string? problem = document.Length > LineReader.MaxLength ? $"the JSON is {LineReader.TooLong}"
            : brackets.IsOpen ? "the JSON is cut short: a bracket or a quote is not closed"
            : null;
        return (problem is null ? document.ToString() : "", Entry.Lines(first.Number, last), problem);
    }

    private static bool IsInWord(char c) => char.IsAsciiLetterOrDigit(c) || c is '-' or '+' or '.';

    /// <summary>Whether what comes after the next line is what must follow a value inside a document.</summary>
    private static bool GoesOnAfterNext(LineReader lines) =>
        lines.Ahead().Skip(1).Take(MaxBlankLines + 1).FirstOrDefault(line => line.Text is not { } text || !(string.IsNullOrWhiteSpace(text) || LineReader.IsRemark(text)))
            is { Text: { } after } && after.AsSpan().TrimStart() is [',' or ']' or '}', ..];

    /// <summary>Whether a line starts something new, which leaves this document unfinished.</summary>
    private bool IsLeftFor(string line, LineReader lines)
    {
        if (!line.StartsWith('{'))
        {
            // A wrapped string's line of zeros is a transaction too, but is as wide as the line before.
            return line.StartsWith('0') && !(_isInString && line.Length == _lastWidth) && HexEntries.IsExactlyOne(HexText.Parse(line).Digits);
        }

        if (_isInString || _lastToken is not ('[' or ',' or ':'))
        {
            return true;
        }

        // A whole object may be the value that is due, or the next document after one that was cut short.
        var alone = new JsonLines();
        alone.Scan(line, new StringBuilder());
        return alone is { _depth: 0, _lastToken: '}' } && !GoesOnAfterNext(lines);
    }

    private void Scan(string line, StringBuilder document, int indent = 0)
    {
        // A string cannot hold a line break, so one inside it was put there by whatever wrapped the text.
        // So was one inside a number or a literal, if the line is full; after a shorter line, a comma is missing.
        bool isSplit = _isInString || (_endsInWord && _lastWidth == _widest && line is [var start, ..] && IsInWord(start));
        document.Append(isSplit || document.Length == 0 ? "" : "\n").Append(line);
        (_lastWidth, _widest) = (indent + line.Length, Math.Max(_widest, indent + line.Length));
        int index = 0;
        for (; index < line.Length && (_isInString || line.AsSpan(index) is not ['/', '/', ..]); index++)
        {
            char c = line[index];
            if (_isInString)
            {
                (_isInString, _isEscaped) = (_isEscaped || c != '"', !_isEscaped && c == '\\');
            }
            else
            {
                _isInString = c == '"';
                _depth += c switch { '{' or '[' => 1, '}' or ']' => -1, _ => 0 };
                _lastToken = char.IsWhiteSpace(c) ? _lastToken : c;
                if (_hasTail && !IsOpen)
                {
                    return;
                }
            }
        }

        _endsInWord = index == line.Length && line is [.., var end] && IsInWord(end);
    }
}
