using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Which layouts' interfaces a type implements.</summary>
internal static class InterfaceQueries
{
    /// <summary>The layouts whose interface a type implements for <paramref name="value"/>.</summary>
    public static Layouts Implements(this ITypeSymbol type, ITypeSymbol value) =>
        type.LayoutInterfaces().Where(contract => contract.TypeArguments[0].Is(value)).Aggregate(Layouts.None, (all, contract) => all | LayoutNames.OfInterface(contract.Name));

    public static IEnumerable<INamedTypeSymbol> LayoutInterfaces(this ITypeSymbol type) => type is ITypeParameterSymbol parameter
        ? parameter.ConstraintTypes.OfType<INamedTypeSymbol>().SelectMany(constraint => constraint.AllInterfaces.Prepend(constraint)).Where(IsLayoutInterface)
        : type.AllInterfaces.Where(IsLayoutInterface);

    private static bool IsLayoutInterface(INamedTypeSymbol type) => type.Arity == 1 && LayoutNames.OfInterface(type.Name) != Layouts.None && type.IsIn("FuelCodegen");
}
