using FuelCodegen.Generator.Emit;
using FuelCodegen.Generator.Emit.Canonical.Members;
using FuelCodegen.Generator.Emit.Sequential;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tables;

/// <summary>The runtime's enum of the same name, in the same order.</summary>
internal enum TableCodec
{
    Raw,
    Primitive,
    Packed,
    Postcard,
    Canonical,
}

/// <summary>A codec for one type, or why there is none.</summary>
/// <param name="Expression">C# that gives the <c>IRowCodec</c>.</param>
/// <param name="Layout">Its part of the table's layout.</param>
/// <param name="Fault">What is wrong and what to do; empty if the compiler or another analyzer says so.</param>
internal sealed record RowCodec(string Expression, string Layout, string? Fault = null)
{
    /// <summary>Why the bytes do not sort as the values do, and what to do; null if they do.</summary>
    public string? Disorder { get; init; }

    /// <summary>Whether the bytes are one big-endian number of at most 64 bits.</summary>
    public bool IsHeight { get; init; }

    public static RowCodec Refused(string fault) => new("", "", fault);
}

/// <summary>Finds the codec of a table's key, its value, or a member of either.</summary>
internal sealed class RowCodecReader(INamedTypeSymbol table, TypeCatalog catalog, HelperClass helpers)
{
    public const string BuiltIn = $"global::{TableDeclaration.Namespace}.RowCodecs";

    public static RowCodec Unit { get; } = new($"{BuiltIn}.Unit", "unit");

    public static TableCodec? BuiltInOf(TypedConstant codec) =>
        codec is { Kind: TypedConstantKind.Enum, Value: int number } && Enum.IsDefined(typeof(TableCodec), number)
            ? (TableCodec)number
            : null;

    public RowCodec Read(ITypeSymbol type, TypedConstant codec) =>
        BuiltInOf(codec) is { } builtIn ? Read(type, builtIn)
        : codec is { Kind: TypedConstantKind.Type, Value: ITypeSymbol own } ? ReadOwn(type, own)
        : RowCodec.Refused(codec.Kind == TypedConstantKind.Error ? "" : "its codec is neither a TableCodec nor a type");

    /// <summary>The codec of a member on its own: the plainest that fits, or else that of the type which holds it.</summary>
    public RowCodec ReadPart(ITypeSymbol type, TypedConstant holder) =>
        Read(type, TableCodec.Raw) is { Fault: null } raw ? raw
        : Read(type, TableCodec.Primitive) is { Fault: null } primitive ? primitive
        : Read(type, BuiltInOf(holder) ?? TableCodec.Raw);

    public RowCodec Read(ITypeSymbol symbol, TableCodec codec)
    {
        if (symbol.Name == "Unit" && symbol.IsIn(TableDeclaration.Namespace))
        {
            return Unit;
        }

        // The parser reads members, so the table stands in as one that has no attributes.
        var row = new MemberSymbol(table, symbol, []);
        var type = WireTypeReader.Read(catalog, row);
        var layout = codec switch
        {
            TableCodec.Canonical => Layouts.Canonical,
            TableCodec.Postcard => Layouts.Postcard,
            TableCodec.Packed or TableCodec.Primitive => Layouts.Packed,
            _ => Layouts.None,
        };
        if (type.Flatten(layout).Any(part => part is UnsupportedType { Why: Unsupported.ReportedElsewhere }))
        {
            return RowCodec.Refused("");
        }

        if (layout == Layouts.Packed && type.For(layout) is NestedType { PackedShape.Kind: PackedKind.EncodeOnly })
        {
            return RowCodec.Refused($"{symbol.DisplayName()} is EncodeOnly, so its rows cannot be decoded; choose another codec");
        }

        var spelled = new RowLayout(row, type, layout, catalog);
        return Factory(type, codec, layout, spelled) is not { } factory
            ? RowCodec.Refused(WhyNot(symbol, codec))
            : new RowCodec($"{BuiltIn}.{factory}", $"{codec} {spelled.Text}")
            {
                Disorder = KeyOrder.WhyNot(type, layout, spelled),
                IsHeight = codec == TableCodec.Primitive && type.For(layout) is IntegerType or NestedType
                    && spelled.Conversions.Count == 0 && spelled.Parts.Count == 1 && spelled.Parts[0] is IntegerType { Bits: <= 64 },
            };
    }

