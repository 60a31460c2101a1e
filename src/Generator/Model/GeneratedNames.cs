using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Model;

/// <summary>Every name that the generator may add to a user's type.</summary>
internal static class GeneratedNames
{
    public const string View = "View";
    public const string MutableView = "MutableView";
    public const string Offsets = "Offsets";
    public const string PackedView = "PackedView";
    public const string MutablePackedView = "MutablePackedView";
    public const string PackedOffsets = "PackedOffsets";
    public const string PackedSize = "PackedSize";

    /// <summary>The private class that holds all helpers, so that they cost the user one name.</summary>
    public const string Helpers = "Wire";

    /// <summary>The method that repeats attributes for other assemblies, which look it up by this name.</summary>
    public const string AttributeCarrier = "WireAttributes";

    public static string Offset(string member) => member + "Offset";

    public static string OffsetAt(string member) => member + "OffsetAt";

    public static string ElementOffsets(string member) => member + Offsets;

    public static string With(string member) => "With" + Syntax.Pascal(member);

    public static string Trait(string member) => $"I{Syntax.Pascal(member)}Field";

    public static bool ViewsAreFree(IEnumerable<string> taken) => !taken.Any(name => name is View or MutableView);

    public static bool PackedViewsAreFree(IEnumerable<string> taken) => !taken.Any(name => name is PackedView or MutablePackedView);

    /// <summary>
    /// Whether we may have nested a type of this name in a base type or a container, where the compilation does not show it.
    /// </summary>
    public static bool MayBeNestedType(string name) =>
        name is View or MutableView or Offsets or PackedView or MutablePackedView or PackedOffsets or "Codecs"
        || (name.StartsWith(Helpers, StringComparison.Ordinal) && name.Skip(Helpers.Length).All(char.IsDigit));

    /// <summary>The same for other members, and for those that every object has.</summary>
    public static bool MayBeMember(string name) =>
        name is PackedSize or AttributeCarrier or "Length" or "Parse" or "Table" || Syntax.IsObjectMember(name)
        || name.Contains("Offset")
        || name.StartsWith("With", StringComparison.Ordinal);

    public static bool MayBeTrait(string name) =>
        name.StartsWith("I", StringComparison.Ordinal) && name.EndsWith("Field", StringComparison.Ordinal);

    /// <summary>Whether a user's name could be one of the above. Only those enter the model, so other edits leave it equal.</summary>
    public static bool MightCollide(string name) =>
        name.EndsWith(View, StringComparison.Ordinal)
        || name.Contains("Offset")
        || name == PackedSize
        || name.StartsWith(Helpers, StringComparison.Ordinal)
        || name.StartsWith("With", StringComparison.Ordinal);
}
