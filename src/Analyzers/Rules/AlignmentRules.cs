using System.Runtime.InteropServices;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>Where a sound type's words are not what its declaration suggests.</summary>
/// <param name="symbols">The symbols behind the model's members.</param>
internal sealed class AlignmentRules(INamedTypeSymbol type, TypeModel model, IReadOnlyList<MemberSymbol> symbols)
{
    public const string InteropNamespace = "System.Runtime.InteropServices";

    private readonly CanonicalLayout _layout = CanonicalLayout.Of(model);

    /// <summary>The bytes within a member's type that are followed by padding, if there are any.</summary>
    public static WireType? PaddedPart(WireType member) =>
        member.Flatten(Layouts.Canonical).FirstOrDefault(part => CanonicalShapes.PaddingOf(part) > 0);

    public IEnumerable<Finding> Check()
    {
        // A base from another assembly was checked when that was built, but for its offsets in this type.
        var slots = model.Layouts.Has(Layouts.Canonical) ? _layout.Slots : [];
        var own = slots.Where(slot => symbols[slot.Index].Owner.ContainingAssembly.Is(type.ContainingAssembly)).ToList();
        return own.Select(Padding).Concat(own.Select(WordPerElement)).Concat(slots.Select(Offset)).Append(MemoryLayout()).OfType<Finding>();
    }

    private Finding? Padding(Slot slot)
    {
        if (slot.Member.IsPadded || PaddedPart(slot.Member.Type) is not { } part || part is FixedBytesType { IsPadded: true }
            || type.AndAncestors().Any(level => level.Attribute(AttributeRules.Padded) is not null))
        {
            return null;
        }

        int padding = CanonicalShapes.PaddingOf(part);
        int size = CanonicalShapes.Of(part).StaticSize!.Value;
        var outer = slot.Member.Type.Flatten(Layouts.Canonical).TakeWhile(layer => layer != part).ToList();
        string where = outer.Any(layer => layer is HostedType) ? "in one of its parts"
            : outer.Any(layer => layer is ListType) ? "in each element"
            : slot.StaticOffset is { } offset ? $"at offset {offset + (outer.Count(layer => layer is OptionalType) * CanonicalShapes.Word)}"
            : "at an offset that varies";
        var finding =
            new Finding(Descriptors.Padding, symbols[slot.Index].Symbol.Location(), slot.Member.Name, size - padding, where, padding, size);
        return part is FixedBytesType && part.SymbolIn(symbols[slot.Index].Type) is { } fixedBytes
            ? finding.With(Finding.Type, fixedBytes.DisplayName())
            : finding;
    }

    private Finding? WordPerElement(Slot slot) => slot.Member.Type.Flatten(Layouts.Canonical)
        .OfType<ListType>()
        .Select(list => list.Element.For(Layouts.Canonical))
        .Where(element => element is BooleanType or IntegerType { Bits: 16 or 32 } or IntegerType { Bits: 8, IsSigned: true })
        .Select(element => new Finding(
            Descriptors.WordPerElement,
            symbols[slot.Index].Symbol.Location(),
            slot.Member.Name,
            element.Name,
            element is IntegerType integer ? integer.Bits / 8 : 1))
        .FirstOrDefault();

    private Finding? Offset(Slot slot)
    {
        if (slot.Member.PinnedOffset is not { } pinned
            || pinned == slot.Offset
            || (slot.Offset is null && model.SettledMembers is not null))
        {
            return null;
        }

        var at = symbols[slot.Index].Attributes.Find(AttributeRules.Offset)!.Location();
        if (slot.Offset is not { } real)
        {
            var cause = _layout.Slots.FirstOrDefault(other => other.Shape.StaticSize is null)
                ?? _layout.Slots.First(other => other.Shape.HasDynamic);
            return new Finding(Descriptors.VariableOffset, at, slot.Member.Name, pinned, type.DisplayName(), cause.Member.Name);
        }

        var finding = pinned % CanonicalShapes.Word != 0
            ? new Finding(Descriptors.MisalignedOffset, at, slot.Member.Name, pinned, real)
            : new Finding(Descriptors.WrongOffset, at, slot.Member.Name, pinned, real, type.DisplayName());
        return finding.With(Finding.Number, real);
    }

    private Finding? MemoryLayout() => type.Attribute("StructLayoutAttribute", InteropNamespace) is { } layout
        && (layout.Named("Pack") is > 0 || layout.Argument() is (int)LayoutKind.Explicit or (short)LayoutKind.Explicit)
            ? new Finding(
                Descriptors.MemoryLayout,
                layout.Location(),
                layout.Named("Pack") is int pack and > 0 ? $"StructLayout(Pack = {pack})" : "FieldOffset",
                type.DisplayName())
            : null;
}
