using System.Globalization;
using System.Text.Json;

namespace FuelCodegen.Conformance.Layouts;

/// <summary>Every row has a C# type: a tuple, newtype or unit is a record, a char a Rune, and a usize a ulong.</summary>
public class PostcardVectors
{
    private const string File = "third-party/postcard.jsonl";

    [VectorFact]
    public void A_declaration_of_each_row_takes_and_gives_what_Rust_does() => DeclaredRows.Each(
        File,
        (rows, row) =>
        {
            var type = Record(rows, [Read(rows, row.GetProperty("type"))], value => [value]);
            return row.GetProperty("accepted").GetBoolean() ? type.Value(row.GetProperty("value")) : $"default({type.Name})";
        },
        typeof(PostcardVectors),
        nameof(Check));

    private static void Check<T>(JsonElement row, T value)
        where T : IPostcard<T>
    {
        byte[] bytes = row.Bytes("hex");
        if (!row.GetProperty("accepted").GetBoolean())
        {
            Assert.False(Postcard.TryDecode<T>(bytes, out _));
            Assert.False(Postcard.TryDecode<T>(bytes, out _, DecodeOptions.Lenient));
            return;
        }

        Assert.Equal(value, Postcard.Decode<T>(bytes, out int consumed, DecodeOptions.Lenient));
        Assert.Equal(bytes.Length, consumed);
        if (row.GetProperty("canonical").GetBoolean())
        {
            Assert.Equal(bytes, Postcard.Encode(value));
            Assert.Equal(value, Postcard.Decode<T>(bytes));
        }
        else
        {
            Assert.Equal(DecodeErrorKind.NonCanonical, Assert.Throws<DecodeException>(() => Postcard.Decode<T>(bytes)).Kind);
        }
    }

    private static CSharp Read(DeclaredRows rows, JsonElement type)
    {
        if (type.ValueKind == JsonValueKind.String)
        {
            return Primitive(rows, type.GetString()!);
        }

        var kind = type.EnumerateObject().First(column => column.Name is not ("length" or "order"));
        JsonElement[] parts = kind.Value.ValueKind == JsonValueKind.Array ? [.. kind.Value.EnumerateArray()] : [kind.Value];
        var inner = parts.Select(part => Read(rows, kind.Name is "struct" or "enum" ? part[1] : part)).ToList();
        return kind.Name switch
        {
            "struct" => Record(rows, inner, value => parts.Select(field => value.GetProperty(field[0].GetString()!))),
            "tuple" => Record(rows, inner, value => value.EnumerateArray()),
            "newtype" => Record(rows, inner, value => [value]),
            "enum" => Union(rows, [.. parts.Select(variant => variant[0].GetString()!)], inner),
            "seq" => List(inner[0]),
            "array" => Record(rows, [List(inner[0])], value => [value], $"[WireLength({type.GetProperty("length")})]"),
            "fixint" => Record(rows, inner, value => [value], $"[WireCodec(typeof(Postcard{(type.Text("order") == "be" ? "Big" : "Little")}Endian<{inner[0].Name}>))]"),
            "map" => new($"Dictionary<{inner[0].Name}, {inner[1].Name}>", value => $"new() {{ {Join(value.EnumerateArray().Select(entry => $"[{inner[0].Value(entry[0])}] = {inner[1].Value(entry[1])}"))} }}"),
            _ => throw new FormatException($"{type} is no type of this file's."),
        };
    }

    private static CSharp Primitive(DeclaredRows rows, string name) => name switch
    {
        "unit" => Record(rows, [], _ => []),
        "bool" => new("bool", value => value.GetRawText()),
        "string" => new("string", value => DeclaredRows.Literal(value.GetString()!)),
        "char" => new("Rune", value => $"Rune.GetRuneAt({DeclaredRows.Literal(value.GetString()!)}, 0)"),
        "bytes" => List(Primitive(rows, "u8")),
        "f32" => Number("float"),
        "f64" => Number("double"),
        _ => Number(DeclaredRows.Integer(name[1..] == "size" ? 64 : int.Parse(name[1..], CultureInfo.InvariantCulture), isSigned: name[0] == 'i')!),
    };

    private static CSharp Number(string name) => new(name, value => DeclaredRows.Number(name, value));

    private static CSharp List(CSharp element) =>
        new($"{element.Name}[]", value => value.ValueKind == JsonValueKind.String ? DeclaredRows.Bytes(value) : $"[{Join(value.EnumerateArray().Select(element.Value))}]");

    private static CSharp Record(DeclaredRows rows, List<CSharp> members, Func<JsonElement, IEnumerable<JsonElement>> split, string attribute = "")
    {
        string name = rows.Declare($"[PostcardSerializable] public sealed partial record $({Join(members.Select((member, i) => $"{attribute} {member.Name} M{i}"))});");
        return new(name, value => $"new {name}({Join(members.Zip(split(value), (member, part) => member.Value(part)))})");
    }

    private static CSharp Union(DeclaredRows rows, List<string> variants, List<CSharp> contents)
    {
        var cases = contents.Select((content, i) => $"[Variant({i})] public sealed partial record V{i}({content.Name} Content) : $;");
        string name = rows.Declare($"[PostcardSerializable] public abstract partial record $ {{ {string.Concat(cases)} }}");
        return new(name, value =>
        {
            int index = variants.IndexOf(value.Text("variant"));
            return $"new {name}.V{index}({contents[index].Value(value.GetProperty("value"))})";
        });
    }

    private static string Join(IEnumerable<string> items) => string.Join(", ", items);

    /// <summary>A C# type, and how to write a row's value as an expression of it.</summary>
    private sealed record CSharp(string Name, Func<JsonElement, string> Value);
}
