using System.Composition;
using FuelCodegen.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>Keeps a member off the wire, on purpose.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class IgnoreMemberFix() : SourceFix(Descriptors.UnsupportedMember, Descriptors.CannotRestore, Descriptors.LostState, Descriptors.ExposedState)
{
    private protected override IEnumerable<Offer> Offers(FixSite site) => site.Symbol is { } member and not ITypeSymbol
        ? [new Offer(nameof(IgnoreMemberFix), $"Keep '{member.Name}' off the wire with [WireIgnore]", [.. Edits.AddAttribute(site.Node, site.Compilation, "WireIgnore")])]
        : [];
}
