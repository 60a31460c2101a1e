using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Finds attributes and reads their arguments, half-typed ones too.</summary>
internal static class AttributeQueries
{
    /// <summary>The attribute of this name, which is one of ours unless another namespace is given.</summary>
    public static AttributeData? Find(this IEnumerable<AttributeData> attributes, string name, string space = "FuelCodegen") =>
        attributes.FirstOrDefault(attribute => attribute.Is(name, space));

    public static AttributeData? Find(this ImmutableArray<AttributeData> attributes, string name, string space = "FuelCodegen")
    {
        // This runs dozens of times for each type on each edit, so it allocates nothing.
        foreach (var attribute in attributes)
        {
            if (attribute.Is(name, space))
            {
                return attribute;
            }
        }

        return null;
    }

    public static AttributeData? Attribute(this ISymbol symbol, string name, string space = "FuelCodegen") =>
        symbol.GetAttributes().Find(name, space);

    public static bool Is(this AttributeData attribute, string name, string space = "FuelCodegen") =>
        attribute.AttributeClass is { } type && type.Name == name && type.IsIn(space);

    /// <summary>The first argument, or null while the attribute is half typed.</summary>
    public static object? Argument(this AttributeData? attribute) =>
        attribute is { ConstructorArguments.IsEmpty: false }
        && attribute.ConstructorArguments[0] is { Kind: not TypedConstantKind.Array } first
            ? first.Value
            : null;

    public static object? Named(this AttributeData? attribute, string name) =>
        attribute?.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value is { Kind: TypedConstantKind.Primitive } value
            ? value.Value
            : null;

    public static Location? Location(this AttributeData attribute) => attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation();

    /// <summary>Whether only obsolete code may name the symbol.</summary>
    public static bool IsForbidden(this ISymbol symbol) =>
        symbol.Attribute("ObsoleteAttribute", "System") is { ConstructorArguments: { Length: 2 } arguments } && arguments[1].Value is true;

    /// <summary>Whether a parameter says that it takes no null, where a member of this type may hold one.</summary>
    public static bool RefusesNullOf(this IParameterSymbol parameter, ITypeSymbol member) =>
        member.NullableAnnotation == NullableAnnotation.Annotated
        && parameter is { Type.IsReferenceType: true, NullableAnnotation: NullableAnnotation.NotAnnotated }
        && parameter.Attribute("AllowNullAttribute", "System.Diagnostics.CodeAnalysis") is null;
}
