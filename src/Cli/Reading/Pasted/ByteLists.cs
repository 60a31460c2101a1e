using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace FuelCodegen.Cli;

/// <summary>Reads bytes that are listed one by one: in JSON, or as JavaScript, Rust, Go and C# print them.</summary>
internal static partial class ByteLists
{
    private const string NotBytes = "the list holds something other than bytes, which are 0 to 255";

    // In either layout a transaction's first byte is at most 5.
    [GeneratedRegex(@"\A[\[{<]?\s*(?:Buffer\s+)?(?:0x)?0?[0-5](?:u8)?[\s,]+(?:0x)?[0-9a-f]{1,3}(?:u8)?[\s,]", RegexOptions.IgnoreCase)]
    private static partial Regex Start { get; }

    [GeneratedRegex(@"\.\.\.|…")]
    private static partial Regex Ellipsis { get; }

    // A browser's console lists an array's properties after its elements.
    [GeneratedRegex(@"\bbuffer:|[\]}>]")]
    private static partial Regex End { get; }

    [GeneratedRegex(@"(?:Array|Buffer)\(([0-9]{1,9})\)")]
    private static partial Regex StatedLength { get; }

    [GeneratedRegex(@"(?:0x)?(?<digits>[0-9a-f]+)(?:u8)?|[^\s,]", RegexOptions.IgnoreCase)]
    private static partial Regex Item { get; }

    [GeneratedRegex(@"\b0[0-9x]|[a-f]", RegexOptions.IgnoreCase)]
    private static partial Regex SignOfHex { get; }

    [GeneratedRegex(@"\d\s+\d")]
    private static partial Regex Neighbours { get; }

    public static bool Starts(string text) => Start.IsMatch(text);

    /// <summary>Whether only some numbers have a comma between them. Two without may be one that was wrapped.</summary>
    public static bool LacksAComma(string text) => text.Contains(',', StringComparison.Ordinal) && Neighbours.IsMatch(text);

    /// <summary>Reads a printed list. Its label is what stood before it, such as <c>Uint8Array(192)</c>.</summary>
    public static Entry Read(string label, string text, string place)
    {
        text = text.TrimStart('[', '{', '<').Replace("Buffer ", "", StringComparison.Ordinal);
        string items = End.Match(text) is { Success: true } end ? text[..end.Index] : text;
        if (Ellipsis.IsMatch(items))
        {
            return Entry.Bad(
                place, "the printed bytes were shortened for display; print them as hex instead, with hexlify in the TypeScript SDK");
        }

        var style = SignOfHex.IsMatch(items) ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        var bytes = new List<byte>();
        for (var item = Item.Match(items); item.Success; item = item.NextMatch())
        {
            if (!byte.TryParse(item.Groups["digits"].ValueSpan, style, CultureInfo.InvariantCulture, out byte value))
            {
                return Entry.Bad(place, NotBytes);
            }

            bytes.Add(value);
        }

        return StatedLength.Match(label) is { Success: true, Groups: [_, var stated] } && stated.Value != $"{bytes.Count}"
            ? Entry.Bad(place, $"the array is said to have {stated} bytes, and {bytes.Count} are listed")
            : new Entry(place, bytes.ToArray());
    }

    /// <summary>Whether JSON is a list of numbers, or what JSON.stringify makes of a Uint8Array or a Buffer.</summary>
    public static bool Is(JsonElement json) => ItemsOf(json).FirstOrDefault().ValueKind == JsonValueKind.Number;

    public static Entry Read(JsonElement json, string place) =>
        BytesOf(json) is { } bytes ? new Entry(place, bytes) : Entry.Bad(place, NotBytes);

    public static byte[]? BytesOf(JsonElement json) =>
        ItemsOf(json).All(item => item.ValueKind == JsonValueKind.Number && item.TryGetByte(out _))
            ? [.. ItemsOf(json).Select(item => item.GetByte())]
            : null;

    // A field that is not the next index gives an undefined item, which is no byte.
    private static IEnumerable<JsonElement> ItemsOf(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Array => json.EnumerateArray(),
        JsonValueKind.Object when json.Field("type").IsText("Buffer") && json.Field("data") is { ValueKind: JsonValueKind.Array } data =>
            ItemsOf(data),
        JsonValueKind.Object => json.EnumerateObject().Select((field, index) => field.NameEquals($"{index}") ? field.Value : default),
        _ => [default],
    };
}
