using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json;

namespace FuelCodegen.Transactions;

/// <summary>Writes an object's fields, each in the spelling that its type has.</summary>
internal readonly struct JsonOutput(Utf8JsonWriter writer)
{
    public JsonOutput Type(string name) => Text("type", name);

    // JavaScript rounds numbers above 2^53, so 64 bits go in a string.
    public JsonOutput U64(string name, ulong? value) => value is { } set ? Text(name, set.ToString(CultureInfo.InvariantCulture)) : this;

    public JsonOutput Number(string name, uint? value)
    {
        if (value is { } set)
        {
            writer.WriteNumber(name, set);
        }

        return this;
    }

    public JsonOutput Bytes(string name, ReadOnlyMemory<byte>? bytes) =>
        bytes is { } set ? Text(name, $"0x{Convert.ToHexStringLower(set.Span)}") : this;

    public JsonOutput Fixed<T>(string name, T value)
        where T : unmanaged, IFixedBytes<T> => Text(name, FixedBytes.Format(value, "0x"));

    public JsonOutput Fixed<T>(string name, T? value)
        where T : unmanaged, IFixedBytes<T> => value is { } set ? Fixed(name, set) : this;

    public JsonOutput Object<T>(string? name, T value, Func<JsonOutput, T, JsonOutput> fields)
    {
        if (name is not null)
        {
            writer.WritePropertyName(name);
        }

        writer.WriteStartObject();
        fields(this, value);
        writer.WriteEndObject();
        return this;
    }

    public JsonOutput List<T>(string name, ImmutableArray<T> list, Func<JsonOutput, T, JsonOutput> fields)
    {
        writer.WriteStartArray(name);
        foreach (var element in list.AsSpan())
        {
            Object(null, element, fields);
        }

        writer.WriteEndArray();
        return this;
    }

    public JsonOutput List(string name, ImmutableArray<Bytes32> hashes)
    {
        writer.WriteStartArray(name);
        foreach (var hash in hashes.AsSpan())
        {
            writer.WriteStringValue(hash.ToString("0x"));
        }

        writer.WriteEndArray();
        return this;
    }

    private JsonOutput Text(string name, string text)
    {
        writer.WriteString(name, text);
        return this;
    }
}