    private string? Factory(WireType type, TableCodec codec, Layouts layout, RowLayout spelled) => (type.For(layout), codec) switch
    {
        (FixedBytesType, TableCodec.Canonical) => $"Canonical<{type.Name}>()",
        (NestedType nested, TableCodec.Canonical) when nested.Layouts.Has(layout) => $"Canonical<{type.Name}>()",
        (CodecType own, TableCodec.Canonical) when own.Codec == type.Name => $"Canonical<{type.Name}>()",
        (FixedBytesType, _) => $"Raw<{type.Name}>()",
        (ListType { IsBytes: true, Shape: ListShape.Array or ListShape.Memory or ListShape.ImmutableArray } bytes, TableCodec.Raw) =>
            $"Raw{bytes.Shape}",
        (IntegerType { IsSigned: false }, TableCodec.Primitive) => $"Primitive<{type.Name}>()",
        (_, TableCodec.Primitive)
            when spelled.HasTags || !spelled.Parts.All(part => part is IntegerType { IsSigned: false } or FixedBytesType) => null,
        (_, TableCodec.Primitive or TableCodec.Packed) =>
            PackedForm.Of(AsMember(type)).Fault is null
                ? $"Packed{SequentialLayouts.CodecOf(type, layout, "Row", helpers).Arguments}()"
                : null,
        (_, TableCodec.Raw) => null,
        _ when LayoutSupport.FindUnsupported(AsMember(type), layout) is not null => null,
        (_, TableCodec.Postcard) => $"Postcard{SequentialLayouts.CodecOf(type, layout, "Row", helpers).Arguments}()",
        _ => $"Canonical{MemberCode.For(type, "Row", helpers).BothArguments}()",
    };

    private static MemberModel AsMember(WireType row) => new("Row", row, Setter.None, IsForbidden: false);

    private static string WhyNot(ITypeSymbol type, TableCodec codec) => $"{type.DisplayName()} has no {codec} layout; " + codec switch
    {
        TableCodec.Raw => "Raw takes byte[], ReadOnlyMemory<byte>, ImmutableArray<byte> and [FixedBytes] types",
        TableCodec.Primitive => "Primitive takes unsigned integers, and [PackedSerializable] types made of those and of [FixedBytes] types",
        _ when type.IsFromSource() && type.TypeKind is TypeKind.Class or TypeKind.Struct => $"mark it [{codec}Serializable]",
        _ => $"mark the types in it [{codec}Serializable], give them a [WireConversion], or write an IRowCodec<{type.DisplayName()}>",
    };

    private RowCodec ReadOwn(ITypeSymbol type, ITypeSymbol codec)
    {
        if (type.TypeKind == TypeKind.Error || codec.TypeKind == TypeKind.Error)
        {
            return RowCodec.Refused("");
        }

        var served = codec.AllInterfaces.Where(IsRowCodec).Select(contract => contract.TypeArguments[0]);
        if (codec is not INamedTypeSymbol named || !served.Any(each => catalog.Compilation.ClassifyCommonConversion(each, type).IsIdentity))
        {
            string wanted = type.DisplayName();
            return RowCodec.Refused($"{codec.DisplayName()} is no codec for {wanted}; have it implement IRowCodec<{wanted}>");
        }

        var plain = named.InstanceConstructors.Where(create => create.Parameters.IsEmpty);
        return !named.IsAbstract && plain.Any(create => catalog.Compilation.IsSymbolAccessibleWithin(create, table))
            ? new RowCodec($"new {codec.QualifiedName()}()", $"codec {codec.Name}")
            : RowCodec.Refused($"{codec.DisplayName()} cannot be created; give it an accessible constructor without parameters");
    }

    private static bool IsRowCodec(INamedTypeSymbol type) => type.MetadataName == "IRowCodec`1" && type.IsIn(TableDeclaration.Namespace);
}
