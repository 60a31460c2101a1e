using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Tables;

/// <summary>Tells whether a table's rows, which iterate in the order of their keys' bytes, come in the order of the keys.</summary>
internal static class KeyOrder
{
    /// <summary>Their first number is signed, but never negative.</summary>
    private static readonly HashSet<string> NeverNegative =
        ["global::System.DateTime", "global::System.DateTimeOffset", "global::System.TimeOnly"];

    /// <summary>What is wrong and what to do, or null.</summary>
    public static string? WhyNot(WireType key, Layouts layout, RowLayout spelled)
    {
        if (layout == Layouts.Postcard && spelled.Parts.Any(HasVarint))
        {
            return "has a varint in its keys, so its rows will not iterate in order; use the Primitive or Packed codec";
        }

        // A marked key's own numbers and lists are in plain sight in its declaration. What these are written as is not.
        var grouped = OutsideConversions(key, layout).Where(part => part is HostedType or ListType { Key: not null });
        var hidden = spelled.Conversions.Concat(grouped);
        var culprit = hidden.FirstOrDefault(part => !Sorts(part, layout));
        return culprit is null
            ? null
            : $"has {culprit.Name.Replace("global::", "")} in its keys, whose bytes do not sort as its values do, "
                + "so its rows will not iterate in order; "
                + "use a key of unsigned numbers, dates or fixed bytes";
    }

    // A conversion is judged whole: a DateTime sorts, though the signed ticks in its tuple would not.
    private static IEnumerable<WireType> OutsideConversions(WireType type, Layouts layout) =>
        type.For(layout) is not ConvertedType and var seen
            ? seen.Parts().SelectMany(part => OutsideConversions(part, layout)).Prepend(seen)
            : [];

    private static bool Sorts(WireType type, Layouts layout) => type.For(layout) switch
    {
        ConvertedType converted =>
            NeverNegative.Contains(converted.Name) || (converted.Plain is not FloatType && Sorts(converted.Wire, layout)),
        IntegerType integer => !integer.IsSigned,
        StringType or ListType { Length: null } => layout == Layouts.Packed,
        var other => other.Parts().All(part => Sorts(part, layout)),
    };

    // A tag or an enum's number is a varint too, but one that sorts as it should below 128.
    private static bool HasVarint(WireType part) => part switch
    {
        IntegerType { Bits: > 8 } or StringType or MapType or ListType { Length: null } => true,
        EnumType values => PostcardLayout.NumberOf(values).Bits > 8 && values.Values.Any(value => value > 127),
        _ => false,
    };
}
