using System.Buffers;
using System.Text;
using System.Text.Json;

namespace FuelCodegen.Transactions;

public abstract partial record Transaction
{
    /// <summary>Reads what <see cref="ToJson"/> writes.</summary>
    /// <exception cref="JsonException">A field is missing, unknown, repeated or out of range. The message names it.</exception>
    public static Transaction FromJson(string json) => JsonInput.Read(json, root => root.Whole(JsonShape.ReadTransaction));

    /// <inheritdoc cref="FromJson(string)"/>
    public static Transaction FromJson(JsonElement json) => JsonInput.Read(json, root => root.Whole(JsonShape.ReadTransaction));

    /// <summary>The transaction as JSON, with 64-bit numbers as decimal strings and bytes as 0x hex.</summary>
    public string ToJson(bool indented = false) => JsonText.Of(this, JsonShape.Write, indented);
}

public abstract partial record Receipt
{
    /// <inheritdoc cref="Transaction.FromJson(string)"/>
    public static Receipt FromJson(string json) => JsonInput.Read(json, root => root.Whole(JsonShape.ReadReceipt));

    /// <summary>The receipt as JSON, with 64-bit numbers as decimal strings and bytes as 0x hex.</summary>
    public string ToJson(bool indented = false) => JsonText.Of(this, JsonShape.Write, indented);
}

internal static class JsonText
{
    public static string Of<T>(T value, Func<JsonOutput, T, JsonOutput> fields, bool indented)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(text, new JsonWriterOptions { Indented = indented, NewLine = "\n" }))
        {
            new JsonOutput(writer).Object(null, value, fields);
        }

        return Encoding.UTF8.GetString(text.WrittenSpan);
    }
}
