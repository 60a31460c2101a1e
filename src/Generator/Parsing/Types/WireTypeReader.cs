using System.Collections.Immutable;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Reads the C# type of one member as a <see cref="WireType"/>.</summary>
/// <param name="resolving">The types whose shapes are being worked out, outermost first.</param>
internal sealed class WireTypeReader(TypeCatalog catalog, MemberSymbol member, ImmutableStack<INamedTypeSymbol> resolving)
{
    private static readonly Dictionary<SpecialType, IntegerType> Integers = new()
    {
        [SpecialType.System_Byte] = new("byte", 8, IsSigned: false),
        [SpecialType.System_UInt16] = new("ushort", 16, IsSigned: false),
        [SpecialType.System_UInt32] = new("uint", 32, IsSigned: false),
        [SpecialType.System_UInt64] = new("ulong", 64, IsSigned: false),
        [SpecialType.System_SByte] = new("sbyte", 8, IsSigned: true),
        [SpecialType.System_Int16] = new("short", 16, IsSigned: true),
        [SpecialType.System_Int32] = new("int", 32, IsSigned: true),
        [SpecialType.System_Int64] = new("long", 64, IsSigned: true),
    };

    private static readonly Dictionary<string, (string Namespace, ListShape Shape)> Lists = new()
    {
        ["List`1"] = ("System.Collections.Generic", ListShape.List),
        ["IReadOnlyList`1"] = ("System.Collections.Generic", ListShape.ReadOnlyList),
        ["ImmutableArray`1"] = ("System.Collections.Immutable", ListShape.ImmutableArray),
        ["ReadOnlyMemory`1"] = ("System", ListShape.Memory),
    };

    private static readonly Dictionary<string, string> Maps = new()
    {
        ["Dictionary`2"] = "System.Collections.Generic",
        ["IDictionary`2"] = "System.Collections.Generic",
        ["IReadOnlyDictionary`2"] = "System.Collections.Generic",
        ["SortedDictionary`2"] = "System.Collections.Generic",
        ["ImmutableDictionary`2"] = "System.Collections.Immutable",
        ["ImmutableSortedDictionary`2"] = "System.Collections.Immutable",
    };

    private readonly IReadOnlyList<INamedTypeSymbol> _codecs = CodecReader.Declared(member.Attributes);

    public static WireType Read(TypeCatalog catalog, MemberSymbol member, ImmutableStack<INamedTypeSymbol>? resolving = null) =>
        new WireTypeReader(catalog, member, resolving ?? []).Read(member.Type, member.Attributes.Find("WireLengthAttribute").Argument() as int?, isCounted: false);

    /// <param name="length">The [WireLength], which belongs to the outermost list.</param>
    /// <param name="isCounted">Whether the type is inside a counted list, where its shape is nothing to its owner.</param>
    private WireType Read(ITypeSymbol type, int? length, bool isCounted)
    {
        if (type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated })
        {
            return new OptionalType(type.QualifiedName(), Read(type.WithNullableAnnotation(NullableAnnotation.NotAnnotated), length, isCounted));
        }

        var read = ReadPlain(type, length, isCounted);

