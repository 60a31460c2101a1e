using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.CodeFixes;

/// <summary>Pins a member at its real offset.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CorrectOffsetFix() : SourceFix(Descriptors.MisalignedOffset, Descriptors.WrongOffset)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Node is AttributeSyntax { ArgumentList.Arguments: { Count: 1 } arguments } && site.Property(Finding.Number) is { } real)
        {
            var edit = Edit.Replace(site.Node, arguments[0].Expression.Span, real);
            yield return new Offer(nameof(CorrectOffsetFix), $"Pin the real offset, {real}", [edit]);
        }
    }
}
