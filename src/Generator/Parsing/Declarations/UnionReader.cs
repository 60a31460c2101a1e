using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Reads unions and checks variants.</summary>
internal static class UnionReader
{
    /// <summary>The sound variants of a union, with its type arguments, by rising tag.</summary>
    public static IEnumerable<INamedTypeSymbol> VariantsOf(INamedTypeSymbol union, TypeCatalog catalog) => catalog.DescendantsOf(union)
        .Where(type => type.Tag() is not null && !type.IsAbstract && !AddsConstraints(type, union))
        .Select(variant => Instantiate(variant, union))
        .OfType<INamedTypeSymbol>()
        .OrderBy(variant => variant.Tag());

    public static EquatableArray<VariantModel> Read(
        INamedTypeSymbol union,
        TypeCatalog catalog,
        Problems problems,
        Suppressions suppressions)
    {
        var variants = VariantsOf(union, catalog).ToList();
        int declared = catalog.DescendantsOf(union).Count(Marks.IsVariant);
        if (declared == 0)
        {
            problems.Add(ProblemKind.EmptyUnion, null, union.DisplayName());
        }

        if (union.Prefix() is not null && union.Unions().Any())
        {
            const string Fault = "a union within a union shares its bytes, so only the outermost can have a Prefix; move it there";
            problems.Add(ProblemKind.InvalidAttribute, null, "CanonicalSerializable", union.DisplayName(), Fault);
        }

        // Each variant reports its own faults.
        if (variants.Count < declared || variants.Select(Marks.Tag).Distinct().Count() < declared
            || variants.Any(variant => !ScopeReader.GetsCode(variant) || !catalog.Compilation.IsSymbolAccessibleWithin(variant, union)))
        {
            problems.Block();
        }

        variants.ForEach(variant => suppressions.Names(variant));
        return [.. variants.Select(variant => new VariantModel(
            variant.QualifiedName(),
            variant.Name,
            variant.Tag()!.Value,
            variant.Ancestors().Count(),
            catalog.Shapes.Of(variant, []).Canonical,
            catalog.Shapes.Of(variant, []).Packed,
            ViewAccess(variant, union, catalog)))];
    }

    public static void CheckVariant(INamedTypeSymbol variant, TypeCatalog catalog, Problems problems)
    {
        var unions = variant.Unions().ToList();
        var at = variant.Attribute(Marks.Variant)?.Location();
        string? fault = unions.Count == 0
            ? $"it derives from no marked abstract type or interface; {FindingAUnion(variant)}, or remove [Variant]"
            : variant.IsAbstract ? "it is abstract; put [Variant] on the types that derive from it"
            : DisagreeOnPrefix(unions) ? "its unions have different prefixes; give them one"
            : unions.Select(union => WhyNot(variant, union.OriginalDefinition, catalog.Compilation))
                .FirstOrDefault(reason => reason is not null);
        bool isSaidElsewhere = unions.Count == 0 && !IsFirstVariantOfBase(variant, catalog);
        if (variant.BaseType is { TypeKind: TypeKind.Error } || variant.Tag() is null || isSaidElsewhere)
        {
            problems.Block();
        }
        else if (fault is not null)
        {
            problems.Add(ProblemKind.MisplacedVariant, at, variant.DisplayName(), fault);
        }
        else if (unions.Select(union => FirstWithTag(variant, union, catalog)).LastOrDefault(other => !other.Is(variant)) is { } first)
        {
            problems.Add(ProblemKind.DuplicateTag, at, variant.DisplayName(), $"{variant.Tag()}", first.DisplayName());
        }
    }

    private static bool DisagreeOnPrefix(List<INamedTypeSymbol> unions) =>
        unions.Where(union => union.Layouts().Has(Layouts.Canonical)).Select(union => union.Header().UnionPrefix).Distinct().Count() > 1;

    private static string FindingAUnion(INamedTypeSymbol variant) =>
        variant.Ancestors().Concat(variant.AllInterfaces).Any(parent => parent.IsAbstract && parent.IsFromSource()) ? "mark its base"
        : variant.Ancestors().Any(parent => parent.IsFromSource()) ? "make its base abstract and mark that"
        : "derive it from one";

