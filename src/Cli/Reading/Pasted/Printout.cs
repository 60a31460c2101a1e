using System.Text.RegularExpressions;

namespace FuelCodegen.Cli;

/// <summary>
/// Reads lines that are neither hex nor JSON, but hold a transaction among other words: an error, a line of a log, a curl command,
/// a subscription's events, a bare GraphQL query, or a printed array.
/// </summary>
internal sealed partial class Printout(LineReader lines)
{
    private const string EventData = "data:";

    // The transactions of the error that is being read. Node prints them again among its properties.
    private List<Entry> _latest = [];

    /// <summary>The other fields of an event, a stack's frames, and the rest of a curl command.</summary>
    [GeneratedRegex(@"^\s+at \S|^\s*(?::|(?:event|id|retry):|data:\s*$|(?:\$ )?curl(?:\.exe)?\s|--?[A-Za-z]|Node\.js v\d)")]
    private static partial Regex Chatter { get; }

    [GeneratedRegex(@"^\s+at \S")]
    private static partial Regex Frame { get; }

    [GeneratedRegex(@"^(?:file://|/|[A-Za-z]:\\).*:\d+$")]
    private static partial Regex SourcePlace { get; }

    /// <summary>Enough digits for a transaction, which must never be passed over in silence.</summary>
    [GeneratedRegex("[0-9a-fA-F]{160}")]
    private static partial Regex LongHex { get; }

    /// <summary>A time, a level or a place in brackets, as starts a line of a log; or Go's type of a slice.</summary>
    [GeneratedRegex("""^\s*(?:\[[^\[\]{}"',]{0,200}[:A-Za-z][^\[\]{}"',]{0,200}\]\s*[^\s,]|\[\][a-z])""")]
    private static partial Regex BracketedLabel { get; }

    // An error's own words may have braces, so the start of JSON is looked for first.
    [GeneratedRegex("""\[?\{\s*\\?"(?!")""")]
    private static partial Regex JsonOpener { get; }

    [GeneratedRegex("""\{|<Buffer |\[(?=\s*(?:$|["'{]|(?:0x)?[0-9a-f]{1,3}(?:u8)?(?:[\s,]|$)))|0(?<=^\s*["']?0)(?=(?:,\s*\d{1,3}){8})""")]
    private static partial Regex Opener { get; }

    [GeneratedRegex("""\\(["\\])""")]
    private static partial Regex Escape { get; }

    public static bool HasLabel(string line) => BracketedLabel.IsMatch(line);

    /// <summary>Where the part of a line starts that may hold transactions, if there is such a part.</summary>
    public static int? FindOpening(string line)
    {
        var opener = JsonOpener.Match(line) is { Success: true } json ? json : Opener.Match(line);
        return opener.Success && !LongHex.IsMatch(line.AsSpan(0, opener.Index)) ? opener.Index : null;
    }

    /// <summary>The entries that start in a line, or null if it is no part of a printout.</summary>
    public IEnumerable<Entry>? Read(Line line, string text)
    {
        if (SkipThrower(text))
        {
            return [];
        }

        if (FindOpening(text) is not { } start)
        {
            _latest = IsFrame(text) ? _latest : [];
            bool isChatter = Chatter.IsMatch(text) || (text.Contains("Error", StringComparison.Ordinal) && IsFrame(lines.Peek()?.Text));
            return isChatter && !LongHex.IsMatch(text) ? [] : null;
        }

        bool isEvent = text.AsSpan().TrimStart().StartsWith(EventData);

        // JSON that was printed inside a string has its quotes escaped.
        string opening = text.AsSpan(start).TrimStart('[').StartsWith("{\\\"") ? Escape.Replace(text[start..], "$1") : text[start..];
        var (document, place, problem) = JsonLines.Gather(line, opening, lines, isEvent ? EventData : "", hasTail: true);
        List<Entry> entries = problem is null ? [.. Find(text[..start], document, place, line.Number)] : [Entry.Bad(place, problem)];
        if (IsFrame(text))
        {
            return _latest.Exists(entry => !entry.IsAside) ? entries.Where(IsNew) : entries;
        }

        _latest = entries;
        return isEvent ? entries : entries.Select(entry => entry with { IsAside = entry.IsAside && IsFrame(lines.Peek()?.Text) });
    }

    private static bool IsFrame(string? line) => line is not null && Frame.IsMatch(line);

    private static IEnumerable<Entry> Find(string label, string document, string place, long firstLine)
    {
        if (ByteLists.Starts(document))
        {
            return [ByteLists.Read(label, document, place)];
        }

        var entries = JsonEntries.ReadFirst(document, place, firstLine, out string rest);
        return LongHex.IsMatch(rest)
            ? [.. entries, Entry.Bad(place, "hex follows the JSON; put each transaction on a line of its own")]
            : entries;
    }

    private bool IsNew(Entry entry) => entry.Problem is null && !_latest.Exists(seen => seen.Bytes.Span.SequenceEqual(entry.Bytes.Span));

    // Above an error that nothing caught, Node prints the place and the line that threw it, and a caret.
    private bool SkipThrower(string text)
    {
        bool isThrower = SourcePlace.IsMatch(text)
            && lines.Ahead().Take(2).ToList() is [{ Text: { } source }, { Text: { } caret }]
            && caret.Trim() is ['^', ..] && !LongHex.IsMatch(source);
        if (isThrower)
        {
            lines.Take();
            lines.Take();
        }

        return isThrower;
    }
}
