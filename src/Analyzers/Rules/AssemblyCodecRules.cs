using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>The [WireCodec] attributes on the assembly, which no type's declaration holds.</summary>
internal static class AssemblyCodecRules
{
    /// <param name="list">One pair of brackets.</param>
    public static IEnumerable<Finding> Check(SyntaxNode list, Compilation compilation)
    {
        var codecs = compilation.Assembly.GetAttributes().Where(attribute => attribute.Is(CodecReader.Attribute)).ToList();
        foreach (var attribute in codecs.Where(attribute => attribute.ApplicationSyntaxReference?.GetSyntax().Parent == list))
        {
            if (attribute.Argument() is ITypeSymbol { TypeKind: not TypeKind.Error } codec && !codec.LayoutInterfaces().Any())
            {
                yield return AttributeRules.Ineffective(attribute, compilation.Assembly.Name, $"{codec.DisplayName()} is no codec; have it implement ICanonical<T>, with no open type parameters");
            }
            else if (codecs.TakeWhile(other => other != attribute).FirstOrDefault(other => AttributeRules.AreRivalCodecs(attribute, other)) is { } rival)
            {
                yield return AttributeRules.Contradiction(attribute, compilation.Assembly.Name, rival);
            }
        }
    }
}
