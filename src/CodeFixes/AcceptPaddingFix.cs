using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>Accepts padding, for one member or wherever its type is used.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AcceptPaddingFix() : SourceFix(Descriptors.Padding)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        yield return new Offer(
            "PadMember",
            $"Accept the padding of '{site.Symbol?.Name}' with [WirePadded]",
            [.. Edits.AddAttribute(site.Node, site.Compilation, "WirePadded")]);
        if (site.NamedType is { } type && type.UserSyntax().FirstOrDefault() is { } declaration)
        {
            yield return new Offer(
                "PadType",
                $"Accept the padding of every '{type.Name}' with [WirePadded]",
                [.. Edits.AddAttribute(declaration, site.Compilation, "WirePadded")]);
        }
    }
}
