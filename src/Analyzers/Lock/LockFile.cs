using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>The text of WireLayouts.txt. Users keep these files for good: whatever format 1 could say must go on meaning the same.</summary>
/// <param name="Preamble">The comments above the format line.</param>
/// <param name="Postscript">The comments below the last entry.</param>
internal sealed record LockFile(IReadOnlyList<string> Preamble, IReadOnlyList<LockEntry> Entries, IReadOnlyList<string> Postscript)
{
    public const string Name = "WireLayouts.txt";
    public const string AcceptProperty = "AcceptWireLayouts";
    public const string AcceptCommand = $"dotnet build -p:{AcceptProperty}=true";

    private const string Format = "format 1";
    private const string Referenced = " (referenced)";
    private const string Unknown = "?";

    private static readonly string[] Introduction =
    [
        "# What this project's types put on the wire. The build fails if the code differs.",
        $"# To accept a change: {AcceptCommand}",
        "# The two numbers are the offset and size of a member's static part.",
    ];

    private static readonly Regex MergeMarker = new(@"^(<{7}|={7}|>{7}|\|{7})");
    private static readonly Regex Heading = new(@"^([a-z]+)\s+([\w(][^:]*?)( \(referenced\))?$");
    private static readonly Regex Row = new(@"^\s+(?:([0-9]{1,10}|\?)\s+([0-9]{1,10}|\?)\s+)?([^\s0-9?][^:]*):\s+(.+)$");

    /// <summary>Why the file cannot be read, and on which line from 0. The rest is then empty.</summary>
    public (int Line, string Reason)? Fault { get; private init; }

    public static bool IsLock(string? path) => string.Equals(Path.GetFileName(path), Name, StringComparison.OrdinalIgnoreCase);

    public static LockFile Parse(SourceText text)
    {
        var lines = text.Lines.Select(line => line.ToString().TrimStart('\uFEFF').TrimEnd()).ToList();
        return lines.FindIndex(MergeMarker.IsMatch) is >= 0 and var marker
            ? Refused(marker, "it has the markers of an unfinished merge; keep either side, then accept what the merged code changes")
            : Parse(lines);
    }

    public string Render(string newLine)
    {
        var text = new StringBuilder();
        Add([.. Preamble, Format]);
        foreach (var entry in Entries.OrderBy(entry => entry.Name, StringComparer.Ordinal).ThenBy(entry => entry.Kind, StringComparer.Ordinal))
        {
            Add(["", .. entry.Comments, entry.Key + (entry.IsReferenced ? Referenced : ""), .. entry.Lines.Select(Render)]);
        }

        Add(Postscript.Count > 0 ? ["", .. Postscript] : []);
        return text.ToString();

        void Add(List<string> lines) => lines.ForEach(line => text.Append(line).Append(newLine));
    }

    private static LockFile Parse(List<string> lines)
    {
        List<string>? preamble = null;
        List<string> comments = [];
        Dictionary<string, LockEntry> entries = [];
        (List<LockLine> Lines, List<string> Comments)? open = null;
        foreach (var (line, number) in lines.Select((line, number) => (line, number)).Where(pair => pair.line.Length > 0))
        {
            if (line.TrimStart()[0] == '#')
            {
                comments.Add(line.TrimStart());
            }
            else if (preamble is null)
            {
                if (line != Format)
                {
                    return Refused(number, Regex.IsMatch(line, "^format [0-9]+$")
                        ? $"it has {line}, and this version of FuelCodegen reads {Format}; update the package"
                        : $"it must start with '{Format}'; restore it, or empty it to start again");
                }

                (preamble, comments) = (comments, []);
            }
            else if (Heading.Match(line) is { Success: true, Groups: var heading })
            {
                (open, comments) = (([], comments), []);
                var entry = new LockEntry(heading[1].Value, heading[2].Value, open.Value.Lines) { IsReferenced = heading[3].Success, Comments = open.Value.Comments, LineNumber = number };
                if (entries.TryGetValue(entry.Key, out var twin))
                {
                    return Refused(number, $"it has this entry on line {twin.LineNumber + 1} too; remove one");
                }

                entries.Add(entry.Key, entry);
            }
            else if (open is { } current && Row.Match(line) is { Success: true, Groups: var row })
            {
                current.Lines.Add(new LockLine(row[3].Value, row[4].Value) { Place = row[1].Success ? new Place(Number(row[1].Value), Number(row[2].Value)) : null });
                current.Comments.AddRange(comments);
                comments.Clear();
            }
            else
            {
                return Refused(number, "this line is neither a heading, such as 'canonical Shop.Order', nor an indented member below one, such as 'Id: u64'; correct or remove it");
            }
        }

        return preamble is null ? new LockFile([.. Introduction, .. comments], [], []) : new LockFile(preamble, [.. entries.Values], comments);
    }

    private static LockFile Refused(int line, string reason) => new([], [], []) { Fault = (line, reason) };

    private static int? Number(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static string Render(LockLine line) => line.Place is { } place ? $" {Figure(place.Offset),5} {Figure(place.Size),5}  {line.Text}" : $"  {line.Text}";

    private static string Figure(int? number) => number?.ToString(CultureInfo.InvariantCulture) ?? Unknown;
}
