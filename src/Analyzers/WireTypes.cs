using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers;

/// <summary>The way back from the model, which holds no symbols.</summary>
internal static class WireTypes
{
    /// <summary>The symbol behind a part of a member's type.</summary>
    public static INamedTypeSymbol? SymbolIn(this WireType part, ITypeSymbol declared) =>
        declared.Mentioned().OfType<INamedTypeSymbol>().FirstOrDefault(type => type.QualifiedName().TrimEnd('?') == part.Name);
}
