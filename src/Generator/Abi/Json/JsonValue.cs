using System.Globalization;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Abi;

internal enum JsonKind
{
    Null,
    Boolean,
    Number,
    String,
    List,
    Object,
}

/// <summary>
/// A JSON value that knows its place. Asking it for something that it is not ends the reading with a fault at that place.
/// </summary>
/// <param name="span">A scalar's text, or the opening bracket of a list or object.</param>
/// <param name="key">The key of the value, or of the list that it is in.</param>
internal sealed class JsonValue(JsonKind kind, TextSpan span, string? key)
{
    public JsonKind Kind => kind;

    public TextSpan Span => span;

    /// <summary>A string unescaped, or another scalar as it is written.</summary>
    public string Scalar { get; init; } = "";

    public IReadOnlyList<JsonValue> Items { get; init; } = [];

    public IReadOnlyDictionary<string, JsonValue>? Members { get; init; }

    public JsonValue this[string name] => Find(name) ?? throw Malformed($"{Subject} lacks '{name}'");

    private string Subject => key is null ? "the file" : $"{(kind == JsonKind.Object ? "an entry of " : "")}{AbiException.Quote(key)}";

    /// <summary>An object's member. One that holds null counts as absent.</summary>
    public JsonValue? Find(string name) => AsObject().TryGetValue(name, out var value) && value.Kind != JsonKind.Null ? value : null;

    /// <summary>The items of a list that may be absent or null.</summary>
    public IReadOnlyList<JsonValue> ListAt(string name) => Find(name)?.AsList() ?? [];

    public IReadOnlyDictionary<string, JsonValue> AsObject() => Members ?? throw Expected("an object");

    public IReadOnlyList<JsonValue> AsList() => kind == JsonKind.List ? Items : throw Expected("a list");

    public string AsString() => kind == JsonKind.String ? Scalar : throw Expected("a string");

    public bool AsBoolean() => kind == JsonKind.Boolean ? Scalar == "true" : throw Expected("true or false");

    /// <summary>A whole number, which the compiler writes as a string where it may exceed 53 bits.</summary>
    public ulong AsNumber() => kind is JsonKind.Number or JsonKind.String && ParseNumber(Scalar) is { } number
        ? number
        : throw Expected("a whole number of at most 64 bits");

    public static ulong? ParseNumber(string digits) =>
        digits.All(c => c is >= '0' and <= '9') && ulong.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ulong number)
            ? number
            : null;

    public AbiException Malformed(string message) => new(AbiFault.Malformed, span, message);

    private AbiException Expected(string what)
    {
        string found = kind switch
        {
            JsonKind.List => "a list",
            JsonKind.Object => "an object",
            _ => AbiException.Quote(Scalar),
        };
        return Malformed($"{(key is null ? "the file" : AbiException.Quote(key))} holds {found} in place of {what}");
    }
}
