using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Small questions about symbols.</summary>
internal static class Symbols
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
            if (start < 0 || string.CompareOrdinal(dotted, start, space.Name, 0, space.Name.Length) != 0 || (start > 0 && dotted[start - 1] != '.'))
            {
                return false;
            }

            end = start - 1;
        }

        return space is not null && end < 0;
    }

    /// <summary>The attribute of this name, which is one of ours unless another namespace is given.</summary>
    public static AttributeData? Find(this IEnumerable<AttributeData> attributes, string name, string space = "FuelCodegen") =>
        attributes.FirstOrDefault(attribute => attribute.Is(name, space));

    public static AttributeData? Attribute(this ISymbol symbol, string name, string space = "FuelCodegen") =>
        symbol.GetAttributes() is { IsEmpty: false } attributes ? attributes.Find(name, space) : null;

    public static bool Is(this AttributeData attribute, string name, string space = "FuelCodegen") =>
        attribute.AttributeClass is { } type && type.Name == name && type.IsIn(space);

    /// <summary>The first argument, or null while the attribute is half typed.</summary>
    public static object? Argument(this AttributeData? attribute) =>
        attribute is { ConstructorArguments.IsEmpty: false } && attribute.ConstructorArguments[0] is { Kind: not TypedConstantKind.Array } first ? first.Value : null;

    public static object? Named(this AttributeData? attribute, string name) =>
        attribute?.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value is { Kind: TypedConstantKind.Primitive } value ? value.Value : null;

    public static Location? Location(this AttributeData attribute) => attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation();

    /// <summary>Where the user declared a symbol; null for one from another assembly.</summary>
    public static Location? Location(this ISymbol symbol) => symbol.Locations.FirstOrDefault(location => location.SourceTree is { } tree && !IsGenerated(tree));

    public static bool IsFromSource(this ISymbol symbol) => symbol.Locations is { IsEmpty: false } locations && locations[0].IsInSource;

    /// <summary>Analyzers see a compilation with our output in it, and must read it as the generator did, without.</summary>
    public static bool IsGenerated(this ISymbol symbol) => symbol.IsFromSource() && symbol.Location() is null;

    public static IEnumerable<ISymbol> UserMembers(this INamedTypeSymbol type) => type.GetMembers().Where(member => !member.IsGenerated());

    public static IEnumerable<SyntaxNode> UserSyntax(this ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.Where(reference => !IsGenerated(reference.SyntaxTree)).Select(reference => reference.GetSyntax());

    /// <summary>The base classes below object, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> Ancestors(this INamedTypeSymbol type)
    {
        for (var ancestor = type.BaseType; ancestor is { SpecialType: SpecialType.None, TypeKind: TypeKind.Class }; ancestor = ancestor.BaseType)
        {
            yield return ancestor;
        }
    }

    public static IEnumerable<INamedTypeSymbol> AndAncestors(this INamedTypeSymbol type) => type.Ancestors().Prepend(type);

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
        INamedTypeSymbol named => named.AndContainers().SelectMany(part => part.TypeArguments.SelectMany(Mentioned).Prepend(part)),
        _ => [type],
    };

    /// <summary>Whether naming the type takes a <c>file</c> type, which no generated file can see.</summary>
    public static bool NeedsItsFile(this ITypeSymbol type) => type.Mentioned().Any(part => part is INamedTypeSymbol { IsFileLocal: true });

    /// <summary>An order that does not depend on how the compiler was given the files, for deciding which of two came first.</summary>
    public static IEnumerable<INamedTypeSymbol> InSourceOrder(this IEnumerable<INamedTypeSymbol> types) =>
        types.OrderBy(type => type.Location()?.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(type => type.Location()?.SourceSpan.Start);

    public static bool IsPublic(this INamedTypeSymbol type) => type.AndContainers().All(part => part.DeclaredAccessibility == Accessibility.Public);

    /// <summary>Whether only obsolete code may name the symbol.</summary>
    public static bool IsForbidden(this ISymbol symbol) =>
        symbol.Attribute("ObsoleteAttribute", "System") is { ConstructorArguments: { Length: 2 } arguments } && arguments[1].Value is true;

    /// <summary>Whether a parameter says that it takes no null, where a member of this type may hold one.</summary>
    public static bool RefusesNullOf(this IParameterSymbol parameter, ITypeSymbol member) => member.NullableAnnotation == NullableAnnotation.Annotated
        && parameter is { Type.IsReferenceType: true, NullableAnnotation: NullableAnnotation.NotAnnotated } && parameter.Attribute("AllowNullAttribute", "System.Diagnostics.CodeAnalysis") is null;

    /// <summary>The layouts whose interface a type implements for <paramref name="value"/>.</summary>
    public static Layouts Implements(this ITypeSymbol type, ITypeSymbol value) =>
        type.LayoutInterfaces().Where(contract => contract.TypeArguments[0].Is(value)).Aggregate(Layouts.None, (all, contract) => all | LayoutNames.OfInterface(contract.Name));

    public static IEnumerable<INamedTypeSymbol> LayoutInterfaces(this ITypeSymbol type) => type is ITypeParameterSymbol parameter
        ? parameter.ConstraintTypes.OfType<INamedTypeSymbol>().SelectMany(constraint => constraint.AllInterfaces.Prepend(constraint)).Where(IsLayoutInterface)
        : type.AllInterfaces.Where(IsLayoutInterface);

    private static bool IsLayoutInterface(INamedTypeSymbol type) => type.Arity == 1 && LayoutNames.OfInterface(type.Name) != Layouts.None && type.IsIn("FuelCodegen");

    // The compiler files each generator's output under the generator's full name.
    private static bool IsGenerated(SyntaxTree tree) => tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal)
        && (tree.FilePath.Contains(typeof(WireGenerator).FullName) || tree.FilePath.Contains(typeof(Tables.TableGenerator).FullName));
}
