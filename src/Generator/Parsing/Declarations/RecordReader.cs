using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Decides whether the equality that the compiler writes for a record must be replaced.</summary>
internal sealed class RecordReader(INamedTypeSymbol type, TypeCatalog catalog, Suppressions suppressions)
{
    /// <summary>Null if the compiler's equality is right already, or the user wrote their own.</summary>
    public EqualityModel? ReadEquality()
    {
        if (!type.IsRecord || HasOwnEquality(type))
        {
            return null;
        }

        // No code is generated for an unmarked base, so its lists can only be compared from here.
        bool takesOverBases = !type.Ancestors().Any(HasOwnEquality)
            && type.Ancestors().TakeWhile(ancestor => !ancestor.IsMarked() && ancestor.IsFromSource()).SelectMany(StateOf).Any(NeedsHelp);
        var state = takesOverBases
            ? type.AndAncestors().Reverse().SelectMany(StateOf).GroupBy(member => member.Name, (_, same) => same.Last()).ToList()
            : [.. StateOf(type)];
        if (!state.Any(NeedsHelp))
        {
            return null;
        }

        var compared = state.Where(member => !member.IsIgnored).ToList();
        compared.ForEach(member => suppressions.Names(member.Symbol));
        return new EqualityModel(
            [.. compared.Select(member =>
                new MemberModel(member.Name, WireTypeReader.Read(catalog, member), Setter.None, member.Symbol.IsForbidden()))],
            CallsBase: !takesOverBases && type.Ancestors().Any());
    }

    private static bool HasOwnEquality(INamedTypeSymbol record) => record.IsFromSource()
        && (IsWritten(record, "Equals", method => method.Parameters.Length == 1 && method.Parameters[0].Type.Is(record))
            || IsWritten(record, "GetHashCode", method => method.Parameters.IsEmpty));

    public static bool IsWritten(INamedTypeSymbol record, string name, Func<IMethodSymbol, bool> matches) =>
        record.GetMembers(name).OfType<IMethodSymbol>()
            .Any(method => !method.IsImplicitlyDeclared && !method.IsGenerated() && matches(method));

    private bool NeedsHelp(MemberSymbol member) =>
        member.IsIgnored || (member.Type.SpecialType == SpecialType.None && WireTypeReader.Read(catalog, member).NeedsOurEquality);

    // Like the compiler, equality covers private state too.
    private IEnumerable<MemberSymbol> StateOf(INamedTypeSymbol level) => !level.IsFromSource()
        ? catalog.MembersOf(type).Where(member => member.Owner.Is(level))
        : MemberFinder.StateOf(level)
            .Where(symbol => symbol is not IPropertySymbol { GetMethod: null }
                && (level.Is(type) || catalog.Compilation.IsSymbolAccessibleWithin(symbol, type, type)))
            .Select(symbol => catalog.MembersOf(type).LastOrDefault(member => member.Name == symbol.Name)
                ?? new MemberSymbol(symbol, MemberFinder.TypeOf(symbol), MemberFinder.AttributesOf(symbol)));
}
