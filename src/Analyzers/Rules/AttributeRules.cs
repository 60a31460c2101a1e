using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>Our attributes in one type's declaration that contradict each other, or that nothing reads.</summary>
internal sealed class AttributeRules(INamedTypeSymbol type, TypeCatalog catalog)
{
    public const string Ignore = "WireIgnoreAttribute";
    public const string Offset = "WireOffsetAttribute";
    public const string Padded = "WirePaddedAttribute";

    private const string Length = "WireLengthAttribute";
    private const string Malleable = "MalleableAttribute";
    private const string PackedAs = "PackedAsAttribute";
    private const string Invariant = "WireInvariantAttribute";
    private const string Repair = "WireRepairAttribute";

    // [WireIgnore] is not among them: on what is off the wire anyway, it says that this is meant.
    private static readonly HashSet<string> Shaping =
        [Length, Offset, Padded, Malleable, PackedAs, CodecReader.Attribute, ConversionReader.Attribute, Invariant, Repair];

    public IEnumerable<Finding> Check()
    {
        var written = Written().ToList();
        if (type.Trigger() == Marks.FixedBytes)
        {
            return CheckFixedBytes(written);
        }

        // The missing or misplaced tag is the mistake, and is reported.
        if (written.Count == 0
            || (!type.IsMarked() && (type.IsVariant() || VariantRules.UnionMissedBy(type) is not null))
            || type.BaseType is { TypeKind: TypeKind.Error })
        {
            return [];
        }

        var readers = catalog.DescendantsOf(type).Prepend(type).Where(Marks.IsMarked).ToList();
        if (readers.Count == 0)
        {
            string why = $"{type.DisplayName()} is not marked; add [CanonicalSerializable], or remove its wire attributes";
            return [Ineffective(written[0].Attribute, written[0].On.Name, why)];
        }

        var layouts = readers.Aggregate(Layouts.None, (all, reader) => all | reader.Layouts());
        var members = readers.SelectMany(catalog.MembersOf).ToList();
        return written.Select(use => Check(use.On, use.Attribute, members, layouts)).OfType<Finding>();
    }

    public static string NameOf(AttributeData attribute) => attribute.AttributeClass!.Name.Replace("Attribute", "");

    public static Finding Ineffective(AttributeData attribute, string on, string why) =>
        new(Descriptors.IneffectiveAttribute, attribute.Location(), NameOf(attribute), on, why);

    public static Finding Contradiction(AttributeData attribute, string on, AttributeData rival)
    {
        string arguments = rival.Argument() switch
        {
            ITypeSymbol codec => $"(typeof({codec.DisplayName()}))",
            int number => $"({Syntax.Number(number)})",
            string text => $"({Syntax.Literal(text)})",
            _ => "",
        };
        return new Finding(
            Descriptors.ContradictoryAttributes, attribute.Location(), NameOf(attribute), on, $"[{NameOf(rival)}{arguments}]");
    }

    private static bool IsSame(AttributeData left, AttributeData right) =>
        left.ApplicationSyntaxReference is { } one
            && right.ApplicationSyntaxReference is { } other
            && one.SyntaxTree == other.SyntaxTree
            && one.Span == other.Span;

    /// <summary>
    /// Whether two attributes of one kind ask for different things. Codecs and conversions do so only for one type in one layout.
    /// </summary>
    public static bool AreRivals(AttributeData left, AttributeData right) =>
        left.AttributeClass.Is(right.AttributeClass) && Differ(left, right);

    private static bool Differ(AttributeData left, AttributeData right) => left.Argument() switch
    {
        ITypeSymbol one when right.Argument() is not ITypeSymbol other || one.Is(other) => false,
        ITypeSymbol when ConversionReader.Declared([left, right]) is { Count: 2 } both => Overlap(both[0], both[1]),
        ITypeSymbol codec =>
            codec.LayoutInterfaces().Any(contract => ((ITypeSymbol)right.Argument()!).LayoutInterfaces().Any(contract.IsSameAs)),
        var argument => !Equals(argument, right.Argument()),
    };

    private static bool HasNoPadding(WireType read) =>
        AlignmentRules.PaddedPart(read) is null && !read.Flatten(Layouts.Canonical).Any(part => part is UnsupportedType);

    private static bool IsWrittenWhole(WireType read, Layouts layouts) =>
        read.Plain is ListType && LayoutNames.All.Where(layout => layouts.Has(layout)).All(layout => read.For(layout) is CodecType);

    private static bool Overlap(Conversion one, Conversion other) => (one.Layouts & other.Layouts) != Layouts.None
        && one.Contracts.Any(contract => other.Contracts.Any(rival => rival.TypeArguments[0].IsSameAs(contract.TypeArguments[0])));

