using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>Makes a type partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MakePartialFix() : SafeFix(Descriptors.NotPartial)
{
    private protected override IEnumerable<Offer> Offers(FixSite site) =>
        site.Symbol is INamedTypeSymbol type
            ? [new Offer(nameof(MakePartialFix), $"Make '{type.Name}' partial", [.. Edits.MakePartial(type)])]
            : [];
}
