using System.Text;

namespace FuelCodegen.Cli;

/// <summary>Gathers the lines of one JSON document by counting brackets, so that a broken one does not take the next along.</summary>
internal sealed class JsonLines
{
    private int _depth;
    private bool _isInString;
    private bool _isEscaped;

    private bool IsOpen => _depth > 0;

    public static bool Starts(string line) => line.AsSpan().TrimStart().TrimStart('\'') is ['{' or '[', ..];

    public static IEnumerable<Entry> Read(Line first, string text, LineReader lines)
    {
        var brackets = new JsonLines();
        var document = new StringBuilder();
        bool isObject = text.AsSpan().TrimStart().StartsWith('{');
        long last = first.Number;
        brackets.Scan(text, document);
        while (brackets.IsOpen && document.Length <= LineReader.MaxLength && lines.Peek() is { Text: { } next } line && !brackets.IsLeftFor(next, text, isObject))
        {
            lines.Take();
            brackets.Scan(next, document);
            (text, last) = string.IsNullOrWhiteSpace(next) ? (text, last) : (next, line.Number);
        }

        string place = Entry.Lines(first.Number, last);
        return document.Length > LineReader.MaxLength ? [Entry.Bad(place, $"the JSON is {LineReader.TooLong}")]
            : brackets.IsOpen ? [Entry.Bad(place, "the JSON is cut short: a bracket or a quote is not closed")]
            : JsonEntries.Read(document.ToString().Trim().Trim('\'', ','), place, first.Number);
    }

    /// <summary>Whether a line starts something new, which leaves this document unfinished.</summary>
    private bool IsLeftFor(string line, string previous, bool isObject)
    {
        if (!line.StartsWith('{'))
        {
            return line.StartsWith('0') && HexEntries.IsExactlyOne(HexText.Parse(line).Digits);
        }

        var alone = new JsonLines();
        alone.Scan(line, new StringBuilder());
        bool expectsValue = !_isInString && previous.AsSpan().TrimEnd() is [.., '[' or ',' or ':'];
        return !expectsValue || (isObject && !alone.IsOpen && line.AsSpan().TrimEnd().EndsWith('}'));
    }

    private void Scan(string line, StringBuilder document)
    {
        // A string cannot hold a line break, so one inside it was put there by whatever wrapped the text.
        document.Append(_isInString || document.Length == 0 ? "" : "\n").Append(line);
        for (int index = 0; index < line.Length && (_isInString || line.AsSpan(index) is not ['/', '/', ..]); index++)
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
            }
        }
    }
}
