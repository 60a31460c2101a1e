using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.CodeFixes;

/// <summary>Keeps a member off the wire, on purpose.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class IgnoreMemberFix() : SourceFix(
    Descriptors.UnsupportedMember, Descriptors.CannotRestore, Descriptors.LostState, Descriptors.ExposedState)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Symbol is { } member and not ITypeSymbol && !SharesDeclarationWithSoundField(site))
        {
            var edits = Edits.AddAttribute(site.Node, site.Compilation, "WireIgnore");
            yield return new Offer(nameof(IgnoreMemberFix), $"Keep '{member.Name}' off the wire with [WireIgnore]", [.. edits]);
        }
    }

    // In `readonly ulong A, B;` a constructor may restore one field and not the other, and the attribute would take both off the wire.
    private static bool SharesDeclarationWithSoundField(FixSite site) =>
        site.Diagnostic.Id == Descriptors.CannotRestore.Id && site.Node.Parent is VariableDeclarationSyntax { Variables.Count: > 1 };
}