    private IEnumerable<(ISymbol On, AttributeData Attribute)> Written() => type.UserMembers()
        .Where(member => member is not INamedTypeSymbol)
        .SelectMany(member => member is IMethodSymbol method ? method.Parameters.Prepend(member) : [member])
        .Prepend(type)
        .SelectMany(
            symbol => symbol.GetAttributes(),
            (symbol, attribute) => (On: (symbol as IFieldSymbol)?.AssociatedSymbol ?? symbol, Attribute: attribute))
        .Where(use => use.Attribute is { AttributeClass: { } kind, AttributeConstructor: not null }
            && Shaping.Contains(kind.Name)
            && kind.IsIn("FuelCodegen"));

    private IEnumerable<Finding> CheckFixedBytes(List<(ISymbol On, AttributeData Attribute)> written) =>
    [
        .. LayoutNames.All.Select(layout => type.Attribute(layout.AttributeName())).OfType<AttributeData>()
            .Select(attribute => Ineffective(attribute, type.Name, "a [FixedBytes] type has every layout already; remove the attribute")),
        .. written.Where(use => !use.On.Is(type))
            .Select(use => Ineffective(use.Attribute, use.On.Name, "a [FixedBytes] type is only its bytes; move this to its holder")),
        .. written.Where(use => use.On.Is(type) && FixedBytesParser.LengthOf(type.Attribute(Marks.FixedBytes)!) % CanonicalShapes.Word == 0)
            .Select(use => Ineffective(use.Attribute, type.Name, "it fills whole words; remove the attribute")),
    ];

    /// <param name="members">Those of this type and of the marked types that derive from it.</param>
    private Finding? Check(ISymbol on, AttributeData attribute, List<MemberSymbol> members, Layouts layouts)
    {
        if (on is IMethodSymbol)
        {
            return attribute.Is(Repair) && on.Attribute(Invariant) is { } invariant ? Contradiction(attribute, on.Name, invariant) : null;
        }

        var reached = on.Is(type) ? members : members.FindAll(member => member.Attributes.Any(other => IsSame(other, attribute)));
        if (reached.Count == 0 && !on.Is(type))
        {
            string why = on is IParameterSymbol
                ? "it is no constructor parameter that matches a member"
                : "only public instance fields and auto-properties are on the wire";
            return on.IsAbstract ? null : Ineffective(attribute, on.Name, $"{why}; make it one, or remove the attribute");
        }

        if (!on.Is(type) && Rival(attribute, reached[0]) is { } rival)
        {
            return Contradiction(attribute, on.Name, rival);
        }

        return WhyUnread(attribute, [.. reached.Select(member => WireTypeReader.Read(catalog, member))], layouts) is { } reason
            ? Ineffective(attribute, on.Name, $"{reason}; remove the attribute")
            : null;
    }

    /// <summary>An attribute that overrules this one. A derived type may overrule its base, so only this type's own count.</summary>
    private AttributeData? Rival(AttributeData attribute, MemberSymbol member)
    {
        var own = member.Attributes
            .Where(other => other.ApplicationSyntaxReference is { } at
                && type.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == at.SyntaxTree && part.Span.Contains(at.Span)))
            .ToList();
        return own.Find(Ignore) ?? own.TakeWhile(other => !IsSame(other, attribute)).FirstOrDefault(other => AreRivals(attribute, other));
    }

    private string? WhyUnread(AttributeData attribute, List<WireType> types, Layouts layouts) => attribute.AttributeClass!.Name switch
    {
        Padded or Malleable when !layouts.Has(Layouts.Canonical) => $"it belongs to the canonical layout, which {type.DisplayName()} lacks",
        PackedAs when !layouts.Has(Layouts.Packed) => $"it belongs to the packed layout, which {type.DisplayName()} lacks",
        Offset when layouts is Layouts.Postcard or Layouts.Sway => $"the {layouts} layout has no constant offsets",
        Offset when layouts == (Layouts.Postcard | Layouts.Sway) => "the Postcard and Sway layouts have no constant offsets",
        Padded when types.All(HasNoPadding) => "there is no padding here to accept",
        Length when types.All(read => IsWrittenWhole(read, layouts)) => "a codec writes the whole list",
        CodecReader.Attribute when attribute.Argument() is ITypeSymbol codec
            && types.All(read => read.Flatten(Layouts.None).All(part => part is not UnsupportedType))
            && codec.LayoutInterfaces().Any()
            && codec.LayoutInterfaces().All(contract => !layouts.Has(LayoutNames.OfInterface(contract.Name))) =>
            $"{codec.DisplayName()} serves no layout that {type.DisplayName()} has",
        ConversionReader.Attribute when ConversionReader.Declared([attribute]).Any(conversion => !layouts.Has(conversion.Layouts))
            && types.All(read => read.Flatten(Layouts.None).All(part => part is not UnsupportedType)) =>
            $"it is for no layout that {type.DisplayName()} has",
        _ => null,
    };
}
