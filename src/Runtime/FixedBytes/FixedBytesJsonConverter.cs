using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuelCodegen;

/// <summary>Writes a <see cref="FixedBytesAttribute"/> value as a lower-case 0x string, and reads whatever the type parses.</summary>
public sealed class FixedBytesJsonConverter<T> : JsonConverter<T>
    where T : unmanaged, IFixedBytes<T>
{
    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String
            ? Parse(reader.GetString())
            : throw new JsonException($"{typeof(T).Name} is a hex string, not {reader.TokenType}.");

    /// <inheritdoc/>
    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(reader.GetString());

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(FixedBytes.Format(value, "0x"));

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(FixedBytes.Format(value, "0x"));

    private static T Parse(string? text) => T.TryParse(text, out T value) ? value : throw new JsonException(FixedBytes.WhyRefused<T>(text));
}
