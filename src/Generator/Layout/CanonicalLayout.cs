using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Layout;

/// <summary>Where each member of a type goes. Emitters, analyzers and docs all read this; none works out an offset again.</summary>
/// <param name="Runs">The static part in order. There is at least one, and the header words start the first.</param>
internal sealed record CanonicalLayout(
    IReadOnlyList<HeaderWord> Header,
    IReadOnlyList<Run> Runs,
    IReadOnlyList<Slot> Slots,
    CanonicalShape Shape)
{
    /// <summary>Where a union's tag is.</summary>
    public static int TagOffset(Header header) => header.UnionPrefix is null ? 0 : CanonicalShapes.Word;

    public static CanonicalLayout Of(TypeModel type) => type.IsUnion
        ? Of(type.Header, []) with { Shape = CanonicalShapes.OfUnion([.. type.Variants.Select(variant => variant.Shape)]) }
        : Of(type.Header, type.Members);

    public static CanonicalLayout Of(Header header, IReadOnlyList<MemberModel> members)
    {
        var words = Words(header);
        var shapes = members.Select(member => CanonicalShapes.Of(member.Type)).ToList();
        int start = words.Count * CanonicalShapes.Word;
        int? staticSize = shapes.All(shape => shape.StaticSize is not null)
            ? CanonicalShapes.Saturated(start + shapes.Sum(shape => (long)shape.StaticSize!.Value))
            : null;

        List<Run> runs = [];
        List<Slot> slots = [];
        List<Slot> constant = [];
        int offset = start;
        bool isFirstDynamic = true;
        foreach (var member in members)
        {
            var shape = shapes[slots.Count];
            int? staticOffset = runs.Count == 0 ? offset : null;
            int? dynamicOffset = shape.HasDynamic && isFirstDynamic ? staticSize : null;
            var slot = new Slot(member, slots.Count, shape, offset, staticOffset, dynamicOffset, isFirstDynamic);
            slots.Add(slot);
            isFirstDynamic &= !shape.HasDynamic;
            if (shape.StaticSize is { } size)
            {
                constant.Add(slot);
                offset = CanonicalShapes.Saturated((long)offset + size);
            }
            else
            {
                runs.Add(new Run(constant, offset, slot));
                (constant, offset) = ([], 0);
            }
        }

        if (runs.Count == 0 || constant.Count > 0)
        {
            runs.Add(new Run(constant, offset, null));
        }

        return new CanonicalLayout(words, runs, slots, new CanonicalShape(staticSize, !isFirstDynamic));
    }

    private static List<HeaderWord> Words(Header header)
    {
        List<HeaderWord> words = [];
        Add(header.UnionPrefix, isTag: false);
        Add(header.TagIn(Layouts.Canonical), isTag: true);
        Add(header.Prefix, isTag: false);
        return words;

        void Add(ulong? value, bool isTag)
        {
            if (value is not null)
            {
                words.Add(new HeaderWord(words.Count * CanonicalShapes.Word, value.Value, isTag));
            }
        }
    }
}

/// <summary>A tag or a prefix.</summary>
internal sealed record HeaderWord(int Offset, ulong Value, bool IsTag);

/// <summary>
/// Members at constant offsets from each other, which one bounds check covers, and the member of variable size that ends them.
/// </summary>
internal sealed record Run(IReadOnlyList<Slot> Constant, int Size, Slot? Variable)
{
    public IEnumerable<Slot> Slots => Variable is null ? Constant : Constant.Append(Variable);
}

/// <summary>One member's place.</summary>
/// <param name="OffsetInRun">Where its static part starts, from the start of its run.</param>
/// <param name="StaticOffset">Where its static part starts, from the value's first byte, if that is constant.</param>
/// <param name="DynamicOffset">Where its dynamic part starts, if it has one and that is constant.</param>
/// <param name="NoDynamicBefore">Whether no earlier member has a dynamic part.</param>
internal sealed record Slot(
    MemberModel Member,
    int Index,
    CanonicalShape Shape,
    int OffsetInRun,
    int? StaticOffset,
    int? DynamicOffset,
    bool NoDynamicBefore)
{
    public bool ContentIsDynamic => CanonicalShapes.ContentIsDynamic(Member.Type);

    /// <summary>The offset that users see, if it is constant.</summary>
    public int? Offset => ContentIsDynamic ? DynamicOffset : StaticOffset;

    public int Padding => CanonicalShapes.PaddingOf(Member.Type);
}
