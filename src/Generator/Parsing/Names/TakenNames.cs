using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Finds the names that a generated member must leave to the user.</summary>
internal static class TakenNames
{
    /// <summary>
    /// A generated member is inherited, and hides whatever has its name further out. So a name is taken if a base or derived type
    /// declares it, or if code inside the type or a derived one already means something else by it.
    /// </summary>
    public static IReadOnlyList<string> Find(INamedTypeSymbol type, TypeCatalog catalog)
    {
        var heirs = catalog.DescendantsOf(type).Prepend(type).ToList();
        var names = heirs.Concat(type.Ancestors()).SelectMany(Declared)
            .Select(WithoutAccessorPrefix)
            .Concat(heirs.SelectMany(heir => heir.AndContainers()).SelectMany(part => part.TypeParameters)
                .Select(parameter => parameter.Name))
            .Append(type.Name)
            .Where(GeneratedNames.MightCollide)
            .Concat(heirs.SelectMany(heir => Used(heir, catalog.Compilation)));
        return [.. names.Distinct().OrderBy(name => name, StringComparer.Ordinal)];
    }

    public static bool HasViews(INamedTypeSymbol type, TypeCatalog catalog) => type.ContainingAssembly.Is(catalog.Compilation.Assembly)
        ? GeneratedNames.ViewsAreFree(catalog.TakenNamesOf(type))
        : type.GetTypeMembers(GeneratedNames.View)
            .Any(view => view.Interfaces.Any(contract => contract.Name == "IView" && contract.IsIn("FuelCodegen.Views")));

    /// <summary>
    /// For a type whose packed size is known to be fixed or variable.
    /// Whether a generic one has views depends on its definition, so it counts as having none.
    /// </summary>
    public static bool HasPackedViews(INamedTypeSymbol type, TypeCatalog catalog) =>
        type.ContainingAssembly.Is(catalog.Compilation.Assembly)
            ? !type.IsGenericType && !type.IsUnion() && GeneratedNames.PackedViewsAreFree(catalog.TakenNamesOf(type))
            : type.GetTypeMembers(GeneratedNames.PackedView)
                .SelectMany(view => view.InstanceConstructors)
                .Any(constructor => constructor.Parameters.Any(parameter => parameter.Type.Name == "PackedCursor"));

    private static string WithoutAccessorPrefix(string name) =>
        name.StartsWith("get_", StringComparison.Ordinal) || name.StartsWith("set_", StringComparison.Ordinal)
            ? name.Substring("get_".Length)
            : name;

    // In metadata, generated members look like any other; the recorded members are certainly the user's.
    private static IEnumerable<string> Declared(INamedTypeSymbol type) => !type.IsFromSource() && type.IsMarked()
        ? MemberFinder.Find(type).Select(member => member.Name)
        : type.UserMembers().Select(member => member.Name)
            .Concat(MemberFinder.PrimaryConstructor(type)?.Parameters.Select(parameter => parameter.Name) ?? []);

    private static IEnumerable<string> Used(INamedTypeSymbol type, Compilation compilation) =>
        from declaration in type.UserSyntax()
        from use in declaration.DescendantNodes().OfType<SimpleNameSyntax>()
        let name = use.Identifier.ValueText
        where GeneratedNames.MightCollide(name) && !IsQualified(use) && use.Parent is not AttributeSyntax
        where compilation.GetSemanticModel(use.SyntaxTree).LookupSymbols(use.SpanStart, name: name).Any(IsFurtherOut)
        select name;

    private static bool IsFurtherOut(ISymbol symbol) => symbol is not (ILocalSymbol or IParameterSymbol) && !symbol.IsGenerated()
        && (symbol.IsFromSource() || symbol.ContainingType?.IsMarked() != true);

    private static bool IsQualified(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == name,
        QualifiedNameSyntax qualified => qualified.Right == name,
        _ => name.Parent is MemberBindingExpressionSyntax or AliasQualifiedNameSyntax,
    };
}
