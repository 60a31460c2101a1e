using System.Collections.Concurrent;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Reads which field traits a type implements. A trait's type is settled by a referenced assembly, else by its first use in the namespace.</summary>
internal sealed class TraitReader(TypeCatalog catalog)
{
    private readonly ConcurrentDictionary<INamespaceSymbol, Dictionary<string, Claim>> _claims = new(SymbolEqualityComparer.Default);

    public EquatableArray<TraitUse> Read(INamedTypeSymbol type, Problems problems, Suppressions suppressions)
    {
        List<TraitUse> uses = [];
        foreach (var wanted in Wanted(type))
        {
            var trait = wanted.Trait;
            if (type.ContainingNamespace.GetMembers(trait.SimpleName).Any(member => !member.IsGenerated()))
            {
                continue;
            }

            var referenced = catalog.Compilation.GetTypesByMetadataName($"{trait.Namespace.Replace("@", "")}.{trait.SimpleName}".TrimStart('.'))
                .Where(other => !other.ContainingAssembly.Is(type.ContainingAssembly) && catalog.Compilation.IsSymbolAccessibleWithin(other, type.ContainingAssembly))
                .ToList();
            var settled = referenced.Count == 1 ? Describe(referenced[0], trait) : _claims.GetOrAdd(type.ContainingNamespace, FirstClaims)[trait.SimpleName];
            if (settled.Trait.Member != trait.Member || settled.Trait.Type != trait.Type || settled.Trait.HasElements != trait.HasElements)
            {
                problems.AddHarmless(ProblemKind.TraitConflict, wanted.Location, trait.Member, wanted.TypeText, trait.SimpleName, settled.TypeText, settled.Origin);
                continue;
            }

            // Two references that each declare the trait cannot be told apart, so this assembly's own stands in for both.
            if (referenced.Count > 1)
            {
                suppressions.Add("CS0436");
                trait = trait with { Suppressions = [.. trait.Suppressions, "CS0436"] };
            }

            uses.Add(new TraitUse(trait, referenced.Count == 1, type.IsPublic()));
        }

        return [.. uses];
    }

    private static Claim Describe(INamedTypeSymbol referenced, TraitModel wanted)
    {
        var getter = referenced.GetMembers(wanted.Member).OfType<IPropertySymbol>().FirstOrDefault();
        bool hasElements = !referenced.GetMembers(GeneratedNames.OffsetAt(wanted.Member)).IsEmpty;
        var trait = wanted with { Type = getter?.Type.QualifiedName() ?? "", HasElements = hasElements };
        return new Claim(trait, getter?.Type.DisplayName() ?? "something else", $"the assembly {referenced.ContainingAssembly.Name}", null);
    }

    private Dictionary<string, Claim> FirstClaims(INamespaceSymbol space) => TypeCatalog.TypesIn(space, withNamespaces: false).InSourceOrder()
        .SelectMany(Wanted)
        .GroupBy(claim => claim.Trait.SimpleName)
        .ToDictionary(same => same.Key, same => same.First());

    private IEnumerable<Claim> Wanted(INamedTypeSymbol type) => type.IsAbstract || !type.HasFieldTraits() || !type.Layouts().Has(Layouts.Canonical)
        ? []
        : from member in catalog.MembersOf(type)
          where !member.IsIgnored && CanBeShared(member.Type)
          let read = WireTypeReader.Read(catalog, member)
          let trait = new TraitModel(ScopeReader.NamespaceOf(type), member.Name, read.Name, CanonicalShapes.HasElements(read), new Suppressions().Names(member.Type).Ids)
          select new Claim(trait, member.Type.DisplayName(), $"{type.DisplayName()}.{member.Name}", member.Symbol.Location());

    // An interface at namespace level can name neither a type parameter nor a private type.
    private bool CanBeShared(ITypeSymbol type) => type.Mentioned().All(part =>
        part is INamedTypeSymbol { TypeKind: not TypeKind.Error } && catalog.Compilation.IsSymbolAccessibleWithin(part, catalog.Compilation.Assembly));

    private sealed record Claim(TraitModel Trait, string TypeText, string Origin, Location? Location);
}
