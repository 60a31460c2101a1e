using System.Composition;
using FuelCodegen.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.CodeFixes;

/// <summary>Lets decoding set a get-only property.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddInitFix() : SourceFix(Descriptors.CannotRestore)
{
    // An override has the accessors of its base, and no others.
    private protected override IEnumerable<Offer> Offers(FixSite site) =>
        site is { Symbol: IPropertySymbol { SetMethod: null, IsOverride: false, IsPartialDefinition: false } property, Node: PropertyDeclarationSyntax { AccessorList.Accessors: { Count: 1 } accessors } }
            ? [new Offer(nameof(AddInitFix), $"Give '{property.Name}' an init accessor", [Edit.Insert(site.Node, accessors[0].Span.End, " init;")])]
            : [];
}
