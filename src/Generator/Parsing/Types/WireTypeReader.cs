using System.Collections.Immutable;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Reads the C# type of one member as a <see cref="WireType"/>.</summary>
/// <param name="resolving">The types whose shapes are being worked out, outermost first.</param>
internal sealed class WireTypeReader(TypeCatalog catalog, MemberSymbol member, ImmutableStack<INamedTypeSymbol> resolving)
{
    // Conversions and inline arrays can lead round in a circle, or to ever larger types.
    private const int MaxIndirections = 8;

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

    private readonly IReadOnlyList<INamedTypeSymbol> _codecs = member.Attributes.IsEmpty ? [] : CodecReader.Declared(member.Attributes);
    private readonly IReadOnlyList<Conversion> _conversions = member.Attributes.IsEmpty ? [] : ConversionReader.Declared(member.Attributes);
    private readonly List<ITypeSymbol> _indirect = [];
    private List<ITypeSymbol>? _named;

    private IAssemblySymbol Assembly => member.Symbol as IAssemblySymbol ?? member.Symbol.ContainingAssembly;

    public static WireType Read(TypeCatalog catalog, MemberSymbol member, ImmutableStack<INamedTypeSymbol>? resolving = null) =>
        catalog.WireTypes.Read(member, resolving ?? []);

    /// <summary>
    /// Every type that the code for a member may name: its own and all within it, its codecs and conversions, and their wire types.
    /// </summary>
    public static IReadOnlyList<ITypeSymbol> Named(TypeCatalog catalog, MemberSymbol member)
    {
        var reader = new WireTypeReader(catalog, member, []) { _named = [] };
        reader.Read();
        return reader._named;
    }

    private static UnsupportedType Refuse(ITypeSymbol type, Unsupported why) => new(type.QualifiedName(), type.IsReferenceType, why);

    private static EnumType ReadEnum(INamedTypeSymbol type, IntegerType underlying)
    {
        var values = type.GetMembers().OfType<IFieldSymbol>()
            .Select(field => field.ConstantValue)
            .OfType<IConvertible>()
            .Select(value => underlying.IsSigned ? unchecked((ulong)value.ToInt64(null)) : value.ToUInt64(null));
        bool isFlags = type.Attribute("FlagsAttribute", "System") is not null;
        return new EnumType(type.QualifiedName(), type.Name, underlying, isFlags, [.. values.Distinct().OrderBy(value => value)]);
    }

    // `T?` on a parameter that may be a struct is optional for some arguments and not for others, so it has no one layout.
    private static WireType ReadParameter(ITypeParameterSymbol type)
    {
        if (type.NullableAnnotation == NullableAnnotation.Annotated)
        {
            return Refuse(type, Unsupported.NoWireForm);
        }

        var constrained = type.Implements(type);
        string name = type.QualifiedName();
        var own = new NestedType(name, !type.IsValueType, constrained, CanonicalShape.Unknown, HasViews: false, IsUnmanaged: false);
        return new RegisteredType(LayoutNames.Every & ~constrained, own) { DecidesEquality = constrained == Layouts.None };
    }

    public WireType Read() => Read(member.Type, member.Attributes.Find("WireLengthAttribute").Argument() as int?, isCounted: false);

