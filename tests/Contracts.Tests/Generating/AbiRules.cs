using System.Text.Json;
using FuelCodegen.Generator.Abi;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Contracts.Tests.Generating;

/// <summary>What must hold for any text that is given as an ABI file. The fuzzer checks it too.</summary>
internal static class AbiRules
{
    /// <summary>Our JSON reader agrees with System.Text.Json, and the ABI reader gives a program or a fault inside the text.</summary>
    /// <returns>The fault, if there is one.</returns>
    public static AbiFault? Check(string text)
    {
        var theirs = Theirs(text);
        var ours = Ours(text);
        Require(ours is null ? theirs is null : theirs is { } expected && Same(ours, expected), $"both JSON readers agree on {text}");
        try
        {
            AbiReader.Read(SourceText.From(text), CancellationToken.None);
            return null;
        }
        catch (AbiException fault)
        {
            Require(fault.Span.End <= text.Length && !fault.Message.Any(char.IsControl), "a fault has its place, and one line");
            return fault.Fault;
        }
    }

    private static void Require(bool condition, string rule)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"Broken rule: {rule}");
        }
    }

    private static JsonValue? Ours(string text)
    {
        try
        {
            return JsonParser.Parse(text, CancellationToken.None);
        }
        catch (AbiException)
        {
            return null;
        }
    }

    private static JsonElement? Theirs(string text)
    {
        try
        {
            var root =
                JsonElement.Parse(text.StartsWith('\uFEFF') ? text[1..] : text, new JsonDocumentOptions { MaxDepth = AbiLimits.JsonDepth });
            return RepeatsKey(root) ? null : root;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static bool RepeatsKey(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Array => json.EnumerateArray().Any(RepeatsKey),
        JsonValueKind.Object =>
            json.EnumerateObject().CountBy(NameOf).Any(key => key.Value > 1)
                || json.EnumerateObject().Any(member => RepeatsKey(member.Value)),
        _ => false,
    };

    private static bool Same(JsonValue ours, JsonElement theirs) => (ours.Kind, theirs.ValueKind) switch
    {
        (JsonKind.Object, JsonValueKind.Object) => ours.Members!.Count == theirs.GetPropertyCount()
            && theirs.EnumerateObject().All(member => ours.Members.TryGetValue(NameOf(member), out var value) && Same(value, member.Value)),
        (JsonKind.List, JsonValueKind.Array) =>
            ours.Items.Count == theirs.GetArrayLength() && ours.Items.Zip(theirs.EnumerateArray(), Same).All(same => same),
        (JsonKind.String, JsonValueKind.String) => ours.Scalar == Unescape(theirs.GetRawText()[1..^1]),
        _ => ours.Kind != JsonKind.String && ours.Scalar == theirs.GetRawText(),
    };

    private static string NameOf(JsonProperty member) =>
        Unescape(System.Text.Encoding.UTF8.GetString(System.Runtime.InteropServices.JsonMarshal.GetRawUtf8PropertyName(member)));

    // System.Text.Json will not unescape half a surrogate pair. JSON's escapes mean the same in a regular expression.
    private static string Unescape(string raw) => System.Text.RegularExpressions.Regex.Unescape(raw);
}
