using System.Buffers;
using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>
/// Reads a transaction in Rust's serde JSON. The library reads that as strictly as Rust does, so this first undoes what editors and
/// formatters do.
/// </summary>
internal static class RustJson
{
    // Each kind, with a field that no kind before it has.
    private static readonly (string Kind, string Field)[] Kinds =
    [
        (nameof(Script), "script_gas_limit"), (nameof(Create), "salt"), (nameof(Mint), "mint_amount"),
        (nameof(Upgrade), "purpose"), (nameof(Upload), "proof_set"), (nameof(Blob), "witness_index"),
    ];

    public static bool Is(JsonElement json) => IsTagged(json) || BareKind(json) is not null;

    public static Entry Read(JsonElement json, string place)
    {
        var entry = Entry.Of(place, json, () => Transaction.FromSerdeJson(Tidy(json)));
        return entry.Problem is null ? entry : entry with { Problem = $"in Rust's JSON, {entry.Problem}" };
    }

    // A receipt can be a Mint too, and has a sub_id.
    private static bool IsTagged(JsonElement json) =>
        Kinds.Any(kind => json.Field(kind.Kind) is { ValueKind: JsonValueKind.Object } fields && !fields.Has("sub_id"));

    // Rust writes the name only for a value of the enum Transaction, and none for a Script or a Create by itself.
    private static string? BareKind(JsonElement json) =>
        json.Has("mint_amount") ? nameof(Mint) : Kinds.FirstOrDefault(kind => json.Field("body").Has(kind.Field)).Kind;

    private static JsonElement Tidy(JsonElement json)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(text))
        {
            writer.WriteStartObject();
            WriteFields(writer, IsTagged(json) ? FieldsOf(json) : [(BareKind(json)!, json)]);
            writer.WriteEndObject();
        }

        return JsonElement.Parse(text.WrittenSpan);
    }

    // Rust reads the policies' values by the bits that came before them.
    private static IEnumerable<(string Name, JsonElement Value)> FieldsOf(JsonElement json) =>
        json.EnumerateObject().Select(field => (field.Name, field.Value)).OrderBy(field => field.Name != "bits");

    private static void WriteFields(Utf8JsonWriter writer, IEnumerable<(string Name, JsonElement Value)> fields)
    {
        foreach (var (name, value) in fields)
        {
            writer.WritePropertyName(name);
            Write(writer, value);
        }
    }

    private static void Write(Utf8JsonWriter writer, JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.Object)
        {
            writer.WriteStartObject();
            WriteFields(writer, FieldsOf(json));
            writer.WriteEndObject();
        }
        else if (json.ValueKind == JsonValueKind.Array)
        {
            writer.WriteStartArray();
            foreach (var element in json.EnumerateArray())
            {
                Write(writer, element);
            }

            writer.WriteEndArray();
        }
        else if (json.WholeNumber() is { } number)
        {
            writer.WriteNumberValue(number);
        }
        else
        {
            json.WriteTo(writer);
        }
    }
}
