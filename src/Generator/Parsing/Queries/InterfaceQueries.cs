using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Which layouts' interfaces a type implements.</summary>
internal static class InterfaceQueries
{
    /// <summary>The layouts whose interface a type implements for <paramref name="value"/>.</summary>
    public static Layouts Implements(this ITypeSymbol type, ITypeSymbol value) =>
        type.LayoutInterfaces()
            .Where(contract => contract.TypeArguments[0].IsSameAs(value))
            .Aggregate(Layouts.None, (all, contract) => all | LayoutNames.OfInterface(contract.Name));

    public static IEnumerable<INamedTypeSymbol> LayoutInterfaces(this ITypeSymbol type) => type is ITypeParameterSymbol parameter
        ? parameter.ConstraintTypes.OfType<INamedTypeSymbol>()
            .SelectMany(constraint => constraint.AllInterfaces.Prepend(constraint))
            .Where(IsLayoutInterface)
        : type.AllInterfaces.Where(IsLayoutInterface);

    /// <summary>Whether two types are one to C#, which looks past the names of a tuple's elements, and takes dynamic for object.</summary>
    public static bool IsSameAs(this ITypeSymbol left, ITypeSymbol? right) => left.Is(right) || (left, right) switch
    {
        (IArrayTypeSymbol one, IArrayTypeSymbol other) => one.Rank == other.Rank && one.ElementType.IsSameAs(other.ElementType),
        (INamedTypeSymbol { IsGenericType: true } one, INamedTypeSymbol other) => one.OriginalDefinition.Is(other.OriginalDefinition)
            && one.ContainingType?.IsSameAs(other.ContainingType) is not false
            && one.TypeArguments.Zip(other.TypeArguments, IsSameAs).All(same => same),
        ({ TypeKind: TypeKind.Dynamic }, { SpecialType: SpecialType.System_Object }) => true,
        ({ SpecialType: SpecialType.System_Object }, { TypeKind: TypeKind.Dynamic }) => true,
        _ => false,
    };

    private static bool IsLayoutInterface(INamedTypeSymbol type) =>
        type.Arity == 1 && LayoutNames.OfInterface(type.Name) != Layouts.None && type.IsIn("FuelCodegen");
}
