using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Layout;

/// <summary>A type's canonical layout as a table for people.</summary>
internal static class CanonicalTable
{
    private const string Varies = "?";

    public static IEnumerable<string> Lines(TypeModel type, CanonicalLayout layout)
    {
        yield return Row("offset", "size", "member");
        foreach (var word in layout.Header)
        {
            yield return Row(word.Offset, CanonicalShapes.Word, $"{(word.IsTag ? "tag" : "prefix")} = {word.Value}");
        }

        if (type.IsUnion)
        {
            string tags = string.Join(", ", type.Variants.Select(variant => $"{variant.Tag} {variant.SimpleName}"));
            yield return Row(CanonicalLayout.TagOffset(type.Header), CanonicalShapes.Word, $"tag: {tags}");
        }

        foreach (var slot in layout.Slots)
        {
            yield return Row(slot.StaticOffset, slot.Shape.StaticSize, slot.Member.Name + Notes(slot));
        }

        foreach (var slot in layout.Slots.Where(slot => slot.Shape.HasDynamic))
        {
            yield return Row(slot.DynamicOffset, null, $"{slot.Member.Name} (dynamic part)");
        }
    }

    private static string Notes(Slot slot)
    {
        string?[] notes =
        [
            slot.Member.Type.For(Layouts.Canonical) switch
            {
                StringType or ListType { IsBytes: true, Length: null } => "length",
                ListType { Length: null } => "count",
                OptionalType => "optional",
                _ => null,
            },
            slot.Padding > 0 ? $"{slot.Padding} of padding" : null,
            slot.Member.IsMalleable ? "malleable" : null,
        ];
        return notes.Any(note => note is not null) ? $" ({string.Join(", ", notes.OfType<string>())})" : "";
    }

    private static string Row(int? offset, int? size, string member) =>
        Row(offset is null ? Varies : $"{offset}", size is null ? Varies : $"{size}", member);

    private static string Row(string offset, string size, string member) => $"{offset,6}{size,6}  {member}";
}
