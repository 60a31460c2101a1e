using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>The types that derive from a union and have no tag of their own.</summary>
internal static class VariantRules
{
    private static readonly IEqualityComparer<INamedTypeSymbol> Types = SymbolEqualityComparer.Default;

    /// <summary>
    /// The union that a type should be a variant of and is not. Below a concrete type, deriving says nothing about the wire.
    /// </summary>
    public static INamedTypeSymbol? UnionMissedBy(INamedTypeSymbol type) =>
        type.IsAbstract || type.IsVariant()
            ? null
            : type.Unions()
                .Except(type.Ancestors().FirstOrDefault(ancestor => !ancestor.IsAbstract)?.Unions() ?? [], Types)
                .FirstOrDefault();

    public static IEnumerable<Finding> Check(INamedTypeSymbol type, TypeCatalog catalog)
    {
        if (UnionMissedBy(type) is not { } union)
        {
            yield break;
        }

        if (!union.ContainingAssembly.Is(type.ContainingAssembly))
        {
            yield return new Finding(
                Descriptors.NotAVariant,
                type.Location(),
                type.DisplayName(),
                union.DisplayName(),
                $"declare it in {union.ContainingAssembly.Name}, or do not derive from the union");
        }
        else if (catalog.DescendantsOf(union).Any(Marks.IsVariant))
        {
            // A union with no variants at all reports that itself.
            ulong tag = NewTags(union, catalog).First(offer => offer.Type.Is(type)).Tag;
            yield return type.IsMarked()
                ? new Finding(Descriptors.MissingTag, type.Location(), type.DisplayName(), union.DisplayName(), tag)
                : new Finding(Descriptors.NotAVariant, type.Location(), type.DisplayName(), union.DisplayName(), $"add [Variant({tag})]");
        }
    }

    /// <summary>
    /// A tag for each type that lacks or repeats one, among all that share tags with <paramref name="member"/>.
    /// They come after the highest in use, since a gap may be a retired variant's, and they differ, so that all can be fixed at once.
    /// </summary>
    public static IEnumerable<(INamedTypeSymbol Type, ulong Tag)> NewTags(INamedTypeSymbol member, TypeCatalog catalog)
    {
        var family = member.Unions()
            .Prepend(member)
            .Where(Marks.IsUnion)
            .SelectMany(catalog.DescendantsOf)
            .Distinct(Types)
            .InSourceOrder()
            .ToList();
        var used = new HashSet<ulong>(family.Select(Marks.Tag).OfType<ulong>());
        HashSet<ulong> claimed = [];
        ulong next = used.Count == 0 ? 0 : used.Max();
        foreach (var type in family.Where(type => type.Tag() is { } tag ? !claimed.Add(tag) : UnionMissedBy(type) is not null))
        {
            while (!used.Add(next))
            {
                next = unchecked(next + 1);
            }

            yield return (type, next);
        }
    }
}