    // A base that lacks its attribute is one mistake, however many variants it has.
    private static bool IsFirstVariantOfBase(INamedTypeSymbol variant, TypeCatalog catalog) =>
        variant.Ancestors().LastOrDefault(ancestor => ancestor.IsAbstract && ancestor.ContainingAssembly.Is(variant.ContainingAssembly))
            is not { } root
        || catalog.DescendantsOf(root).Where(other => other.Tag() is not null && !other.Unions().Any()).InSourceOrder().First().Is(variant);

    private static INamedTypeSymbol FirstWithTag(INamedTypeSymbol variant, INamedTypeSymbol union, TypeCatalog catalog) =>
        catalog.DescendantsOf(union).Where(other => other.Tag() == variant.Tag()).InSourceOrder().FirstOrDefault() ?? variant;

    private static string? WhyNot(INamedTypeSymbol variant, INamedTypeSymbol union, Compilation compilation) =>
        !union.ContainingAssembly.Is(variant.ContainingAssembly)
            ? $"{union.DisplayName()} is in another assembly, whose decoder cannot know of it; move it there"
        : !compilation.IsSymbolAccessibleWithin(variant, union) ? $"{union.DisplayName()} cannot see it; make it more accessible"
        : Instantiate(variant, union) is null
            ? $"its type parameters are not exactly those of {union.DisplayName()}; pass each of them on once"
        : AddsConstraints(variant, union)
            ? $"it constrains a type parameter more than {union.DisplayName()} does; give both the same constraints"
        : null;

    /// <summary>
    /// The variant as it derives from this very union, or null if no one instance of it does for every instance of the union.
    /// </summary>
    private static INamedTypeSymbol? Instantiate(INamedTypeSymbol variant, INamedTypeSymbol union)
    {
        var passed = PassedTo(union, variant);
        var own = TypeArguments(variant);
        if (own.Count != passed.Count || !own.All(parameter => passed.Any(argument => argument.Is(parameter))))
        {
            return null;
        }

        var actual = TypeArguments(union);
        return own.Count == 0 ? variant : Substitute(variant);

        INamedTypeSymbol Substitute(INamedTypeSymbol definition)
        {
            var member = definition.ContainingType is { } outer
                ? Substitute(outer).GetTypeMembers(definition.Name, definition.Arity)[0]
                : definition;
            var arguments = definition.TypeParameters.Select(parameter => actual[passed.FindIndex(argument => argument.Is(parameter))]);
            return definition.Arity == 0 ? member : member.Construct([.. arguments]);
        }
    }

    private static bool AddsConstraints(INamedTypeSymbol variant, INamedTypeSymbol union) =>
        PassedTo(union, variant).Zip(TypeArguments(union.OriginalDefinition), (own, shared) => (Own: own, Shared: shared))
            .Any(pair => pair is (ITypeParameterSymbol strict, ITypeParameterSymbol lax) && IsStricter(strict, lax));

    private static bool IsStricter(ITypeParameterSymbol own, ITypeParameterSymbol shared) =>
        (own.IsValueType && !shared.IsValueType)
        || (own.IsReferenceType && !shared.IsReferenceType)
        || (own.IsUnmanagedType && !shared.IsUnmanagedType)
        || (own.HasConstructorConstraint && !shared.HasConstructorConstraint && !shared.IsValueType)
        || own.ConstraintTypes.OfType<INamedTypeSymbol>().Any(needed => !shared.ConstraintTypes.OfType<INamedTypeSymbol>()
            .SelectMany(given => given.AndAncestors().Concat(given.AllInterfaces))
            .Any(given => given.OriginalDefinition.Is(needed.OriginalDefinition)));

    private static List<ITypeSymbol> PassedTo(INamedTypeSymbol union, INamedTypeSymbol variant) =>
        TypeArguments(variant.Unions().First(ancestor => ancestor.OriginalDefinition.Is(union.OriginalDefinition)));

    private static List<ITypeSymbol> TypeArguments(INamedTypeSymbol type) =>
        [.. type.AndContainers().SelectMany(part => part.TypeArguments)];

    private static string? ViewAccess(INamedTypeSymbol variant, INamedTypeSymbol union, TypeCatalog catalog) =>
        !TakenNames.HasViews(variant, catalog) ? null
        : variant.AndContainers()
            .TakeWhile(part => !union.AndContainers().Any(shared => shared.OriginalDefinition.Is(part.OriginalDefinition)))
            .All(part => part.DeclaredAccessibility == Accessibility.Public) ? "public"
        : catalog.Compilation.IsSymbolAccessibleWithin(variant, variant.ContainingAssembly) ? "internal"
        : null;
}
