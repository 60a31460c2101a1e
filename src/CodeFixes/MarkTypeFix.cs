using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>Gives a member's type the layout that its owner has, with all that this takes, unless it would not be enough.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MarkTypeFix() : SafeFix(Descriptors.UnmarkedMember)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.NamedType is { } type && site.Property(Finding.Layout) is { } layout
            && new MarkPlan(type, layout, site.Compilation, site.Cancellation) is { Obstacle: null } plan)
        {
            yield return new Offer(nameof(MarkTypeFix), $"Mark '{type.Name}' [{layout}Serializable]", [.. plan.Changes]);
        }
    }
}
