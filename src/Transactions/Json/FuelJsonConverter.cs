using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuelCodegen.Transactions;

/// <summary>
/// The JSON of transactions, inputs, outputs and receipts. Those types name it in an attribute,
/// so they work in any <see cref="JsonSerializerContext"/> with nothing to register.
/// </summary>
/// <typeparam name="T"><see cref="Transaction"/>, <see cref="Input"/>, <see cref="Output"/>, <see cref="Receipt"/>, or a variant of one.</typeparam>
public sealed class FuelJsonConverter<T> : JsonConverter<T>
    where T : class
{
    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        object value = JsonInput.Read(document.RootElement, json => json.Whole(ReadUnion));
        return value as T ?? throw new JsonException($"The JSON has the type {value.GetType().Name}, not {typeof(T).Name}.");
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => new JsonOutput(writer).Object(null, value, static (json, value) => value switch
    {
        Transaction transaction => JsonShape.Write(json, transaction),
        Input input => JsonShape.Write(json, input),
        Output output => JsonShape.Write(json, output),
        Receipt receipt => JsonShape.Write(json, receipt),
        _ => throw Foreign(),
    });

    private static object ReadUnion(JsonInput json) =>
        typeof(T).IsAssignableTo(typeof(Transaction)) ? JsonShape.ReadTransaction(json)
        : typeof(T).IsAssignableTo(typeof(Input)) ? JsonShape.ReadUnmixedInput(json)
        : typeof(T).IsAssignableTo(typeof(Output)) ? JsonShape.ReadOutput(json)
        : typeof(T).IsAssignableTo(typeof(Receipt)) ? JsonShape.ReadReceipt(json)
        : throw Foreign();

    private static NotSupportedException Foreign() => new($"{typeof(T).Name} is no transaction, input, output or receipt.");
}
