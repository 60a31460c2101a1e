using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Remedies;

/// <summary>The way back from a type's name in a message to its declaration.</summary>
internal static class MemberTypes
{
    /// <summary>The part of a member's or parameter's type that has this name, if this project declares it.</summary>
    public static INamedTypeSymbol? PartOfType(this ISymbol? member, string? name, Compilation compilation)
    {
        var declared = member switch
        {
            IParameterSymbol parameter => parameter.Type,
            IFieldSymbol or IPropertySymbol => MemberFinder.TypeOf(member),
            _ => null,
        };
        return declared?.PartNamed(name, compilation);
    }

    /// <summary>The part of a type that has this name, if this project declares it.</summary>
    public static INamedTypeSymbol? PartNamed(this ITypeSymbol whole, string? name, Compilation compilation) => whole.Mentioned()
        .OfType<INamedTypeSymbol>()
        .Where(type => type.ContainingAssembly.Is(compilation.Assembly) && type.UserSyntax().Any())
        .FirstOrDefault(type => type.DisplayName().TrimEnd('?') == name?.TrimEnd('?'));
}
