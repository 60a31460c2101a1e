using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>The canonical entries, which add prefixes, offsets, and the malleability that ids depend on.</summary>
internal sealed class CanonicalSource() : LayoutSource(Layouts.Canonical)
{
    protected override IEnumerable<LockLine> UnionFacts(INamedTypeSymbol union) => [.. base.UnionFacts(union), .. Prefix(union)];

    protected override IEnumerable<LockLine> Complete(INamedTypeSymbol type, IReadOnlyList<MemberModel> members, IReadOnlyList<LockLine> lines) =>
    [
        .. Prefix(type),
        .. CanonicalLayout.Of(type.Header(), members).Slots.Select(slot => lines[slot.Index] with
        {
            Layout = lines[slot.Index].Layout + (slot.Member.IsMalleable ? ", malleable" : ""),
            Place = new Place(slot.StaticOffset, slot.Shape.StaticSize),
        }),
    ];

    private static IEnumerable<LockLine> Prefix(INamedTypeSymbol type) => type.Prefix() is { } prefix ? [new LockLine("(prefix)", $"{prefix}")] : [];
}
