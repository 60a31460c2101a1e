using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>A type's names, and the types above, around and inside it.</summary>
internal static class TypeQueries
{
    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private static readonly SymbolDisplayFormat Short = SymbolDisplayFormat.CSharpShortErrorMessageFormat
        .RemoveMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    public static string QualifiedName(this ITypeSymbol type) => type.ToDisplayString(Qualified);

    public static string DisplayName(this ITypeSymbol type) => type.ToDisplayString(Short);

    public static bool Is(this ISymbol? left, ISymbol? right) => SymbolEqualityComparer.Default.Equals(left, right);

    /// <summary>Whether a type is declared directly in the namespace with this dotted name.</summary>
    public static bool IsIn(this ITypeSymbol type, string dotted)
    {
        int end = dotted.Length;
        var space = type.ContainingSymbol as INamespaceSymbol;
        for (; space is { IsGlobalNamespace: false }; space = space.ContainingNamespace)
        {
            int start = end - space.Name.Length;
            if (start < 0
                || string.CompareOrdinal(dotted, start, space.Name, 0, space.Name.Length) != 0
                || (start > 0 && dotted[start - 1] != '.'))
            {
                return false;
            }

            end = start - 1;
        }

        return space is not null && end < 0;
    }

    /// <summary>The base classes below object, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> Ancestors(this INamedTypeSymbol type) =>
        type.BaseType is { SpecialType: SpecialType.None, TypeKind: TypeKind.Class } parent ? parent.AndAncestors() : [];

    public static IEnumerable<INamedTypeSymbol> AndAncestors(this INamedTypeSymbol type)
    {
        yield return type;
        for (var next = type.BaseType; next is { SpecialType: SpecialType.None, TypeKind: TypeKind.Class }; next = next.BaseType)
        {
            yield return next;
        }
    }

    /// <summary>The type and those that it is nested in, innermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> AndContainers(this INamedTypeSymbol type)
    {
        for (var outer = type; outer is not null; outer = outer.ContainingType)
        {
            yield return outer;
        }
    }

    /// <summary>Every type that writing this one in code would name.</summary>
    public static IEnumerable<ITypeSymbol> Mentioned(this ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.Mentioned(),
        INamedTypeSymbol { Arity: 0, ContainingType: null } => new[] { type },
        INamedTypeSymbol named => named.AndContainers().SelectMany(part => part.TypeArguments.SelectMany(Mentioned).Prepend(part)),
        _ => [type],
    };

    /// <summary>Whether naming the type takes a <c>file</c> type, which no generated file can see.</summary>
    public static bool NeedsItsFile(this ITypeSymbol type) => type.Mentioned().Any(part => part is INamedTypeSymbol { IsFileLocal: true });

    public static bool IsPublic(this INamedTypeSymbol type) =>
        type.AndContainers().All(part => part.DeclaredAccessibility == Accessibility.Public);

    /// <summary>Whether code in <paramref name="from"/> may name a type, or a member through an instance of its own.</summary>
    public static bool CanUse(this Compilation compilation, ISymbol symbol, INamedTypeSymbol from) =>
        symbol.ContainingType.Is(from) || compilation.IsSymbolAccessibleWithin(symbol, from, symbol is ITypeSymbol ? null : from);
}
