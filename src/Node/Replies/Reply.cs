using System.Buffers;
using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace FuelCodegen.Node;

/// <summary>A value in a node's reply, with its field's name for complaints. Fields that nobody asks for are passed over.</summary>
internal readonly struct Reply(JsonElement json, string name)
{
    public bool IsNull => json.ValueKind == JsonValueKind.Null;

    public string TypeName => this["__typename"].Text();

    public Reply this[string field] => Optional(field) ?? throw Fault($"lacks {field}");

    /// <summary>The field, or null if it is missing or holds null.</summary>
    public Reply? Optional(string field) =>
        Expect(JsonValueKind.Object, "an object").TryGetProperty(field, out var value) && value.ValueKind != JsonValueKind.Null
            ? new(value, field)
            : null;

    /// <summary>A field that must be there, but may hold null.</summary>
    public Reply Nullable(string field) =>
        Expect(JsonValueKind.Object, "an object").TryGetProperty(field, out var value) ? new(value, field) : throw Fault($"lacks {field}");

    public NodeException Fault(string problem, Exception? cause = null) =>
        new(NodeErrorKind.BadReply, $"In the node's reply, {name} {problem}.", cause: cause);

    public ImmutableArray<T> List<T>(Func<Reply, T> read)
    {
        var items = ImmutableArray.CreateBuilder<T>();
        foreach (var item in Expect(JsonValueKind.Array, "a list").EnumerateArray())
        {
            items.Add(read(new Reply(item, name)));
        }

        return items.DrainToImmutable();
    }

    public string Text() => Expect(JsonValueKind.String, "a string").GetString()!;

    public bool Flag() =>
        json.ValueKind is JsonValueKind.True or JsonValueKind.False ? json.GetBoolean() : throw Fault("is neither true nor false");

    public ulong U64() => Number<ulong>();

    /// <summary>The schema's integers are strings, and those of the extensions are numbers.</summary>
    public T Number<T>()
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        string digits = json.ValueKind == JsonValueKind.Number ? json.GetRawText() : Text();
        return T.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw Fault($"is no whole number from 0 to {T.MaxValue}");
    }

    public T Fixed<T>()
        where T : unmanaged, IFixedBytes<T> =>
        FixedBytes.TryParseHex(Text(), out T value) ? value : throw Fault($"is no {typeof(T).Name}");

    public UtxoId UtxoId() => Transactions.UtxoId.TryParse(Text(), out var value) ? value : throw Fault("is no UtxoId");

    public ReadOnlyMemory<byte> Bytes()
    {
        // Payloads are most of a page of blocks, so they are read where they lie.
        var quoted = JsonMarshal.GetRawUtf8Value(Expect(JsonValueKind.String, "a string"));
        var digits = quoted.StartsWith("\"0x"u8) ? quoted[3..^1] : throw Fault("does not start with 0x");
        byte[] bytes = new byte[digits.Length / 2];
        return Convert.FromHexString(digits, bytes, out _, out _) == OperationStatus.Done ? bytes : throw Fault("is not hex");
    }

    public Transaction Transaction() => Canonical.TryDecode(Bytes().Span, out Transaction? transaction, out var error)
        ? transaction
        : throw Fault($"is no transaction that this library knows. {error.Message}", error);

    private JsonElement Expect(JsonValueKind kind, string description) =>
        json.ValueKind == kind ? json : throw Fault($"is not {description}");
}
