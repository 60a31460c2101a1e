using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuelCodegen.Transactions;

/// <summary>A union as serde writes it: an object whose one field is named after the variant.</summary>
internal sealed class Tagged<T>(params Type[] variants) : JsonConverter<T>
    where T : class
{
    public override bool HandleNull => true;

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject || !reader.Read() || reader.TokenType != JsonTokenType.PropertyName)
        {
            throw NoVariant();
        }

        string name = reader.GetString()!;
        var variant = Array.Find(variants, type => type.Name == name)
            ?? throw new SerdeFault($"{JsonInput.Quote(name)} is none of {Names}");
        reader.Read();
        var value = ReadFields(ref reader, variant, options);
        return reader.Read() && reader.TokenType == JsonTokenType.EndObject ? value : throw NoVariant();
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WritePropertyName(value.GetType().Name);
        JsonSerializer.Serialize(writer, value, options.GetTypeInfo(value.GetType()));
        writer.WriteEndObject();
    }

    private string Names => string.Join(", ", variants.Select(type => type.Name));

    private static T ReadFields(ref Utf8JsonReader reader, Type variant, JsonSerializerOptions options)
    {
        try
        {
            return JsonSerializer.Deserialize(ref reader, options.GetTypeInfo(variant)) as T
                ?? throw new SerdeFault("it should be an object");
        }
        catch (JsonException error)
        {
            throw SerdeFault.From(error, $".{variant.Name}");
        }
    }

    private SerdeFault NoVariant() => new($"it should be an object with one field, named one of {Names}");
}

/// <summary>
/// A fault in serde's JSON. The serializer knows its path only as far out as the nearest union, so each union adds its part.
/// </summary>
/// <param name="problem">What is wrong, in lower case and with no full stop.</param>
/// <param name="place">The path from the value that was being read to the fault.</param>
internal sealed class SerdeFault(string problem, string place = "") : JsonException(problem)
{
    public string Place { get; } = place;

    public static SerdeFault From(JsonException error, string within) =>
        new(Problem(error), within + error.Path?.TrimStart('$') + (error as SerdeFault)?.Place);

    // The serializer's own messages name the shapes, which mean nothing to whoever wrote the JSON.
    private static string Problem(JsonException error) => error switch
    {
        SerdeFault => error.Message,
        _ when error.Message.Split("missing required properties including: ") is [_, var names] => $"it lacks {names.TrimEnd('.')}",
        _ when error.Message.StartsWith("Duplicate", StringComparison.Ordinal) => "a field is there twice",
        _ => "it has the wrong type",
    };
}
