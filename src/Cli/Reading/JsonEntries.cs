using System.Text;
using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>Finds the transactions in JSON: this tool's own, a node's GraphQL reply, a list of bytes, or a list of any of these or of hex.</summary>
internal static class JsonEntries
{
    public const string Payload = "rawPayload";

    private static readonly JsonReaderOptions Options = new() { AllowMultipleValues = true, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static IEnumerable<Entry> Read(string json, string place, long firstLine)
    {
        var entries = new List<Entry>();
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json), Options);
            while (reader.Read())
            {
                using var document = JsonDocument.ParseValue(ref reader);
                entries.AddRange(Find(document.RootElement, place));
            }
        }
        catch (JsonException error)
        {
            entries.Add(Entry.Bad(place, Describe(error, firstLine)));
        }
        catch (InvalidOperationException)
        {
            entries.Add(Entry.Bad(place, "the JSON has a string that is not valid Unicode"));
        }

        return entries.Count == 1 ? entries : entries.Select((entry, index) => entry with { Place = $"{place}, item {index + 1}" });
    }

    /// <summary>A parser's message, with its place counted from 1 as an editor does, and not from 0.</summary>
    public static string Describe(JsonException error, long firstLine = 1) => error.LineNumber is { } line
        ? $"bad JSON at line {firstLine + line}, column {error.BytePositionInLine + 1}: {error.Message.Split(" LineNumber:")[0]}"
        : error.Message;

    private static IEnumerable<Entry> Find(JsonElement json, string place) => json.ValueKind switch
    {
        JsonValueKind.String => [HexText.Parse(json.GetString()).ToEntry(place)],
        JsonValueKind.Array when json.GetArrayLength() > 0 && json.EnumerateArray().All(IsByte) =>
            [new Entry(place, json.EnumerateArray().Select(number => number.GetByte()).ToArray())],
        JsonValueKind.Array when json.GetArrayLength() > 0 && json[0].ValueKind == JsonValueKind.Number =>
            [Entry.Bad(place, "the list holds something other than bytes, which are 0 to 255")],
        JsonValueKind.Array => json.EnumerateArray().SelectMany(element => Find(element, place)),
        JsonValueKind.Object => FindInObject(json, place),
        _ => [Entry.Bad(place, "expected a transaction, as a JSON object or a string of hex")],
    };

    private static List<Entry> FindInObject(JsonElement json, string place)
    {
        var entries = Payloads(json)
            .Select(payload => payload.ValueKind == JsonValueKind.String ? HexText.Parse(payload.GetString()).ToEntry(place) : Entry.Bad(place, $"{Payload} is not a string of hex"))
            .ToList();
        if (json.TryGetProperty("errors", out var errors) && errors.ValueKind == JsonValueKind.Array)
        {
            entries.AddRange(errors.EnumerateArray().Select(error =>
                Entry.Bad(place, $"the GraphQL reply has an error: {(error.ValueKind == JsonValueKind.Object && error.TryGetProperty("message", out var message) ? message : error)}")));
        }

        return entries.Count > 0 ? entries : [json.TryGetProperty("type", out _) ? Encode(json, place) : Entry.Bad(place, WhyEmpty(json))];
    }

    private static string WhyEmpty(JsonElement json) => json.TryGetProperty("data", out _)
        ? $"the GraphQL reply has no {Payload}: the query did not ask for it, or the node has no such transaction"
        : $"the JSON has neither a transaction's \"type\" nor a \"{Payload}\"";

    private static Entry Encode(JsonElement json, string place)
    {
        try
        {
            return new Entry(place, Canonical.Encode(Transaction.FromJson(json)));
        }
        catch (Exception error) when (error is JsonException or EncodeException)
        {
            return Entry.Bad(place, error.Message);
        }
    }

    private static IEnumerable<JsonElement> Payloads(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => json.EnumerateObject().SelectMany(field => field.NameEquals(Payload) ? [field.Value] : Payloads(field.Value)),
        JsonValueKind.Array => json.EnumerateArray().SelectMany(Payloads),
        _ => [],
    };

    private static bool IsByte(JsonElement json) => json.ValueKind == JsonValueKind.Number && json.TryGetByte(out _);
}
