using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>The entries of one layout. Each fact is in one entry only, so that one change is one diagnostic: a variant's tag is in its union's.</summary>
internal class LayoutSource(Layouts layout) : ILockSource
{
    public LockEntry? EntryOf(INamedTypeSymbol type, TypeCatalog catalog, CancellationToken cancellation)
    {
        if (!type.Layouts().Has(layout) || type.Trigger() == Marks.FixedBytes)
        {
            return null;
        }

        var entry = new LockEntry(layout.ToString().ToLowerInvariant(), LockWords.NameOf(type), []);
        if (type.ContainingAssembly.Is(catalog.Compilation.Assembly) && TypeParser.Parse(type, catalog.Compilation, cancellation).Model is not TypeModel { IsBroken: false })
        {
            return entry with { IsBroken = true };
        }

        if (type.IsUnion())
        {
            var variants = UnionReader.VariantsOf(type, catalog).Select(variant => new LockLine(LockWords.NameIn(type, variant), $"tag {variant.Tag()}") { At = variant, Uses = [variant] });
            return entry with { IsSet = true, Lines = [.. UnionFacts(type), .. variants] };
        }

        var symbols = catalog.MembersOf(type).Where(member => !member.IsIgnored).ToList();
        var members = new MemberReader(type, catalog, new Problems(type)).Read(symbols);
        var lines = members.Select((member, i) => new LockLine(
            member.Name,
            LockWords.Of(member.Type, layout, type) + LockWords.Arguments(symbols[i], layout, type, catalog))
        {
            At = symbols[i].Symbol,
            Uses = LockWords.Uses(member.Type, symbols[i], layout, catalog),
        });
        return entry with { Lines = [.. VariantOf(type), .. Complete(type, members, [.. lines])] };
    }

    /// <summary>What the layout says of a union besides its variants.</summary>
    protected virtual IEnumerable<LockLine> UnionFacts(INamedTypeSymbol union) => [new LockLine("(union)", "tagged")];

    /// <summary>Adds what only this layout knows to the plain lines, of which there is one for each member.</summary>
    protected virtual IEnumerable<LockLine> Complete(INamedTypeSymbol type, IReadOnlyList<MemberModel> members, IReadOnlyList<LockLine> lines) => lines;

    private IEnumerable<LockLine> VariantOf(INamedTypeSymbol type) =>
        type.IsVariant() && type.Unions().LastOrDefault(ancestor => ancestor.Layouts().Has(layout)) is { } union
            ? [new LockLine(LockLine.VariantOf, LockWords.NameOf(union)) { Uses = [union] }]
            : [];
}
