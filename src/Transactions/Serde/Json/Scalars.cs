using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuelCodegen.Transactions;

/// <summary>An integer as a plain number, even above 2^53.</summary>
internal sealed class WholeNumber<T> : JsonConverter<T>
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    public static T Read(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.Number && reader.TryGetUInt64(out ulong value) && value <= ulong.CreateChecked(T.MaxValue)
            ? T.CreateChecked(value)
            : throw new SerdeFault($"it should be a whole number from 0 to {T.MaxValue}, with no quotes or fraction");

    public static T[] ReadList(ref Utf8JsonReader reader)
    {
        List<T> numbers = reader.TokenType == JsonTokenType.StartArray ? [] : throw new SerdeFault("it should be a list of numbers");
        try
        {
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                numbers.Add(Read(ref reader));
            }
        }
        catch (SerdeFault fault)
        {
            throw new SerdeFault(fault.Message, $"[{numbers.Count}]");
        }

        return [.. numbers];
    }

    public static void WriteList(Utf8JsonWriter writer, ReadOnlySpan<T> numbers)
    {
        writer.WriteStartArray();
        foreach (var number in numbers)
        {
            writer.WriteNumberValue(ulong.CreateChecked(number));
        }

        writer.WriteEndArray();
    }

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Read(ref reader);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteNumberValue(ulong.CreateChecked(value));
}

/// <summary>32 bytes as hex without 0x. Rust knows no checksum, so an address is read in any case.</summary>
internal sealed class BareHex<T> : JsonConverter<T>
    where T : unmanaged, IFixedBytes<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String && FixedBytes.TryParseHex(reader.GetString(), out T value)
            ? value
            : throw new SerdeFault("it should be a string of 64 hex digits");

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(FixedBytes.Format(value));
}

internal sealed class ByteList : JsonConverter<ReadOnlyMemory<byte>>
{
    public override ReadOnlyMemory<byte> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        WholeNumber<byte>.ReadList(ref reader);

    public override void Write(Utf8JsonWriter writer, ReadOnlyMemory<byte> value, JsonSerializerOptions options) =>
        WholeNumber<byte>.WriteList(writer, value.Span);
}

internal sealed class SomeBytesList : JsonConverter<SomeBytes>
{
    public override SomeBytes Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        byte[] bytes = WholeNumber<byte>.ReadList(ref reader);
        return SomeBytes.IsNotEmpty(bytes) is { } problem ? throw new SerdeFault(problem) : new SomeBytes(bytes);
    }

    public override void Write(Utf8JsonWriter writer, SomeBytes value, JsonSerializerOptions options) =>
        WholeNumber<byte>.WriteList(writer, value.Bytes.Span);
}

/// <summary>A time as the list of its packed bytes.</summary>
internal sealed class TimeList : JsonConverter<Tai64>
{
    public override Tai64 Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Packed.TryDecode(WholeNumber<byte>.ReadList(ref reader), out Tai64 time) ? time : throw new SerdeFault("it should be 8 numbers");

    public override void Write(Utf8JsonWriter writer, Tai64 value, JsonSerializerOptions options) =>
        WholeNumber<byte>.WriteList(writer, Packed.Encode(value));
}

internal sealed class UnusedNull : JsonConverter<Unused>
{
    public override Unused Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Null ? default : throw new SerdeFault("it should be null, since this variant has no use for it");

    public override void Write(Utf8JsonWriter writer, Unused value, JsonSerializerOptions options) => writer.WriteNullValue();
}

internal sealed class ReasonName : JsonConverter<PanicReason>
{
    public override PanicReason Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        // The parser alone would take numbers and lists too.
        string? name = reader.TokenType == JsonTokenType.String ? reader.GetString() : null;
        return Enum.TryParse(name, out PanicReason reason) && Enum.GetName(reason) == name
            ? reason
            : throw new SerdeFault("it should be the name of a panic reason");
    }

    public override void Write(Utf8JsonWriter writer, PanicReason value, JsonSerializerOptions options) =>
        writer.WriteStringValue(Enum.GetName(value) ?? throw new EncodeException($"The panic reason {value} has no name."));
}

/// <summary>A script's result: a variant with no fields is its name alone, and one with an unnamed field holds that directly.</summary>
internal sealed class ResultName : JsonConverter<ResultShape>
{
    private const string Failure = nameof(ResultShape.GenericFailure);

    private static readonly ResultShape[] Named = [new ResultShape.Success(), new ResultShape.Revert(), new ResultShape.Panic()];

    public override bool HandleNull => true;

    public override ResultShape Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var json = JsonElement.ParseValue(ref reader);
        var result = json.ValueKind switch
        {
            JsonValueKind.String => Array.Find(Named, each => json.ValueEquals(each.GetType().Name)),
            JsonValueKind.Object when json.GetPropertyCount() == 1 && json.TryGetProperty(Failure, out var field)
                && field.ValueKind == JsonValueKind.Number && field.TryGetUInt64(out ulong code) => new ResultShape.GenericFailure(code),
            _ => null,
        };
        return result ?? throw new SerdeFault($"it should be \"Success\", \"Revert\", \"Panic\" or {{\"{Failure}\":n}}");
    }

    public override void Write(Utf8JsonWriter writer, ResultShape value, JsonSerializerOptions options)
    {
        if (value is not ResultShape.GenericFailure(var code))
        {
            writer.WriteStringValue(value.GetType().Name);
            return;
        }

        writer.WriteStartObject();
        writer.WriteNumber(Failure, code);
        writer.WriteEndObject();
    }
}
