using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>
/// Finds the transactions in JSON: this tool's own, Rust's, the TypeScript SDK's, GraphQL, bytes, or a list of any of these or of hex.
/// </summary>
internal static partial class JsonEntries
{
    private static readonly JsonReaderOptions Options = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <summary>An object whose first name has no double quotes: as Node or Rust prints one, or a GraphQL query.</summary>
    [GeneratedRegex(@"\A[\[\s]*\{\s*['A-Za-z_]")]
    private static partial Regex Printed { get; }

    public static IEnumerable<Entry> Read(string text, string place, long firstLine) => Read(text, place, firstLine, int.MaxValue, out _);

    /// <summary>Reads one value that other words may follow.</summary>
    public static IEnumerable<Entry> ReadFirst(string text, string place, long firstLine, out string rest) =>
        Read(text, place, firstLine, 1, out rest);

    /// <summary>A parser's message, with its place counted from 1 as an editor does, and not from 0.</summary>
    public static string Describe(JsonException error, long firstLine = 1) => error.LineNumber is { } line
        ? $"bad JSON at line {firstLine + line}, column {error.BytePositionInLine + 1}: {error.Message.Split(" LineNumber:")[0]}"
        : error.Message;

    private static IEnumerable<Entry> Read(string text, string place, long firstLine, int values, out string rest, bool isQuoted = false)
    {
        rest = "";
        var entries = new List<Entry>();
        try
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            var reader = new Utf8JsonReader(bytes, Options);
            for (; values > 0 && reader.Read(); values--)
            {
                using var document = JsonDocument.ParseValue(ref reader);
                entries.AddRange(Find(document.RootElement, place, isQuoted));
            }

            rest = Encoding.UTF8.GetString(bytes.AsSpan((int)reader.BytesConsumed));
        }
        catch (JsonException error)
        {
            string problem = Describe(error, firstLine);
            entries.AddRange(entries.Count == 0 ? FindInPrinted(text, place, problem) : [Entry.Bad(place, problem)]);
        }
        catch (InvalidOperationException)
        {
            entries.Add(Entry.Bad(place, "the JSON has a string that is not valid Unicode"));
        }

        return entries.Count == 1 ? entries : entries.Select((entry, index) => entry with { Place = $"{place}, item {index + 1}" });
    }

    private static IEnumerable<Entry> FindInPrinted(string text, string place, string whyNotJson)
    {
        const string Advice =
            "this is a printed object with no transaction's hex in it; give the hex, or JSON from JSON.stringify or serde_json";
        return Printed.IsMatch(text) ? GraphQl.InText(text, place).DefaultIfEmpty(Entry.Bad(place, Advice) with { IsAside = true })
            : ByteLists.Starts(text) && !ByteLists.LacksAComma(text) ? [ByteLists.Read("", text, place)]
            : [Entry.Bad(place, whyNotJson)];
    }

    private static IEnumerable<Entry> Find(JsonElement json, string place, bool isQuoted) => json.ValueKind switch
    {
        JsonValueKind.String => [HexText.Parse(json.GetString()).ToEntry(place)],
        _ when ByteLists.Is(json) => [ByteLists.Read(json, place)],
        JsonValueKind.Array => json.EnumerateArray().SelectMany(element => Find(element, place, isQuoted)),
        JsonValueKind.Object when json.Has("type") && json.Field("policies").ValueKind == JsonValueKind.Object => [ReadOwn(json, place)],
        JsonValueKind.Object => FindInObject(json, place, isQuoted),
        _ => [Entry.Bad(place, "expected a transaction, as a JSON object or a string of hex")],
    };

    private static List<Entry> FindInObject(JsonElement json, string place, bool isQuoted)
    {
        // Whoever pastes an error that repeats its request has read the error, and wants the transaction.
        List<Entry> requested = [.. GraphQl.InRequests(json, place)];
        List<Entry> carried = [.. requested, .. GraphQl.InReplies(json, place), .. requested is [] ? GraphQl.Errors(json, place) : []];
        return carried is not [] ? carried
            : FindWithin(json, place, isQuoted).ToList() is [_, ..] found ? found
            : json.Has("type") ? [ReadOwn(json, place)]
            : [Entry.Bad(place, WhyEmpty(json)) with { IsAside = true }];
    }

    /// <summary>Other tools' JSON at any depth, even inside one level of string, as where a logger has quoted an error.</summary>
    private static IEnumerable<Entry> FindWithin(JsonElement json, string place, bool isQuoted) =>
        SdkRequest.Is(json) ? [SdkRequest.Read(json, place)]
        : RustJson.Is(json) ? [RustJson.Read(json, place)]
        : !isQuoted && json.Text() is { } text && text.IndexOf("{\"", StringComparison.Ordinal) is >= 0 and var start
            ? Read(text[start..], place, firstLine: 1, values: 1, out _, isQuoted: true).Where(entry => !entry.IsAside)
        : json.Children().SelectMany(child => FindWithin(child, place, isQuoted));

    private static Entry ReadOwn(JsonElement json, string place) => Entry.Of(place, json, () => Transaction.FromJson(json));

    private static string WhyEmpty(JsonElement json) =>
        json.Has("data") ? $"the GraphQL reply has no {GraphQl.Payload}: the query did not ask for it, or the node has no such transaction"
        : json.Has("query") || json.Has("request") ? "the GraphQL request sends no transaction"
        : $"the JSON has neither a transaction's \"type\" nor a \"{GraphQl.Payload}\", and is not Rust's JSON of a transaction";
}
