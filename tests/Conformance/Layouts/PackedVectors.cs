using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace FuelCodegen.Conformance.Layouts;

public partial class PackedVectors
{
    private const string File = "packed.jsonl";

    [VectorFact]
    public void A_declaration_of_each_row_gives_its_bytes_and_decodes_them_unless_two_members_vary() => DeclaredRows.Each(File, Declare, typeof(PackedVectors), nameof(Check));

    [VectorFact]
    public void The_writer_gives_each_row_with_no_declared_type() => Vectors.Each(File, row =>
    {
        byte[] bytes = new byte[row.Bytes("hex").Length + 64];
        var writer = new PackedWriter(bytes);
        foreach (var (type, value) in Members(row))
        {
            foreach (var item in type.IsArray ? [.. value.EnumerateArray()] : new[] { value })
            {
                Write(ref writer, type, item);
            }
        }

        Assert.Equal(row.Bytes("hex"), bytes[..writer.Written]);
    });

    private static void Write(ref PackedWriter writer, Solidity type, JsonElement value)
    {
        switch (type.Kind)
        {
            case "uint":
                writer.WriteUnsigned(value.Number<BigInteger>(), type.IsArray ? 256 : type.Width ?? 256);
                break;
            case "int":
                writer.WriteSigned(value.Number<BigInteger>(), type.IsArray ? 256 : type.Width ?? 256);
                break;
            case "bool":
                writer.WriteRaw(new byte[type.IsArray ? 31 : 0]);
                writer.WriteBoolean(value.GetBoolean());
                break;
            case "string":
                writer.WriteString(value.GetString()!);
                break;
            default:
                byte[] padding = new byte[type.IsArray ? 32 - value.Bytes().Length : 0];
                writer.WriteRaw(type.Kind == "address" ? [.. padding, .. value.Bytes()] : [.. value.Bytes(), .. padding]);
                break;
        }
    }

    private static void Check<T>(JsonElement row, T value)
        where T : IPackedEncodable<T>
    {
        Assert.Equal(row.Bytes("hex"), Packed.Encode(value));
        if (!IsAmbiguous(row))
        {
            var decode = new Action<JsonElement, Bytes32>(CheckDecoding).Method.GetGenericMethodDefinition();
            decode.MakeGenericMethod(typeof(T)).CreateDelegate<Action<JsonElement, T>>()(row, value);
        }
    }

    private static void CheckDecoding<T>(JsonElement row, T value)
        where T : IPacked<T> => Assert.Equal(value, Packed.Decode<T>(row.Bytes("hex")));

    private static bool IsAmbiguous(JsonElement row) => Members(row).Count(member => member.Type.IsVariable) > 1;

    private static IEnumerable<(Solidity Type, JsonElement Value)> Members(JsonElement row) => row.List("types").Select(name => Solidity.Parse(name.GetString()!)).Zip(row.List("values"));

    private static string Declare(DeclaredRows rows, JsonElement row)
    {
        var members = Members(row).Select((member, i) =>
        {
            var (type, value) = member;
            string element = type.Kind switch
            {
                "uint" or "int" => DeclaredRows.Integer((int)BitOperations.RoundUpToPowerOf2((uint)(type.Width ?? 256)), type.Kind == "int") ?? "BigInteger",
                "bytes" when type.Width is null => "byte[]",
                "bytes" or "address" => rows.Declare($"[FixedBytes({type.Width ?? 20})] public readonly partial struct $;"),
                _ => type.Kind,
            };
            string Value(JsonElement item) => type.Kind switch
            {
                "uint" or "int" => DeclaredRows.Number(element, item),
                "bool" => item.GetRawText(),
                "string" => DeclaredRows.Literal(item.GetString()!),
                _ => element == "byte[]" ? DeclaredRows.Bytes(item) : $"new {element}({DeclaredRows.Bytes(item)})",
            };
            return (
                Declaration: $"[PackedAs(\"{type.Name}\"){(type.Length is null ? "" : $", WireLength({type.Length})")}] {element}{(type.IsArray ? "[]" : "")} M{i}",
                Value: type.IsArray ? $"[{string.Join(", ", value.EnumerateArray().Select(Value))}]" : Value(value));
        }).ToList();
        string record = rows.Declare($"[PackedSerializable{(IsAmbiguous(row) ? "(EncodeOnly = true)" : "")}] public sealed partial record $({string.Join(", ", members.Select(member => member.Declaration))});");
        return $"new {record}({string.Join(", ", members.Select(member => member.Value))})";
    }

    private sealed partial record Solidity(string Name, string Kind, int? Width, bool IsArray, int? Length)
    {
        public bool IsVariable => IsArray ? Length is null : Kind is "string" or "bytes" && Width is null;

        public static Solidity Parse(string name) => Pattern().Match(name) is { Success: true, Groups: var parts }
            ? new(name, parts[1].Value, Number(parts[2]), parts[3].Success, Number(parts[4]))
            : throw new FormatException($"{name} is no type that Solidity packs.");

        private static int? Number(Group digits) => digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : null;

        [GeneratedRegex(@"^([a-z]+)(\d+)?(\[(\d+)?\])?$")]
        private static partial Regex Pattern();
    }
}
