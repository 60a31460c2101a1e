using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using FuelCodegen.Analyzers.Rules;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.CodeFixes;

/// <summary>Gives variants unused tags.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AssignTagFix() : SourceFix(
    Descriptors.DuplicateTag, Descriptors.EmptyUnion, Descriptors.MissingTag, Descriptors.NotAVariant)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } declaration
            || site.Model.GetDeclaredSymbol(declaration) is not INamedTypeSymbol type)
        {
            yield break;
        }

        var tags = VariantRules.NewTags(type, TypeCatalog.Of(site.Compilation))
            .Where(offer => type.IsUnion() ? offer.Type.Unions().Any(union => union.OriginalDefinition.Is(type)) : offer.Type.Is(type))
            .Where(offer => offer.Type.Unions().All(union => union.ContainingAssembly.Is(type.ContainingAssembly)))
            .ToList();
        string title = tags.Count == 1
            ? $"Give '{tags[0].Type.Name}' the tag {tags[0].Tag}"
            : $"Give tags to the types that derive from '{type.Name}'";
        yield return new Offer(nameof(AssignTagFix), title, [.. tags.SelectMany(offer => Assign(offer.Type, offer.Tag, site.Compilation))]);
    }

    private static IEnumerable<Edit> Assign(INamedTypeSymbol variant, ulong tag, Compilation compilation) =>
        variant.Attribute(Marks.Variant)?.ApplicationSyntaxReference?.GetSyntax()
            is AttributeSyntax { ArgumentList.Arguments: { Count: 1 } arguments }
            ? [Edit.Replace(arguments[0], arguments[0].Expression.Span, $"{tag}")]
            : [.. Edits.AddAttribute(variant.UserSyntax().First(), compilation, "Variant", $"({tag})"), .. Edits.MakePartial(variant)];
}
