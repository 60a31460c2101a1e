using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Layout;

/// <summary>Where each member of a packed type goes. Emitters, analyzers and docs all read this; none works out an offset again.</summary>
/// <param name="Tag">The byte that comes first, if the type is a variant.</param>
/// <param name="MinSize">The size of the tag and of all members of fixed size.</param>
internal sealed record PackedLayout(ulong? Tag, IReadOnlyList<PackedSlot> Slots, int MinSize, PackedShape Shape)
{
    public const int TagSize = 1;

    /// <summary>The members whose size is no compile-time constant.</summary>
    public IEnumerable<PackedSlot> Unfixed => Slots.Where(slot => slot.Size is null);

    /// <summary>Whether the length of a value's bytes is all that it takes to find each member in them.</summary>
    public bool CanBeViewed => Shape.Kind != PackedKind.EncodeOnly && Unfixed.Count() <= 1;

    public static PackedLayout Of(TypeModel type) => type.IsUnion
        ? new PackedLayout(null, [], TagSize, OfUnion([.. type.Variants.Select(variant => variant.PackedShape)], type.IsEncodeOnly))
        : Of(type.Header, type.Members, type.IsEncodeOnly);

    public static PackedLayout Of(Header header, IReadOnlyList<MemberModel> members, bool isEncodeOnly)
    {
        ulong? tag = header.TagIn(Layouts.Packed);
        int size = tag is null ? 0 : TagSize;
        List<PackedSlot> slots = [];
        bool isConstant = true;
        foreach (var member in members)
        {
            var slot = new PackedSlot(member, slots.Count, PackedForm.Of(member), size, isConstant);
            slots.Add(slot);
            isConstant &= slot.Size is not null;
            size = CanonicalShapes.Saturated((long)size + (slot.Size ?? 0));
        }

        var shape = Combine([.. slots.Select(slot => slot.Form.Shape)], isConstant ? size : null, isEncodeOnly);
        return new PackedLayout(tag, slots, size, shape);
    }

    /// <summary>A union's shape. Its size is fixed only if all variants agree on it.</summary>
    public static PackedShape OfUnion(IReadOnlyCollection<PackedShape> variants, bool isEncodeOnly) =>
        Combine(
            variants,
            variants.Select(variant => variant.Size).Distinct().ToList() is { Count: 1 } sizes ? sizes[0] : null,
            isEncodeOnly);

    /// <summary>The table for people.</summary>
    public IEnumerable<string> Lines(TypeModel type) =>
    [
        Row("offset", "size", "packed member"),
        .. type.IsUnion
            ? [Row("0", "1", $"tag: {string.Join(", ", type.Variants.Select(variant => $"{variant.Tag} {variant.SimpleName}"))}")]
            : Array.Empty<string>(),
        .. Tag is null ? Array.Empty<string>() : [Row("0", "1", $"tag = {Tag}")],
        .. Slots.Select(slot => Row(
            slot.Offset is null ? "?" : $"{slot.Offset}",
            slot.Size is null ? "?" : $"{slot.Size}",
            $"{slot.Member.Name} ({slot.Form.Name})")),
    ];

    private static PackedShape Combine(IReadOnlyCollection<PackedShape> parts, int? size, bool isEncodeOnly) =>
        isEncodeOnly ? PackedShape.EncodeOnly with { Size = size }
        : size is not null ? PackedShape.Fixed(size.Value)
        : parts.Any(part => part.Kind == PackedKind.Open) ? PackedShape.Open
        : PackedShape.Variable;

    private static string Row(string offset, string size, string member) => $"{offset,6}{size,6}  {member}";
}

/// <summary>One member's place.</summary>
/// <param name="FixedBefore">The size of the tag and of the earlier members of fixed size.</param>
/// <param name="OnlyFixedBefore">Whether there are no other earlier members.</param>
internal sealed record PackedSlot(MemberModel Member, int Index, PackedForm Form, int FixedBefore, bool OnlyFixedBefore)
{
    public int? Offset => OnlyFixedBefore ? FixedBefore : null;

    public int? Size => Form.Shape.Size;
}
