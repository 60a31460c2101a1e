using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>The [WireCodec] and [WireConversion] attributes on the assembly, which no type's declaration holds.</summary>
internal static class AssemblyCodecRules
{
    /// <param name="list">One pair of brackets.</param>
    public static IEnumerable<Finding> Check(SyntaxNode list, Compilation compilation)
    {
        var all = compilation.Assembly.GetAttributes()
            .Where(given => given.Is(CodecReader.Attribute) || given.Is(ConversionReader.Attribute))
            .ToList();
        foreach (var attribute in all.Where(attribute => attribute.ApplicationSyntaxReference?.GetSyntax().Parent == list))
        {
            if (WhyUseless(attribute) is { } why)
            {
                yield return AttributeRules.Ineffective(attribute, compilation.Assembly.Name, why);
            }
            else if (all.TakeWhile(other => other != attribute)
                .FirstOrDefault(other => AttributeRules.AreRivals(attribute, other)) is { } rival)
            {
                yield return AttributeRules.Contradiction(attribute, compilation.Assembly.Name, rival);
            }
        }
    }

    private static string? WhyUseless(AttributeData attribute) => attribute.Argument() switch
    {
        ITypeSymbol { OriginalDefinition.TypeKind: TypeKind.Error } => null,
        ITypeSymbol codec when attribute.Is(CodecReader.Attribute) && !codec.LayoutInterfaces().Any() =>
            $"{codec.DisplayName()} is no codec; have it implement ICanonical<T>, with no open type parameters",
        ITypeSymbol named when ConversionReader.Declared([attribute]).Any(conversion => !conversion.Contracts.Any()) =>
            $"{named.DisplayName()} is no conversion; have it implement IWireConversion<T, TWire>",
        _ => null,
    };
}
