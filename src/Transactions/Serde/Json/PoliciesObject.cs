using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuelCodegen.Transactions;

/// <summary>Policies as <c>{"bits":"Tip | MaxFee","values":[5,0,0,934]}</c>.</summary>
internal sealed class PoliciesObject : JsonConverter<PoliciesShape>
{
    public override PoliciesShape Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new SerdeFault("it should be an object");
        }

        uint? bits = null;
        ulong[]? values = null;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = reader.GetString()!;
            reader.Read();
            switch (name)
            {
                case "bits" when bits is null:
                    bits = ReadBits(ref reader);
                    break;
                case "values" when values is null:
                    values = bits is null ? throw new SerdeFault("'bits' must come before 'values'") : ReadValues(ref reader);
                    break;
                case "bits" or "values":
                    throw new SerdeFault($"'{name}' is there twice");
                default:
                    reader.Skip();
                    break;
            }
        }

        var shape = new PoliciesShape(
            bits ?? throw new SerdeFault("it lacks 'bits'"), [.. values ?? throw new SerdeFault("it lacks 'values'")]);
        return shape.FindProblem() is { } problem ? throw new SerdeFault(problem) : shape;
    }

    public override void Write(Utf8JsonWriter writer, PoliciesShape value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteString("bits", string.Join(" | ", PoliciesShape.Names.Where((_, bit) => (value.Bits >> bit & 1) != 0)));
        writer.WritePropertyName("values");
        WholeNumber<ulong>.WriteList(writer, value.Values.AsSpan());
        writer.WriteEndObject();
    }

    private static ulong[] ReadValues(ref Utf8JsonReader reader)
    {
        try
        {
            return WholeNumber<ulong>.ReadList(ref reader);
        }
        catch (SerdeFault fault)
        {
            throw SerdeFault.From(fault, ".values");
        }
    }

    private static uint ReadBits(ref Utf8JsonReader reader)
    {
        string text = reader.TokenType == JsonTokenType.String
            ? reader.GetString()!
            : throw new SerdeFault("it should be a string of names, such as \"Tip | MaxFee\"", ".bits");
        return string.IsNullOrWhiteSpace(text)
            ? 0
            : text.Split('|', StringSplitOptions.TrimEntries).Aggregate(0u, (bits, flag) => bits | BitsOf(flag));
    }

    private static uint BitsOf(string flag) =>
        PoliciesShape.Names.IndexOf(flag) is >= 0 and var bit ? 1u << bit
        : flag is ['0', 'x', .. var digits] && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out uint bits) ? bits
        : throw new SerdeFault($"{JsonInput.Quote(flag)} is none of {string.Join(", ", PoliciesShape.Names)}", ".bits");
}
