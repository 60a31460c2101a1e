using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.CodeFixes;

/// <summary>Removes an attribute that cannot do what it says.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RemoveAttributeFix() : SourceFix(
    Descriptors.ContradictoryAttributes, Descriptors.IneffectiveAttribute, Descriptors.VariableOffset)
{
    private protected override IEnumerable<Offer> Offers(FixSite site) =>
        site.Node is AttributeSyntax attribute
            ? [new Offer(nameof(RemoveAttributeFix), $"Remove [{attribute.Name}]", [Edits.RemoveAttribute(attribute)])]
            : [];
}
