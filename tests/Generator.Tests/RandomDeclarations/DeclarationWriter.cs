using System.Text;

namespace FuelCodegen.Generator.Tests.RandomDeclarations;

/// <summary>Writes a namespace of random marked types, each made of those before it.</summary>
internal sealed class DeclarationWriter(Random random, string space)
{
    private static readonly string[] Scalars = ["byte", "ushort", "uint", "ulong", "sbyte", "short", "int", "long", "bool", "global::System.UInt128", "global::System.Int128"];

    private static readonly string[] Lists =
    [
        "{0}[]", "global::System.Collections.Generic.List<{0}>", "global::System.Collections.Generic.IReadOnlyList<{0}>",
        "global::System.Collections.Immutable.ImmutableArray<{0}>", "global::System.ReadOnlyMemory<{0}>",
    ];

    private static readonly string[] Names =
    [
        "@class", "@event", "@int", "@this", "value", "writer", "reader", "part", "size", "sizer", "offset", "member", "result", "other", "hash", "builder", "element", "_", "_cursor",
        "Größe", "名前", "İd", "Wire", "Offsets", "View", "Tag", "Amount", "AmountOffset", "WithAmount", "Encode", "Decode", "StaticSize", "Validate", "ToValue", "Count", "System", "FuelCodegen",
    ];

    private readonly StringBuilder _code = new();
    private readonly List<string> _fixed = [.. Scalars];
    private readonly List<string> _any = [.. Scalars, "string", "byte", "byte"];
    private readonly List<(string Name, string[] Members)> _bases = [];
    private int _count;

    public string Write(int types)
    {
        _code.AppendLine("namespace " + space + " {")
            .AppendLine("[CanonicalSerializable, PostcardSerializable] public sealed partial record Box<T>(T Item) where T : ICanonical<T>, IPostcard<T>;");
        Action[] kinds = [Enumeration, FixedBytes, PackedStruct, Union, Record, Record, Class, Class];
        for (int i = 0; i < types; i++)
        {
            (i < kinds.Length ? kinds[i] : Pick(kinds))();
        }

        return _code.AppendLine("}").ToString();
    }

    private void Enumeration()
    {
        string name = NewName();
        var values = Enumerable.Range(0, random.Next(1, 4)).Select(i => $"V{i} = {random.Next(128)}");
        Declare(name, $"public enum {name} : {Pick(Scalars[..8])} {{ {string.Join(", ", values)} }}", isFixed: true);
    }

    private void FixedBytes()
    {
        string name = NewName();
        int length = random.Next(1, 41);
        Declare(name, $"[FixedBytes({length}){Padded(length)}] public readonly partial struct {name};", isFixed: true);
    }

    private void PackedStruct()
    {
        string name = NewName();
        string members = string.Join(", ", MemberNames([]).Select(member => $"{Pick(_fixed)} {member}"));
        Declare(name, $"{Marks()} [PackedSerializable] public readonly partial record struct {name}({members});", isFixed: true);
    }

    private void Union()
    {
        string name = NewName();
        int tag = random.Next(3);
        var variants = Enumerable.Range(0, random.Next(1, 4))
            .Select(i => $"[Variant({tag += random.Next(1, 200)})] public sealed partial record Case{i}({Parameters(i == 0 ? null : name)}) : {name};");
        Declare(name, $"{Marks()} public abstract partial record {name} {{ {string.Join(" ", variants)} }}", isFixed: false);
    }

    private void Record()
    {
        string name = NewName();
        bool isStruct = random.Next(3) == 0;
        Declare(name, $"{Marks()} public partial record {(isStruct ? "struct " : "")}{name}({Parameters(isStruct ? null : name)});", isFixed: false);
        _any.Add($"global::{space}.Box<global::{space}.{name}>");
    }

    private void Class()
    {
        string name = NewName();
        var parent = _bases.Count > 0 && random.Next(2) == 0 ? Pick(_bases) : (Name: "", Members: []);
        string[] names = MemberNames(parent.Members);
        var members = names.Select(member => Member(name) is var (attributes, type) && random.Next(3) == 0
            ? $"{attributes}public required {type} {member};"
            : $"{attributes}public {type} {member} {{ get; {Pick(["set", "init", "private set"])}; }} = default!;");
        Declare(name, $"{Marks()} public partial class {name}{(parent.Name == "" ? "" : $" : {parent.Name}")} {{ {string.Join(" ", members)} }}", isFixed: false);
        _bases.Add((name, [.. parent.Members, .. names]));
    }

    // A record whose only parameter is itself would clash with its copy constructor.
    private string Parameters(string? self)
    {
        string[] names = MemberNames([]);
        return string.Join(", ", names.Select(name => Member(names.Length > 1 ? self : null) is var (attributes, type) ? $"{attributes}{type} {name}" : ""));
    }

    private (string Attributes, string Type) Member(string? self)
    {
        int length = random.Next(1, 10);
        return random.Next(12) switch
        {
            0 when self is not null => ("", $"global::{space}.{self}?"),
            1 when self is not null => ("", ListOf($"global::{space}.{self}")),
            2 => ($"[WireLength({length}){Padded(length)}] ", ListOf("byte")),
            3 => ($"[WireLength({(length % 3) + 1})] ", ListOf(Pick(["string", "ulong?", "long[]", _fixed[^1]]))),
            _ => ("", AnyType(depth: 0)),
        };
    }

    private string AnyType(int depth) => (depth > 2 ? 9 : random.Next(8)) switch
    {
        0 or 1 => ListOf(AnyType(depth + 1)),
        2 => AnyType(depth + 1).TrimEnd('?') + "?",
        _ => Pick(_any),
    };

    private string ListOf(string element) => Pick(Lists).Replace("{0}", element, StringComparison.Ordinal);

    private string[] MemberNames(string[] inherited) => [.. Names.Except(inherited).OrderBy(_ => random.Next()).Take(random.Next(1, 6))];

    private string Marks() => $"[CanonicalSerializable{(random.Next(4) == 0 ? $"(Prefix = {random.NextInt64()})" : "")}, PostcardSerializable]";

    private static string Padded(int length) => length % 8 == 0 ? "" : ", WirePadded";

    // Names that differ in case alone must still get a file each.
    private string NewName() => (_count % 2 == 0 ? "Type" : "TYPE") + (_count++ / 2);

    private void Declare(string name, string code, bool isFixed)
    {
        _code.AppendLine(code);
        _any.AddRange([$"global::{space}.{name}", $"global::{space}.{name}"]);
        _fixed.AddRange(isFixed ? [$"global::{space}.{name}"] : []);
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
