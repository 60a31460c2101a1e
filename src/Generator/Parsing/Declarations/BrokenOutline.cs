using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// Keeps the members and variants of a type whose declaration has an error, so that it keeps its offsets and views,
/// and code that uses those adds no errors of its own. All of them throw, but for the constants that mending it cannot change.
/// </summary>
internal sealed class BrokenOutline(INamedTypeSymbol type, TypeCatalog catalog)
{
    private static readonly Layouts[] WithOffsets = [Layouts.Canonical, Layouts.Packed];

    /// <param name="broken">The model as far as it is known without the members.</param>
    /// <param name="members">What was read of <paramref name="symbols"/>, faults and all.</param>
    public TypeModel Complete(
        TypeModel broken,
        IReadOnlyList<MemberSymbol> symbols,
        IReadOnlyList<MemberModel> members,
        IEnumerable<VariantModel> variants,
        Problems problems)
    {
        var read = symbols.Zip(members, (symbol, member) => (Symbol: symbol, Member: member, IsSound: IsSound(symbol, member))).ToList();
        var kept = read.Where(each => SyntaxFacts.IsValidIdentifier(each.Member.Name))
            .GroupBy(each => each.Member.Name, (_, same) => same.Last())
            .Select(each => each.IsSound ? each.Member : StandIn(each.Symbol, each.Member))
            .ToList();
        bool isOrderKnown = type.BaseType is not { TypeKind: TypeKind.Error }
            && (!type.IsVariant() || type.Tag() is not null)
            && members.Select(member => member.Name).Distinct().Count() == members.Count
            && !problems.Found.Any(problem =>
                problem.Kind is ProblemKind.SplitMembers or ProblemKind.UnreadableBase or ProblemKind.MisplacedVariant);
        return broken with
        {
            // A packed view checks its tag as a byte, though it will never open.
            Header = type.Header() with { Tag = type.Tag() > byte.MaxValue ? byte.MaxValue : type.Tag() },
            IsEncodeOnly = type.IsEncodeOnly(),
            Members = [.. kept],
            Variants = [.. variants.Select(WithViewIfAny)],
            SettledMembers = isOrderKnown
                ? read.TakeWhile(each => each.IsSound && !IsInDoubt(each.Member.Type, broken.Layouts)).Count()
                : 0,
        };
    }

    /// <summary>For a sound type that holds a broken one, how many members come before that. Else null.</summary>
    public static int? SettledAmong(IReadOnlyList<MemberModel> members, Layouts layouts) =>
        members.TakeWhile(member => !IsInDoubt(member.Type, layouts)).Count() is var count && count < members.Count ? count : null;

    public static bool IsInDoubt(WireType held, Layouts layouts) =>
        WithOffsets.Any(layout =>
            layouts.Has(layout) && held.Flatten(layout).Any(part => part is UnsupportedType or NestedType { IsInDoubt: true }));

    private static RegisteredType Unwritable(string name, bool isReference) =>
        new(LayoutNames.Every, new UnsupportedType(name, isReference, Unsupported.ReportedElsewhere));

    private bool IsSound(MemberSymbol symbol, MemberModel member)
    {
        var faults = new Problems(type);
        new MemberTypeChecker(type, catalog, faults).Check(symbol, member);
        return !faults.IsBlocked && SyntaxFacts.IsValidIdentifier(member.Name) && CanBePacked(member);
    }

    private bool CanBePacked(MemberModel member) => !type.Layouts().Has(Layouts.Packed)
        || (PackedForm.Of(member) is { Fault: null } form && (form.Shape.Kind != PackedKind.EncodeOnly || type.IsEncodeOnly()));

    /// <summary>The member with its faulty part replaced by one whose codec is looked up, in vain, when the code runs.</summary>
    private MemberModel StandIn(MemberSymbol symbol, MemberModel member)
    {
        bool canBeNamed = symbol.Type.Layers().All(part =>
            part is { IsRefLikeType: false, IsStatic: false, SpecialType: not SpecialType.System_Void }
            && part.TypeKind is not (TypeKind.Error or TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic)
            && !part.NeedsItsFile()
            && (part.ContainingAssembly is null || catalog.Compilation.IsGloballyVisible(part.ContainingAssembly)));
        var standIn = member with { Type = canBeNamed ? Mended(member.Type) : Unwritable("object", isReference: true), PackedAs = null };
        string codec = $"{Syntax.Codecs}.PackedOf<{standIn.Type.Name}>";
        return CanBePacked(standIn)
            ? standIn
            : standIn with { Type = new CodecType(codec, Layouts.Packed, default, standIn.Type) };
    }

    private static WireType Mended(WireType faulty) => faulty switch
    {
        IntegerType or BooleanType or StringType or EnumType or FixedBytesType => faulty,
        OptionalType optional => optional with { Inner = Mended(optional.Inner) },
        ListType { Key: null, Shape: not ListShape.InlineArray } list => list with { Element = Mended(list.Element), Length = null },
        _ => Unwritable(faulty.Name, faulty.IsReference),
    };

    private VariantModel WithViewIfAny(VariantModel variant) =>
        UnionReader.VariantsOf(type, catalog).FirstOrDefault(symbol => symbol.QualifiedName() == variant.Name) is { } declared
        && ScopeReader.GetsCode(declared) && catalog.Compilation.IsSymbolAccessibleWithin(declared, type)
            ? variant
            : variant with { ViewAccess = null };
}
