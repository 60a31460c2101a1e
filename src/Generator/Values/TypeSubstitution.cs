using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Values;

/// <summary>Puts the type arguments of one use of a generic type or method in place of its parameters.</summary>
/// <param name="use">Null to leave every type as it is.</param>
internal sealed class TypeSubstitution(ISymbol? use, Compilation compilation)
{
    public ITypeSymbol Apply(ITypeSymbol type) => use is null ? type : type switch
    {
        ITypeParameterSymbol parameter => Annotated(ArgumentFor(parameter), like: parameter),
        IArrayTypeSymbol array => Annotated(Array(Apply(array.ElementType), array.Rank), like: array),
        INamedTypeSymbol { IsGenericType: true, TypeKind: not TypeKind.Error } named => Annotated(Construct(named), like: named),
        _ => type,
    };

    private static ITypeSymbol Annotated(ITypeSymbol type, ITypeSymbol like) =>
        like.NullableAnnotation == NullableAnnotation.Annotated ? type.WithNullableAnnotation(NullableAnnotation.Annotated) : type;

    private IArrayTypeSymbol Array(ITypeSymbol element, int rank) =>
        compilation.CreateArrayTypeSymbol(element, rank, element.NullableAnnotation);

    private ITypeSymbol ArgumentFor(ITypeParameterSymbol parameter)
    {
        for (var level = use; level is IMethodSymbol or INamedTypeSymbol; level = level.ContainingSymbol)
        {
            if (level.OriginalDefinition.Is(parameter.ContainingSymbol.OriginalDefinition))
            {
                return (level is IMethodSymbol method ? method.TypeArguments : ((INamedTypeSymbol)level).TypeArguments)[parameter.Ordinal];
            }
        }

        return parameter;
    }

    private INamedTypeSymbol Construct(INamedTypeSymbol type)
    {
        var definition = type.ContainingType is { IsGenericType: true } outer
            ? Construct(outer).GetTypeMembers(type.Name, type.Arity)[0]
            : type.OriginalDefinition;
        var arguments = type.TypeArguments.Select(Apply).ToList();
        return type.Arity == 0
            ? definition
            : definition.Construct([.. arguments], [.. arguments.Select(argument => argument.NullableAnnotation)]);
    }
}
