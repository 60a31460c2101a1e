using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>Writes the JSON attributes that the generator would add where System.Text.Json's generator can see them.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddJsonAttributesFix() : SafeFix(Descriptors.UnseenJsonConverter, Descriptors.UnseenJsonVariants)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Symbol is not INamedTypeSymbol type)
        {
            yield break;
        }

        if (site.Diagnostic.Id == Descriptors.UnseenJsonConverter.Id)
        {
            yield return Add("JsonConverter", [$"typeof({Converter(type, site)})"]);
        }
        else if (!type.IsGenericType)
        {
            var variants = JsonReader.VariantsOf(type, TypeCatalog.Of(site.Compilation));
            yield return Add(
                "JsonDerivedType", variants.Select(variant => $"typeof({NameOf(variant.Type, site)}), {Syntax.Literal(variant.Name)}"));
        }

        Offer Add(string attribute, IEnumerable<string> arguments)
        {
            string name = Edits.Spell(site.Node, site.Compilation, JsonReader.Namespace, attribute, "Attribute");
            var edits = Edits.AddAttributes(site.Node, arguments.Select(given => $"{name}({given})"));
            return new Offer(nameof(AddJsonAttributesFix), $"Add [{attribute}] to '{type.Name}'", [.. edits]);
        }
    }

    private static string Converter(INamedTypeSymbol id, FixSite site) => id.IsGenericType
        ? Edits.Spell(site.Node, site.Compilation, "FuelCodegen.Codecs", "GenericFixedBytesJsonConverter")
        : $"{Edits.Spell(site.Node, site.Compilation, "FuelCodegen", "FixedBytesJsonConverter")}<{NameOf(id, site)}>";

    private static string NameOf(INamedTypeSymbol type, FixSite site) => type.ToMinimalDisplayString(site.Model, site.Node.SpanStart);
}
