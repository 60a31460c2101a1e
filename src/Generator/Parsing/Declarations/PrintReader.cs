using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Decides whether the PrintMembers that the compiler writes for a record must be replaced, and how each member prints.</summary>
internal sealed class PrintReader(INamedTypeSymbol type, TypeCatalog catalog, Suppressions suppressions)
{
    /// <summary>Null if the compiler's would show every list and no generated offset, or the user prints for themselves.</summary>
    public PrintModel? Read()
    {
        if (!type.IsRecord || PrintsItself(type))
        {
            return null;
        }

        // No code is generated for an unmarked base, so its lists can only be printed from here.
        bool takesOverBases = type.Ancestors().TakeWhile(ancestor => !ancestor.IsMarked()).SelectMany(Printed).Any(NeedsHelp)
            && type.Ancestors().All(ancestor => ancestor.IsFromSource() && !PrintsItself(ancestor) && Printed(ancestor).All(CanRead));
        List<ISymbol> printed = takesOverBases ? [.. type.AndAncestors().Reverse().SelectMany(Printed)] : [.. Printed(type)];
        bool hasOffsets = !type.IsAbstract && type.Layouts().Has(Layouts.Canonical);
        if (!hasOffsets && !printed.Any(NeedsHelp))
        {
            return null;
        }

        printed.ForEach(member => suppressions.Names(member));
        bool hasBase = type.Ancestors().Any();
        return new PrintModel([.. printed.Select(Describe)], Overrides: hasBase, CallsBase: hasBase && !takesOverBases);
    }

    private static bool PrintsItself(INamedTypeSymbol record) => RecordReader.IsWritten(record, "PrintMembers", _ => true);

    private static IEnumerable<ISymbol> Printed(INamedTypeSymbol level) => level.UserMembers().Where(member =>
        member is { IsStatic: false, IsOverride: false, DeclaredAccessibility: Accessibility.Public }
            and (IFieldSymbol or IPropertySymbol { IsIndexer: false, GetMethod: not null }));

    private static bool IsScalar(ITypeSymbol type) => type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String;

    private static bool IsInlineArray(ITypeSymbol type) =>
        type.Attribute("InlineArrayAttribute", "System.Runtime.CompilerServices") is not null;

    private static bool IsContainer(ITypeSymbol type) => type.IsTupleType || IsInlineArray(type) || type is IArrayTypeSymbol
        || type.MetadataName is "Memory`1" or "ReadOnlyMemory`1" or "KeyValuePair`2"
        || type.AllInterfaces.Prepend(type)
            .Any(contract => contract.MetadataName is "ICollection`1" or "IReadOnlyCollection`1" or "ITuple");

    private bool CanRead(ISymbol member) => catalog.Compilation.CanUse((member as IPropertySymbol)?.GetMethod ?? member, from: type)
        && type.AndAncestors().SelectMany(level => level.GetMembers(member.Name)).Count(other => !other.IsOverride) == 1;

    private PrintedMember Describe(ISymbol member)
    {
        var declared = MemberFinder.TypeOf(member);
        var form = NeedsHelp(member) ? PrintedAs.Content : declared.IsValueType ? PrintedAs.Value : PrintedAs.Reference;
        return new PrintedMember(member.Name, form, member.IsForbidden(), [.. Unprintables(member)]);
    }

    // A sequence that is off the wire may be a query, or one that can be read only once.
    private bool NeedsHelp(ISymbol member)
    {
        var declared = MemberFinder.TypeOf(member);
        declared = declared is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } optional
            ? optional.TypeArguments[0]
            : declared;
        if (IsScalar(declared) || declared.IsRefLikeType || declared is ITypeParameterSymbol { AllowsRefLikeType: true })
        {
            return false;
        }

        bool isOnWire = catalog.MembersOf(type).Any(wire => wire.Name == member.Name && !wire.IsIgnored);
        return IsContainer(declared) || ((isOnWire || member.IsAbstract) && MayHoldMore(declared)) || Unprintables(member).Count > 0;
    }

    private static bool MayHoldMore(ITypeSymbol type) => type is ITypeParameterSymbol
        || (type.SpecialType != SpecialType.System_String
            && type.AllInterfaces.Prepend(type).Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable));

    private static bool HasText(ITypeSymbol? type) =>
        type is INamedTypeSymbol named && (named.IsRecord || named.TypeKind == TypeKind.Enum || named.IsTupleType
            || named.AndAncestors().SelectMany(level => level.GetMembers("ToString")).Any(method => method.IsOverride));

    private List<Unprintable> Unprintables(ISymbol member)
    {
        var declared = MemberFinder.TypeOf(member);
        if (declared.Mentioned().All(IsScalar))
        {
            return [];
        }

        var symbol = catalog.MembersOf(type).LastOrDefault(known => known.Name == member.Name && !known.IsIgnored);
        if (symbol is null)
        {
            return [.. declared.Mentioned().Where(IsInlineArray).Select(part => new Unprintable(part.QualifiedName(), null)).Distinct()];
        }

        var read = WireTypeReader.Read(catalog, symbol);
        if (read is NestedType)
        {
            return [];
        }

        return
        [
            .. LayoutNames.All.Where(layout => type.Layouts().Has(layout)).Append(Layouts.None)
                .SelectMany(layout => Unprintable.In(read, layout))
                .GroupBy(part => part.Type, (_, same) => same.First())
                .Where(part => !HasText(WireTypeReader.Named(catalog, symbol).FirstOrDefault(named => named.QualifiedName() == part.Type))),
        ];
    }
}
