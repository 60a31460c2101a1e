using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>The way back from the model, which holds no symbols.</summary>
internal static class WireTypeSymbols
{
    /// <summary>The symbol behind a part of a member's type, if the declaration mentions it.</summary>
    public static INamedTypeSymbol? SymbolIn(this WireType part, ITypeSymbol declared) =>
        declared.Mentioned().OfType<INamedTypeSymbol>().FirstOrDefault(part.Describes);

    /// <summary>The symbol behind a part of a member's type, be it one that only a conversion or an inline array leads to.</summary>
    public static ITypeSymbol? SymbolIn(this WireType part, MemberSymbol member, TypeCatalog catalog) =>
        part.SymbolIn(member.Type) ?? WireTypeReader.Named(catalog, member).FirstOrDefault(part.Describes);

    /// <summary>
    /// Whether a part was read from this type. A <c>Nullable&lt;T&gt;</c> is written <c>T?</c> too, but has none of T's members.
    /// </summary>
    public static bool Describes(this WireType part, ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T && type.QualifiedName().TrimEnd('?') == part.Name.TrimEnd('?');

    /// <summary>A type and all that it is built from, arrays included, outermost first.</summary>
    public static IEnumerable<ITypeSymbol> Layers(this ITypeSymbol type) => (type switch
    {
        IArrayTypeSymbol array => Layers(array.ElementType),
        INamedTypeSymbol named => named.AndContainers().SelectMany(part => part.TypeArguments).SelectMany(Layers),
        _ => [],
    }).Prepend(type);
}