        // An assembly's codec stands in for a foreign type's missing encoding; a member's overrules anything.
        var own = (read.Plain is NestedType nested ? nested.Layouts : Layouts.None) | type.Implements(type);
        read = catalog.Codecs.OfAssembly(member.Symbol.ContainingAssembly).Aggregate(read, (inner, codec) => catalog.Codecs.Wrap(inner, type, codec, except: own));
        return _codecs.Reverse().Aggregate(read, (inner, codec) => catalog.Codecs.Wrap(inner, type, codec, except: Layouts.None));
    }

    private WireType ReadPlain(ITypeSymbol type, int? length, bool isCounted) => type switch
    {
        { SpecialType: SpecialType.System_Boolean } => new BooleanType(),
        { SpecialType: SpecialType.System_String } => new StringType(),
        { SpecialType: SpecialType.System_Single } => new FloatType("float", 32),
        { SpecialType: SpecialType.System_Double } => new FloatType("double", 64),
        { SpecialType: SpecialType.System_Char } => new CharacterType("char", IsRune: false),
        { Name: "Rune" } when type.IsIn("System.Text") => new CharacterType(type.QualifiedName(), IsRune: true),
        { Name: "BigInteger" } when type.IsIn("System.Numerics") => new BigIntegerType(),
        _ when Integers.TryGetValue(type.SpecialType, out var integer) => integer,
        { TypeKind: TypeKind.Error } => Refuse(type, Unsupported.ReportedElsewhere),
        IArrayTypeSymbol { IsSZArray: true } array => ReadList(type, ListShape.Array, array.ElementType, length, isCounted),
        ITypeParameterSymbol parameter => ReadParameter(parameter),
        INamedTypeSymbol named => ReadNamed(named, length, isCounted),
        _ => Refuse(type, Unsupported.NoWireForm),
    };

    private WireType ReadNamed(INamedTypeSymbol type, int? length, bool isCounted)
    {
        if (type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
        {
            return new OptionalType(type.QualifiedName(), Read(type.TypeArguments[0], length, isCounted));
        }

        if (Lists.TryGetValue(type.MetadataName, out var list) && type.IsIn(list.Namespace))
        {
            return ReadList(type, list.Shape, type.TypeArguments[0], length, isCounted);
        }

        if (Maps.TryGetValue(type.MetadataName, out string? space) && type.IsIn(space))
        {
            return ReadMap(type);
        }

        if (type.Name is "UInt128" or "Int128" && type.IsIn("System") && !type.IsFromSource())
        {
            return new IntegerType(type.QualifiedName(), 128, IsSigned: type.Name == "Int128");
        }

        if (type.EnumUnderlyingType is { } underlying && Integers.TryGetValue(underlying.SpecialType, out var integer))
        {
            return ReadEnum(type, integer);
        }

        if (type.Trigger() is null)
        {
            bool canBeMarked = type.IsFromSource() && !type.IsTupleType && type.TypeKind is TypeKind.Class or TypeKind.Struct;
            return catalog.Codecs.Wrap(Refuse(type, canBeMarked ? Unsupported.Unmarked : Unsupported.NoWireForm), type, codec: type, except: Layouts.None);
        }

        if (!ScopeReader.GetsCode(type))
        {
            return Refuse(type, Unsupported.ReportedElsewhere);
        }

        if (type.Attribute(Marks.FixedBytes) is { } fixedBytes)
        {
            return new FixedBytesType(type.QualifiedName(), FixedBytesParser.LengthOf(fixedBytes) ?? 1, type.Attribute("WirePaddedAttribute") is not null);
        }

        bool isUnmanaged = type.IsValueType && type.IsUnmanagedType;
        var shapes = isCounted && !isUnmanaged ? TypeShapes.Unknown : catalog.Shapes.Of(type, resolving);
        var nested = new NestedType(type.QualifiedName(), type.IsReferenceType, type.Layouts(), shapes.Canonical, TakenNames.HasViews(type, catalog), isUnmanaged)
        {
            PackedShape = shapes.Packed,
            HasPackedViews = shapes.Packed.Kind is PackedKind.Fixed or PackedKind.Variable && TakenNames.HasPackedViews(type, catalog),
        };

        // A type may be marked for some layouts and write another by hand.
        return catalog.Codecs.Wrap(nested, type, codec: type, except: nested.Layouts);
    }

    // .NET's maps take no null key.
    private WireType ReadMap(INamedTypeSymbol type) => Read(type.TypeArguments[0], length: null, isCounted: true) is { Plain: not OptionalType } key
        ? new MapType(type.QualifiedName(), key, Read(type.TypeArguments[1], length: null, isCounted: true))
        : Refuse(type, Unsupported.NoWireForm);

    private ListType ReadList(ITypeSymbol type, ListShape shape, ITypeSymbol element, int? length, bool isCounted) =>
        new(type.QualifiedName(), shape, Read(element, length: null, isCounted || length is null), length is < 0 ? 0 : length);

    // `T?` on a parameter that may be a struct is optional for some arguments and not for others, so it has no one layout.
    private static WireType ReadParameter(ITypeParameterSymbol type) => type.NullableAnnotation == NullableAnnotation.Annotated
        ? Refuse(type, Unsupported.NoWireForm)
        : new NestedType(type.QualifiedName(), !type.IsValueType, type.Implements(type), CanonicalShape.Unknown, HasViews: false, IsUnmanaged: false);

    private static EnumType ReadEnum(INamedTypeSymbol type, IntegerType underlying)
    {
        var values = type.GetMembers().OfType<IFieldSymbol>()
            .Select(field => field.ConstantValue)
            .OfType<IConvertible>()
            .Select(value => underlying.IsSigned ? unchecked((ulong)value.ToInt64(null)) : value.ToUInt64(null));
        return new EnumType(type.QualifiedName(), type.Name, underlying, type.Attribute("FlagsAttribute", "System") is not null, [.. values.Distinct().OrderBy(value => value)]);
    }

    private static UnsupportedType Refuse(ITypeSymbol type, Unsupported why) => new(type.QualifiedName(), type.IsReferenceType, why);
}
