using System.Text.Json;
using System.Text.RegularExpressions;

namespace FuelCodegen.Cli;

/// <summary>Finds the hex of transactions in what goes to a node and what comes back.</summary>
internal static partial class GraphQl
{
    public const string Payload = "rawPayload";

    // A node's arguments are tx and txs. The TypeScript SDK's variables for them are these.
    private static readonly string[] SdkVariables = ["encodedTransaction", "encodedTransactions"];

    /// <summary>A name that stands for transactions, with its value or list of values: hex in quotes, or a query's variables.</summary>
    [GeneratedRegex("""
        (?<![\w$])(?:txs?|encodedTransactions?|rawPayload)["']?\s*:(?>\s*\[?)
        (?:(?>\s*(?:\$(?<variable>\w+)|["'](?<hex>(?:0[xX])?[0-9a-fA-F][^"']*)["'](?<shortened>\.\.\.)?))(?!\s*:)(?>\s*,?))+
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Argument { get; }

    /// <summary>The transactions that replies carry, at any depth.</summary>
    public static IEnumerable<Entry> InReplies(JsonElement json, string place) => json.ValueKind == JsonValueKind.Object
        ? json.EnumerateObject()
            .SelectMany(field => field.NameEquals(Payload) ? [Read(field.Value, Payload, place)] : InReplies(field.Value, place))
        : json.Children().SelectMany(child => InReplies(child, place));

    /// <summary>The transactions that requests carry, at any depth: in their query, or in their variables.</summary>
    public static IEnumerable<Entry> InRequests(JsonElement json, string place)
    {
        string query = json.Field("query").Text() ?? "";
        if (query == "" && !json.Has("variables") && !SdkVariables.Any(name => json.Has(name)))
        {
            return json.Children().SelectMany(child => InRequests(child, place));
        }

        var variables = json.Has("variables") ? json.Field("variables") : json;
        return InText(query, place).Concat(
            from name in Captures(query, "variable").Union([.. SdkVariables, "tx", "txs"])
            where variables.Has(name)
            let value = variables.Field(name)
            from hex in value.ValueKind == JsonValueKind.Array ? value.Children() : [value]
            select Read(hex, $"the variable {name}", place));
    }

    /// <summary>The transactions in text that is not JSON: a bare query, or a request or reply as Node prints objects.</summary>
    public static IEnumerable<Entry> InText(string text, string place) => Argument.Matches(text).SelectMany(match =>
        match.Groups["shortened"].Success
            ? [Entry.Bad(place, "the hex was shortened for display; print it by itself")]
            : match.Groups["hex"].Captures.Select(hex => Read(hex.Value, place)));

    public static IEnumerable<Entry> Errors(JsonElement reply, string place) =>
        from error in reply.Field("errors").ValueKind == JsonValueKind.Array ? reply.Field("errors").Children() : []
        select Entry.Bad(place, $"the GraphQL reply has an error: {error.Field("message").Text() ?? $"{error}"}");

    private static IEnumerable<string> Captures(string text, string group) =>
        Argument.Matches(text).SelectMany(match => match.Groups[group].Captures).Select(capture => capture.Value);

    private static Entry Read(JsonElement json, string name, string place) =>
        json.Text() is { } hex ? Read(hex, place) : Entry.Bad(place, $"{name} is not a string of hex");

    private static Entry Read(string hex, string place) => HexText.Parse(hex).ToEntry(place) with { IsCanonical = true };
}
