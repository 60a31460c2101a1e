using System.Globalization;
using System.Text;

namespace FuelCodegen.Generator.Tests.RandomDeclarations;

/// <summary>Writes a namespace of random marked types, each made of those before it.</summary>
internal sealed class DeclarationWriter(Random random, string space)
{
    private const string Generic = "global::System.Collections.Generic.";
    private const string Immutable = "global::System.Collections.Immutable.";
    private const string Frozen = "global::System.Collections.Frozen.";

    private static readonly string[] Scalars =
    [
        "byte", "ushort", "uint", "ulong", "sbyte", "short", "int", "long", "bool", "decimal",
        .. In("global::System.", "UInt128 Int128 Guid TimeSpan TimeOnly DateOnly DateTime DateTimeOffset"),
    ];

    /// <summary>The keys that have no one size in the packed layout.</summary>
    private static readonly string[] OtherKeys = ["string", "char", "global::System.Numerics.BigInteger", "global::System.Version"];

    private static readonly string[] Lists =
    [
        .. In(Generic, "List IReadOnlyList IList ICollection IReadOnlyCollection IEnumerable"),
        .. In(Immutable, "ImmutableArray ImmutableList"),
        .. In("global::System.", "ReadOnlyMemory Memory ArraySegment Collections.ObjectModel.Collection"),
        "global::System.Collections.ObjectModel.ObservableCollection",
    ];

    private static readonly string[] Sets =
    [
        .. In(Generic, "HashSet SortedSet ISet IReadOnlySet"),
        .. In(Immutable, "ImmutableHashSet ImmutableSortedSet IImmutableSet"),
        $"{Frozen}FrozenSet",
    ];

    private static readonly string[] Maps =
    [
        .. In(Generic, "Dictionary SortedDictionary IDictionary IReadOnlyDictionary"),
        .. In(Immutable, "ImmutableDictionary ImmutableSortedDictionary"),
        $"{Frozen}FrozenDictionary",
    ];

    private static readonly string[] Names =
    [
        "@class", "@event", "@int", "@this", "value", "writer", "reader", "part", "size", "sizer", "offset", "member", "result", "other",
        "hash", "builder", "element", "values", "_", "_cursor", "Größe", "名前", "İd", "Wire", "Offsets", "View", "Tag", "Amount",
        "AmountOffset", "WithAmount", "Encode", "Decode", "StaticSize", "Validate", "ToValue", "Count", "System", "FuelCodegen",
        "CanonicalWriter", "MethodImplOptions", "Guid", "List",
    ];

    private readonly StringBuilder _code = new();
    private readonly List<string> _fixed = [.. Scalars];
    private readonly List<string> _any = [.. Scalars, .. OtherKeys, "float", "double", "string", "byte", "byte"];
    private readonly List<(string Name, string[] Members)> _bases = [];
    private int _count;

    public string Write(int types)
    {
        _code.AppendLine(CultureInfo.InvariantCulture, $$"""
            [assembly: WireConversion(typeof(global::{{space}}.VersionAsText))]
            namespace {{space}} {
            [CanonicalSerializable, PostcardSerializable] public sealed partial record Box<T>(T Item);
            [CanonicalSerializable, PostcardSerializable] public sealed partial record Bound<T>(T Item)
                where T : ICanonical<T>, IPostcard<T>;
            public sealed class VersionAsText : IWireConversion<global::System.Version, string>
            {
                public static string ToWire(global::System.Version value) => value.ToString();
                public static global::System.Version FromWire(string wire) => global::System.Version.Parse(wire);
            }
            """);
        Action[] kinds = [Enumeration, FixedBytes, PackedStruct, InlineArray, Union, Interface, Record, Record, Class, Class];
        for (int i = 0; i < types; i++)
        {
            (i < kinds.Length ? kinds[i] : Pick(kinds))();
        }

        return _code.AppendLine("}").ToString();
    }

