using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using FuelCodegen.Analyzers.Rules;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.CodeFixes;

/// <summary>Removes a type's [StructLayout], and the [FieldOffset] attributes that cannot stand without it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RemoveMemoryLayoutFix() : SourceFix(Descriptors.MemoryLayout)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Node is AttributeSyntax { Parent.Parent: { } declaration } layout
            && site.Model.GetDeclaredSymbol(declaration) is INamedTypeSymbol type)
        {
            var offsets = type.GetMembers()
                .Select(member => member.Attribute("FieldOffsetAttribute", AlignmentRules.InteropNamespace))
                .Select(offset => offset?.ApplicationSyntaxReference?.GetSyntax())
                .OfType<AttributeSyntax>();
            yield return new Offer(
                nameof(RemoveMemoryLayoutFix),
                $"Remove the memory layout of '{type.Name}'",
                [.. offsets.Prepend(layout).Select(Edits.RemoveAttribute)]);
        }
    }
}
