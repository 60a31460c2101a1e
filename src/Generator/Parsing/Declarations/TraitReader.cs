using System.Collections.Concurrent;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// Reads which field traits a type implements. A trait's type is settled by a referenced assembly, else by its first use in the namespace.
/// </summary>
internal sealed class TraitReader(TypeCatalog catalog)
{
    private readonly ConcurrentDictionary<INamespaceSymbol, ILookup<string, Claim>> _claims = new(SymbolEqualityComparer.Default);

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

            string metadataName = $"{trait.Namespace.Replace("@", "")}.{trait.SimpleName}".TrimStart('.');
            var referenced = catalog.Compilation.GetTypesByMetadataName(metadataName)
                .Where(other => !other.ContainingAssembly.Is(type.ContainingAssembly))
                .Where(other => catalog.Compilation.IsSymbolAccessibleWithin(other, type.ContainingAssembly))
                .Where(other => catalog.Compilation.IsGloballyVisible(other.ContainingAssembly))
                .ToList();

            // Two references that each declare the trait cannot be told apart, and one that has its own copy of the member's type
            // has the trait for that copy. This assembly's trait then stands in for theirs.
            bool shadows = referenced.Count > 1 || referenced.Exists(other => IsForCopy(other, trait));
            var claims = _claims.GetOrAdd(type.ContainingNamespace, AllClaims)[trait.SimpleName];
            var settled = referenced.Count == 1 && !shadows ? Describe(referenced[0], trait) : claims.First();
            if (!Agree(settled.Trait, trait))
            {
                string theirs = settled.Trait.Member == trait.Member
                    ? settled.TypeText
                    : $"{settled.TypeText}, spelled '{settled.Trait.Member}',";
                problems.AddHarmless(
                    ProblemKind.TraitConflict, wanted.Location, trait.Member, wanted.TypeText, trait.SimpleName, theirs, settled.Origin);
                continue;
            }

            if (shadows)
            {
                suppressions.Add("CS0436");
                trait = trait with { Suppressions = [.. trait.Suppressions.Union(["CS0436"])] };
            }

            string? access = !settled.Owner.Is(type) ? null
                : claims.Any(claim => Agree(claim.Trait, trait) && claim.Owner!.IsPublic()) ? "public"
                : "internal";
            uses.Add(new TraitUse(trait, access));
        }

        return [.. uses];
    }

    private static bool Agree(TraitModel left, TraitModel right) =>
        left.Member == right.Member && left.Type == right.Type && left.HasElements == right.HasElements;

    private static Claim Describe(INamedTypeSymbol referenced, TraitModel wanted)
    {
        var getter = referenced.GetMembers(wanted.Member).OfType<IPropertySymbol>().FirstOrDefault();
        bool hasElements = !referenced.GetMembers(GeneratedNames.OffsetAt(wanted.Member)).IsEmpty;
        var trait = wanted with { Type = getter?.Type.QualifiedName() ?? "", HasElements = hasElements };
        string origin = $"the assembly {referenced.ContainingAssembly.Name}";
        return new Claim(trait, getter?.Type.DisplayName() ?? "something else", origin, null, null);
    }

    private bool IsForCopy(INamedTypeSymbol referenced, TraitModel wanted) => referenced.GetMembers(wanted.Member).OfType<IPropertySymbol>()
        .SelectMany(getter => getter.Type.Mentioned().OfType<INamedTypeSymbol>())
        .Any(part => part.ContainingType is null && catalog.Compilation.GetCompilationNamespace(part.ContainingNamespace) is { } space
            && space.GetTypeMembers(part.Name, part.Arity).Any(twin => twin.ContainingAssembly.Is(catalog.Compilation.Assembly)));

    private ILookup<string, Claim> AllClaims(INamespaceSymbol space) =>
        TypeCatalog.TypesIn(space, withNamespaces: false).InSourceOrder().SelectMany(Wanted).ToLookup(claim => claim.Trait.SimpleName);

    private IEnumerable<Claim> Wanted(INamedTypeSymbol type) => type.IsAbstract || !type.HasFieldTraits()
        || !type.Layouts().Has(Layouts.Canonical)
        || type.Trigger() == Marks.FixedBytes || !ScopeReader.GetsCode(type)
        ? []
        : from member in catalog.MembersOf(type).GroupBy(member => member.Name, (_, same) => same.Last())
          where !member.IsIgnored && CanBeShared(member.Type)
          let read = WireTypeReader.Read(catalog, member)
          let suppressions = new Suppressions().Names(member.Type).Ids
          let trait = new TraitModel(ScopeReader.NamespaceOf(type), member.Name, read.Name, CanonicalShapes.HasElements(read), suppressions)
          select new Claim(trait, member.Type.DisplayName(), $"{type.DisplayName()}.{member.Name}", member.Symbol.Location(), type);

    // An interface at namespace level can name neither a type parameter nor a private type.
    private bool CanBeShared(ITypeSymbol type) => type.Mentioned().All(part =>
        part is INamedTypeSymbol { TypeKind: not TypeKind.Error }
        && catalog.Compilation.IsSymbolAccessibleWithin(part, catalog.Compilation.Assembly));

    private sealed record Claim(TraitModel Trait, string TypeText, string Origin, Location? Location, INamedTypeSymbol? Owner);
}
