using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>Gives a member's type the layout that its owner has.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MarkTypeFix() : SourceFix(Descriptors.UnmarkedMember)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.NamedType is { } type && type.UserSyntax().FirstOrDefault() is { } declaration)
        {
            string attribute = $"{site.Property(Finding.Layout)}Serializable";
            yield return new Offer(nameof(MarkTypeFix), $"Mark '{type.Name}' [{attribute}]", [.. Edits.AddAttribute(declaration, site.Compilation, attribute), .. Edits.MakePartial(type)]);
        }
    }
}
