using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>Lets decoding set a get-only property.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddInitFix() : SafeFix(Descriptors.CannotRestore)
{
    private protected override IEnumerable<Offer> Offers(FixSite site) =>
        [new Offer(nameof(AddInitFix), $"Give '{site.Symbol?.Name}' an init accessor", [.. Edits.AddInit(site.Symbol, site.Compilation)])];
}