    private static IEnumerable<string> In(string prefix, string names) => names.Split(' ').Select(name => prefix + name);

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
        string members = string.Join(", ", MemberNames([]).Select(member => $"{FixedType()} {member}"));
        Declare(name, $"{Marks()} [PackedSerializable] public readonly partial record struct {name}({members});", isFixed: true);
    }

    private void InlineArray()
    {
        string name = NewName();
        string element = Pick(["string", "uint?", "long[]", _fixed[^1]]);
        string mark = $"[global::System.Runtime.CompilerServices.InlineArray({random.Next(1, 4)})]";
        Declare(name, $"{mark} public struct {name} {{ private {element} _first; }}", isFixed: false);
    }

    private void Union() => Union("abstract partial record", () => "sealed partial record");

    private void Interface() => Union("partial interface", () => Pick(["sealed partial record", "readonly partial record struct"]));

    private void Union(string kind, Func<string> variantKind)
    {
        string name = NewName();
        int tag = random.Next(3);
        var variants = Enumerable.Range(0, random.Next(1, 4))
            .Select(i => $"[Variant({tag += random.Next(1, 200)})] public {variantKind()} "
                + $"Case{i}({Parameters(i == 0 ? null : name)}) : {name};");
        Declare(name, $"{Marks()} public {kind} {name} {{ {string.Join(" ", variants)} }}", isFixed: false);
    }

    private void Record()
    {
        string name = NewName();
        bool isStruct = random.Next(3) == 0;
        string header = isStruct ? $"struct {name}({Parameters(null)})" : $"{name}({Parameters(name)})";
        Declare(name, $"{Marks()} public partial record {header};", isFixed: false);
        _any.Add($"global::{space}.Bound<global::{space}.{name}>");
    }

    private void Class()
    {
        string name = NewName();
        var parent = _bases.Count > 0 && random.Next(2) == 0 ? Pick(_bases) : (Name: "", Members: []);
        string[] names = MemberNames(parent.Members);
        var members = names.Select(member => Member(name) is var (attributes, type) && random.Next(3) == 0
            ? $"{attributes}public required {type} {member};"
            : $"{attributes}public {type} {member} {{ get; {Pick(["set", "init", "private set"])}; }} = default!;");
        string header = parent.Name == "" ? name : $"{name} : {parent.Name}";
        Declare(name, $"{Marks()} public partial class {header} {{ {string.Join(" ", members)} }}", isFixed: false);
        _bases.Add((name, [.. parent.Members, .. names]));
    }

    // A record whose only parameter is itself would clash with its copy constructor.
    private string Parameters(string? self)
    {
        string[] names = MemberNames([]);
        var members = names.Select(_ => Member(names.Length > 1 ? self : null));
        return string.Join(", ", members.Zip(names, (member, name) => $"{member.Attributes}{member.Type} {name}"));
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

    private string AnyType(int depth) => (depth > 2 ? -1 : random.Next(16)) switch
    {
        0 or 1 or 2 => ListOf(AnyType(depth + 1)),
        3 or 4 => AnyType(depth + 1).TrimEnd('?') + "?",
        5 => $"{Pick(Sets)}<{KeyType()}>",
        6 => $"{Pick(Maps)}<{KeyType()}, {AnyType(depth + 1)}>",
        7 => $"({AnyType(depth + 1)}, {AnyType(depth + 1)} Named)",
        8 => $"{Generic}KeyValuePair<{AnyType(depth + 1)}, {AnyType(depth + 1)}>",

        // At run time nothing tells a Box<string?> from a Box<string>.
        9 => $"global::{space}.Box<{AnyType(depth + 1).Replace("?", "", StringComparison.Ordinal)}>",
        _ => Pick(_any),
    };

    private string FixedType() => random.Next(6) == 0 ? $"({Pick(_fixed)}, {Pick(_fixed)})" : Pick(_fixed);

    private string KeyType() => random.Next(4) switch
    {
        0 => Pick(OtherKeys),
        1 => $"({Pick(OtherKeys)}, {Pick(_fixed)})",
        _ => Pick(_fixed),
    };

    private string ListOf(string element) => random.Next(4) == 0 ? $"{element}[]" : $"{Pick(Lists)}<{element}>";

    private string[] MemberNames(string[] inherited) => [.. Names.Except(inherited).OrderBy(_ => random.Next()).Take(random.Next(1, 6))];

    private string Marks()
    {
        string arguments = random.Next(4) == 0 ? $"(Prefix = {random.NextInt64()})" : "";
        return $"[CanonicalSerializable{arguments}, PostcardSerializable]";
    }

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
