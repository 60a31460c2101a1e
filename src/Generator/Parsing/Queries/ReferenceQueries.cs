using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>What a name that starts with <c>global::</c> reaches, where references declare it too or stand behind an alias.</summary>
internal static class ReferenceQueries
{
    public static bool IsGloballyVisible(this Compilation compilation, IAssemblySymbol assembly) =>
        compilation.GlobalNamespace.ConstituentNamespaces.Any(space => space.ContainingAssembly.Is(assembly));

    /// <summary>The warnings for naming a type of this project that a reference has too, as when one file is linked into both.</summary>
    public static IEnumerable<string> ShadowWarnings(this ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { ContainingType: null } named
            || named.ContainingAssembly is not ISourceAssemblySymbol { Compilation: var compilation })
        {
            yield break;
        }

        for (INamespaceOrTypeSymbol own = named; own.ContainingNamespace is { } space; own = space)
        {
            var twins = compilation.GetCompilationNamespace(space)?.GetMembers(own.Name) ?? [];
            foreach (var twin in twins.Where(twin => (own.IsType || twin.IsType) && twin.MetadataName == own.MetadataName))
            {
                if (!twin.ContainingAssembly.Is(named.ContainingAssembly))
                {
                    yield return own.IsNamespace ? "CS0435" : twin.IsType ? "CS0436" : "CS0437";
                }
            }
        }
    }
}