    /// <param name="length">The [WireLength], which belongs to the outermost list.</param>
    /// <param name="isCounted">Whether the type is inside a counted list, where its shape is nothing to its owner.</param>
    private WireType Read(ITypeSymbol type, int? length, bool isCounted)
    {
        if (type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated })
        {
            var present = type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);
            return new OptionalType(type.QualifiedName(), Read(present, length, isCounted));
        }

        _named?.Add(type);
        var read = ReadPlain(type, length, isCounted);

        // An assembly's codec or conversion stands in for a foreign type's missing encoding; a member's overrules anything.
        var own = read.Plain is NestedType nested ? nested.Layouts | type.Implements(type)
            : read is CodecType itself ? itself.Layouts
            : Layouts.None;
        if (read is UnsupportedType or BigIntegerType or FloatType or CharacterType && catalog.Conversions.Runtime is { } runtime)
        {
            read = Cover(read, type, catalog.Conversions.OfAssembly(runtime), catalog.Codecs.OfAssembly(runtime), Layouts.None, isCounted);
        }

        own |= read is FixedBytesType or RegisteredType ? type.Implements(type) : Layouts.None;
        if (!Assembly.Is(catalog.Conversions.Runtime))
        {
            read = Cover(read, type, catalog.Conversions.OfAssembly(Assembly), catalog.Codecs.OfAssembly(Assembly), own, isCounted);
        }

        return Cover(read, type, _conversions.Reverse(), _codecs.Reverse(), Layouts.None, isCounted);
    }

    /// <summary>Lays over a type the conversions and then the codecs that serve it, so that the last wins.</summary>
    private WireType Cover(
        WireType read,
        ITypeSymbol type,
        IEnumerable<Conversion> conversions,
        IEnumerable<INamedTypeSymbol> codecs,
        Layouts except,
        bool isCounted)
    {
        foreach (var conversion in conversions)
        {
            // A conversion is not applied to its own wire type, so one from a type to itself can change or check its values.
            if ((conversion.Layouts & ~except) is not Layouts.None and var layouts
                && ConversionReader.Apply(conversion, type) is var (closed, wire) && !_indirect.Any(closed.Is))
            {
                _named?.Add(closed);
                var written = Indirectly(closed, wire, isCounted);
                read = new ConvertedType(closed.QualifiedName(), layouts, written, read)
                {
                    DecidesEquality = read.Plain is UnsupportedType && !ConversionReader.HasOwnEquality(type),
                    MayRecurse = !type.IsUnmanagedType && !wire.IsUnmanagedType
                        && written.Flatten(Layouts.None).Any(part => part is NestedType),
                };
            }
        }

        foreach (var codec in codecs)
        {
            var covered = catalog.Codecs.Wrap(read, type, codec, except);
            if (!ReferenceEquals(covered, read))
            {
                _named?.Add(codec);
                bool isOurs = type.Name == "Guid" && codec.ContainingAssembly.Is(catalog.Conversions.Runtime);
                read = (CodecType)covered with { IsTrusted = isOurs };
            }
        }

        return read;
    }

    /// <summary>Reads a type that the member's own does not mention.</summary>
    private WireType Indirectly(ITypeSymbol through, ITypeSymbol type, bool isCounted)
    {
        if (_indirect.Count >= MaxIndirections)
        {
            return Refuse(type, Unsupported.NoWireForm);
        }

        _indirect.Add(through);
        var read = Read(type, length: null, isCounted);
        _indirect.RemoveAt(_indirect.Count - 1);
        return read;
    }

    private WireType ReadPlain(ITypeSymbol type, int? length, bool isCounted) => type switch
    {
        { SpecialType: SpecialType.System_Boolean } => new BooleanType(),
        { SpecialType: SpecialType.System_String } => new StringType { Length = length is < 0 ? 0 : length },
        { SpecialType: SpecialType.System_Single } => new FloatType("float", 32),
        { SpecialType: SpecialType.System_Double } => new FloatType("double", 64),
        { SpecialType: SpecialType.System_Char } => new CharacterType("char", IsRune: false),
        _ when Integers.TryGetValue(type.SpecialType, out var integer) => integer,
        { Name: "Rune" } when type.IsIn("System.Text") => new CharacterType(type.QualifiedName(), IsRune: true),
        { Name: "BigInteger" } when type.IsIn("System.Numerics") => new BigIntegerType(),
        { TypeKind: TypeKind.Error } => Refuse(type, Unsupported.ReportedElsewhere),
        IArrayTypeSymbol { IsSZArray: true } array => ReadList(type, ListShape.Array, array.ElementType, length, isCounted),
        ITypeParameterSymbol parameter => ReadParameter(parameter),
        INamedTypeSymbol named => ReadLibraryType(named, length, isCounted) ?? ReadDeclared(named, isCounted),
        _ => Refuse(type, Unsupported.NoWireForm),
    };

    private WireType? ReadLibraryType(INamedTypeSymbol type, int? length, bool isCounted) => type switch
    {
        { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } =>
            new OptionalType(type.QualifiedName(), Read(type.TypeArguments[0], length, isCounted)),
        { IsTupleType: true } =>
            ReadTuple(type, type.TupleElements.Select(element => (element.Name, element.Type)), isCounted),
        { MetadataName: "KeyValuePair`2" } when type.IsIn("System.Collections.Generic") =>
            ReadTuple(type, [("Key", type.TypeArguments[0]), ("Value", type.TypeArguments[1])], isCounted),
        { Name: "UInt128" or "Int128" } when type.IsIn("System") && !type.IsFromSource() =>
            new IntegerType(type.QualifiedName(), 128, IsSigned: type.Name == "Int128"),
        _ => Collections.ShapeOf(type) switch
        {
            null => null,
            ListShape.Map => ReadMap(type),
            ListShape.Set => ReadList(type, ListShape.Set, type.TypeArguments[0], length: null, isCounted),
            { } shape => ReadList(type, shape, type.TypeArguments[0], length, isCounted),
        },
    };

    private WireType ReadDeclared(INamedTypeSymbol type, bool isCounted)
    {
        if (type.EnumUnderlyingType is { } underlying && Integers.TryGetValue(underlying.SpecialType, out var integer))
        {
            return ReadEnum(type, integer);
        }

        if (type.Trigger() is null)
        {
            bool canBeMarked = type.IsFromSource() && type.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface;
            WireType unmarked = Collections.InlineArray(type) is var (element, length)
                ? new ListType(type.QualifiedName(), ListShape.InlineArray, Indirectly(type, element, isCounted), length)
                : Refuse(type, canBeMarked ? Unsupported.Unmarked : Unsupported.NoWireForm);
            return catalog.Codecs.Wrap(unmarked, type, codec: type, except: Layouts.None);
        }

        if (!ScopeReader.GetsCode(type))
        {
            return Refuse(type, Unsupported.ReportedElsewhere);
        }

        if (type.Attribute(Marks.FixedBytes) is { } fixedBytes)
        {
            bool isPadded = type.Attribute("WirePaddedAttribute") is not null;
            return new FixedBytesType(type.QualifiedName(), FixedBytesParser.LengthOf(fixedBytes) ?? 1, isPadded);
        }

        bool isUnmanaged = type.IsValueType && type.IsUnmanagedType;
        var shapes = isCounted && !isUnmanaged ? TypeShapes.Unknown : catalog.Shapes.Of(type, resolving);
        bool hasViews = TakenNames.HasViews(type, catalog);
        var nested = new NestedType(type.QualifiedName(), type.IsReferenceType, type.Layouts(), shapes.Canonical, hasViews, isUnmanaged)
        {
            PackedShape = shapes.Packed,
            IsInDoubt = shapes.IsInDoubt,
            HasPackedViews = shapes.Packed.Kind is PackedKind.Fixed or PackedKind.Variable && TakenNames.HasPackedViews(type, catalog),
        };

        // A type may be marked for some layouts and write another by hand.
        return catalog.Codecs.Wrap(nested, type, codec: type, except: nested.Layouts);
    }

    private HostedType ReadTuple(INamedTypeSymbol type, IEnumerable<(string Name, ITypeSymbol Type)> elements, bool isCounted)
    {
        var members = elements.Select(element => Element(element.Name, Read(element.Type, length: null, isCounted))).ToList();
        return HostedType.Tuple(type.QualifiedName(), type.DisplayName(), members, isLiteral: type.IsTupleType && members.Count > 1);
    }

    private static MemberModel Element(string name, WireType type) => new(name, type, Setter.None, IsForbidden: false);

    private WireType ReadMap(INamedTypeSymbol type)
    {
        var key = Read(type.TypeArguments[0], length: null, isCounted: true);
        var value = Read(type.TypeArguments[1], length: null, isCounted: true);
        string entryName = $"global::System.Collections.Generic.KeyValuePair<{key.Name}, {value.Name}>";
        var entry = HostedType.Tuple(entryName, "A map's entry", [Element("Key", key), Element("Value", value)], isLiteral: false);

        // .NET's maps take no null key.
        return key.Plain is OptionalType
            ? Refuse(type, Unsupported.NoWireForm)
            : new MapType(new ListType(type.QualifiedName(), ListShape.Map, entry, Length: null), key, value);
    }

    private WireType ReadList(ITypeSymbol type, ListShape shape, ITypeSymbol element, int? length, bool isCounted)
    {
        var elements = Read(element, length: null, isCounted || length is null);
        var list = new ListType(type.QualifiedName(), shape, elements, length is < 0 ? 0 : length);
        return list is { Length: null } && list.Element.For(Layouts.Canonical) is RegisteredType { IsList: false }
            ? new RegisteredType(Layouts.Canonical, list)
            : list;
    }
}
