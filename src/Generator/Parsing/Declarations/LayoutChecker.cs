using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Finds what keeps a type whose members all have a form from being packed, or written as Postcard or for Sway.</summary>
internal sealed class LayoutChecker(
    INamedTypeSymbol type,
    IReadOnlyList<MemberSymbol> symbols,
    IReadOnlyList<MemberModel> members,
    Problems problems)
{
    public void Check(IReadOnlyList<VariantModel> variants)
    {
        if (type.Layouts().Has(Layouts.Packed))
        {
            CheckTags(Layouts.Packed, byte.MaxValue, variants);
            CheckPacked(variants);
        }

        if (type.Layouts().Has(Layouts.Postcard))
        {
            CheckTags(Layouts.Postcard, PostcardLayout.MaxTag, variants);
            CheckEnums(Layouts.Postcard, PostcardLayout.MaxTag);
        }

        if (type.Layouts().Has(Layouts.Sway))
        {
            CheckEnums(Layouts.Sway, SwayLayout.MaxEnumValue);
        }
    }

    private void CheckTags(Layouts layout, ulong max, IReadOnlyList<VariantModel> variants)
    {
        if (type.Header().TaggedLayouts.Has(layout) && type.Tag() > max)
        {
            var at = type.Attribute(Marks.Variant)!.Location();
            problems.Add(ProblemKind.NumberOutOfRange, at, type.DisplayName(), $"the tag {type.Tag()}", layout.ToString(), $"{max}");
        }

        // Each variant reports its own.
        if (variants.Any(variant => variant.Tag > max))
        {
            problems.Block();
        }
    }

    private void CheckEnums(Layouts layout, ulong max)
    {
        foreach (var (symbol, member) in symbols.Zip(members, (symbol, member) => (symbol, member)))
        {
            if (LayoutSupport.FindEnumValueAbove(max, member.Type, layout) is { } value)
            {
                string what = $"an enum with the value {value}";
                var at = symbol.Symbol.Location();
                problems.AddFor(symbol.Owner, ProblemKind.NumberOutOfRange, at, member.Name, what, layout.ToString(), $"{max}");
            }
        }
    }

    private void CheckPacked(IReadOnlyList<VariantModel> variants)
    {
        var layout = PackedLayout.Of(type.Header(), members, type.IsEncodeOnly());
        foreach (var slot in layout.Slots)
        {
            CheckSlot(slot, symbols[slot.Index]);
        }

        if (layout.MinSize >= CanonicalShapes.TooLarge && !problems.IsBlocked)
        {
            const string Fault = "its members add up to far more than any size limit; correct their [WireLength]";
            problems.Add(ProblemKind.InvalidAttribute, null, "PackedSerializable", type.DisplayName(), Fault);
        }

        if (type.IsEncodeOnly())
        {
            return;
        }

        var variable = layout.Slots.Where(slot => slot.Form.Shape.Kind == PackedKind.Variable).ToList();
        if (layout.Slots.FirstOrDefault(slot => slot.Form.Shape.Kind == PackedKind.EncodeOnly) is { } held)
        {
            var at = symbols[held.Index].Symbol.Location();
            problems.Add(ProblemKind.HoldsEncodeOnly, at, type.DisplayName(), $"its member '{held.Member.Name}'");
        }
        else if (variants.FirstOrDefault(variant => variant.PackedShape.Kind == PackedKind.EncodeOnly) is { } variant)
        {
            problems.Add(ProblemKind.HoldsEncodeOnly, null, type.DisplayName(), $"its variant '{variant.SimpleName}'");
        }
        else if (variable.Count > 1)
        {
            problems.Add(
                ProblemKind.AmbiguousPacking,
                symbols[variable[1].Index].Symbol.Location(),
                variable[0].Member.Name,
                variable[1].Member.Name,
                type.DisplayName());
        }
    }

    private void CheckSlot(PackedSlot slot, MemberSymbol symbol)
    {
        if (slot.Form.Fault is { Kind: PackedFaultKind.WrongName } wrong)
        {
            var at = symbol.Attributes.Find("PackedAsAttribute")!.Location();
            problems.AddFor(symbol.Owner, ProblemKind.InvalidAttribute, at, "PackedAs", symbol.Name, wrong.Why);
        }
        else if (slot.Form.Fault is { } fault)
        {
            var kind = fault.Kind == PackedFaultKind.Element ? ProblemKind.UnpackableArray : ProblemKind.UnnamedSolidityType;
            problems.AddFor(symbol.Owner, kind, symbol.Symbol.Location(), symbol.Name, fault.Why);
        }

        // Where there is a canonical layout too, the attribute speaks of that.
        else if (slot.Member.PinnedOffset is { } pinned && pinned != slot.Offset
            && !type.Layouts().Has(Layouts.Canonical) && !problems.IsBlocked)
        {
            string actual = slot.Offset is null
                ? "follows a member of variable length, and so has no constant offset"
                : $"is at {slot.Offset}";
            var at = symbol.Attributes.Find("WireOffsetAttribute")!.Location();
            problems.AddHarmless(ProblemKind.WrongPackedOffset, at, symbol.Name, Text.Syntax.Number(pinned), actual);
        }
    }
}
