using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>The way back from the model, which holds no symbols.</summary>
internal static class WireTypeSymbols
{
    /// <summary>The symbol behind a part of a member's type.</summary>
    public static INamedTypeSymbol? SymbolIn(this WireType part, ITypeSymbol declared) => declared.Mentioned().OfType<INamedTypeSymbol>().FirstOrDefault(part.Describes);

    /// <summary>Whether a part was read from this type. A <c>Nullable&lt;T&gt;</c> is written <c>T?</c> too, but has none of T's members.</summary>
    public static bool Describes(this WireType part, ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T && type.QualifiedName().TrimEnd('?') == part.Name.TrimEnd('?');
}
