using System.Buffers;
using System.Collections.Immutable;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace FuelCodegen.Transactions;

/// <summary>A JSON value that knows where it is, so that each complaint names its field.</summary>
internal sealed class JsonInput
{
    private const int CharactersShown = 40;

    private static readonly JsonDocumentOptions AsPeopleWrite = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly JsonElement _element;
    private readonly JsonInput? _parent;
    private readonly string? _name;
    private readonly int _index;
    private Dictionary<string, (JsonElement Value, bool IsRead)>? _fields;

    private JsonInput(JsonElement element, JsonInput? parent = null, string? name = null, int index = 0) => (_element, _parent, _name, _index) = (element, parent, name, index);

    public bool IsRoot => _parent is null;

    private string Path => _parent is null ? "" : _name is null ? $"{_parent.Path}[{_index}]" : _parent.IsRoot ? _name : $"{_parent.Path}.{_name}";

    private Dictionary<string, (JsonElement Value, bool IsRead)> Fields => _fields ??= IndexFields();

    public JsonInput this[string name] => Optional(name) ?? throw Fault($"lacks the field \"{name}\"");

    public static T Read<T>(string json, Func<JsonInput, T> read)
    {
        ArgumentNullException.ThrowIfNull(json);
        using var document = JsonDocument.Parse(System.Text.Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF')), AsPeopleWrite);
        return Read(document.RootElement, read);
    }

    public static T Read<T>(JsonElement json, Func<JsonInput, T> read)
    {
        try
        {
            return read(new JsonInput(json));
        }
        catch (InvalidOperationException error) when (error is not ObjectDisposedException)
        {
            // A JsonElement decodes a string only when it is asked for, and reports broken Unicode this way.
            throw new JsonException("The JSON has a string that is not valid Unicode.", error);
        }
    }

    public static string Quote(string text) => $"\"{JavaScriptEncoder.Default.Encode(text.Length > CharactersShown ? $"{text[..CharactersShown]}..." : text)}\"";

    public string Describe(string problem) => $"{(IsRoot ? "The JSON" : Path)} {problem}.";

    public JsonException Fault(string problem) => new(Describe(problem));

    /// <summary>The field, or null if it is missing or holds null.</summary>
    public JsonInput? Optional(string name)
    {
        if (!Fields.TryGetValue(name, out var field))
        {
            return null;
        }

        Fields[name] = (field.Value, IsRead: true);
        return field.Value.ValueKind == JsonValueKind.Null ? null : new JsonInput(field.Value, this, name);
    }

    public string[] Names() => [.. Fields.Keys];

    /// <summary>Reads an object, and refuses any field that was not asked for: a misspelt policy must not be dropped in silence.</summary>
    public T Whole<T>(Func<JsonInput, T> read)
    {
        T value = read(this);
        return Fields.FirstOrDefault(field => !field.Value.IsRead).Key is { } unknown ? throw Fault($"has the unknown field {Quote(unknown)}") : value;
    }

    public ImmutableArray<T> List<T>(Func<JsonInput, T> read) =>
        [.. Expect(JsonValueKind.Array, "a list").EnumerateArray().Select((element, index) => read(new JsonInput(element, this, index: index)))];

    public string Text() => Expect(JsonValueKind.String, "a string").GetString()!;

    public ulong U64() => Number(ulong.MaxValue);

    public uint U32() => (uint)Number(uint.MaxValue);

    public ushort U16() => (ushort)Number(ushort.MaxValue);

    public byte U8() => (byte)Number(byte.MaxValue);

    public T Fixed<T>()
        where T : unmanaged, IFixedBytes<T>, IParsable<T>
    {
        try
        {
            return T.Parse(Text(), null);
        }
        catch (FormatException error)
        {
            throw new JsonException($"{Path}: {error.Message}", error);
        }
    }

    public ReadOnlyMemory<byte> Bytes()
    {
        var text = Text().AsSpan();
        var digits = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : text;
        byte[] bytes = new byte[digits.Length / 2];
        return Convert.FromHexString(digits, bytes, out _, out _) == OperationStatus.Done ? bytes : throw Fault("should be hex, two digits a byte");
    }

    // Either spelling is read from its digits, never through a double.
    private ulong Number(ulong max)
    {
        string text = _element.ValueKind == JsonValueKind.String ? Text() : Expect(JsonValueKind.Number, "a number").GetRawText();

        // Whatever wrote "5.0" held a double, which is exact only below 2^53.
        var (digits, limit) = text.EndsWith(".0", StringComparison.Ordinal) ? (text[..^2], Math.Min(max, (1ul << 53) - 1)) : (text, max);
        return digits.All(char.IsAsciiDigit) && ulong.TryParse(digits, CultureInfo.InvariantCulture, out ulong value) && value <= limit
            ? value
            : throw Fault($"should be the decimal digits of a whole number from 0 to {max}, not {Quote(text)}");
    }

    private JsonElement Expect(JsonValueKind kind, string name) => _element.ValueKind == kind ? _element : throw Fault($"should be {name}");

    private Dictionary<string, (JsonElement, bool)> IndexFields()
    {
        var fields = new Dictionary<string, (JsonElement, bool)>();
        foreach (var field in Expect(JsonValueKind.Object, "an object").EnumerateObject())
        {
            if (!fields.TryAdd(field.Name, (field.Value, false)))
            {
                throw Fault($"has the field {Quote(field.Name)} twice");
            }
        }

        return fields;
    }
}
