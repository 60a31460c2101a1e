using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Tells what the user wrote from what we generated and from what is referenced.</summary>
internal static class SourceQueries
{
    /// <summary>Where the user declared a symbol; null for one from another assembly.</summary>
    public static Location? Location(this ISymbol symbol) => symbol.Locations.FirstOrDefault(location => location.SourceTree is { } tree && !IsGenerated(tree));

    public static bool IsFromSource(this ISymbol symbol) => symbol.Locations is { IsEmpty: false } locations && locations[0].IsInSource;

    /// <summary>Analyzers see a compilation with our output in it, and must read it as the generator did, without.</summary>
    public static bool IsGenerated(this ISymbol symbol) => symbol.IsFromSource() && symbol.Location() is null;

    public static IEnumerable<ISymbol> UserMembers(this INamedTypeSymbol type) => type.GetMembers().Where(member => !member.IsGenerated());

    public static IEnumerable<SyntaxNode> UserSyntax(this ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.Where(reference => !IsGenerated(reference.SyntaxTree)).Select(reference => reference.GetSyntax());

    /// <summary>An order that does not depend on how the compiler was given the files, for deciding which of two came first.</summary>
    public static IEnumerable<INamedTypeSymbol> InSourceOrder(this IEnumerable<INamedTypeSymbol> types) =>
        types.OrderBy(type => type.Location()?.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(type => type.Location()?.SourceSpan.Start);

    // The compiler files each generator's output under the generator's full name.
    private static bool IsGenerated(SyntaxTree tree) => tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal)
        && (tree.FilePath.Contains(typeof(WireGenerator).FullName) || tree.FilePath.Contains(typeof(Tables.TableGenerator).FullName));
}
