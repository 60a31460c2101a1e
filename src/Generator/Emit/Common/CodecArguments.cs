using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>The type arguments that tell any layout's runtime codecs what C# type they are dealing with.</summary>
internal static class CodecArguments
{
    public static string Of(ListType list) => $"{Syntax.Codecs}.{list.Shape}Of<{list.Element.Name}>";

    public static string Of(OptionalType optional) => $"{Syntax.Codecs}.{(optional.IsReference ? "ReferenceOf" : "NullableOf")}<{optional.Inner.Name}>";

    /// <summary>A list as something that converts to a span of its elements. Null gives an empty one.</summary>
    public static string Span(ListType list, string value) => list.Shape switch
    {
        ListShape.Array => value,
        ListShape.Memory => $"{value}.Span",
        ListShape.ImmutableArray => $"{value}.AsSpan()",
        _ => $"{Of(list)}.AsSpan({value})",
    };

    public static string Length(int length, HelperClass helpers) => helpers.Declare($"Length{length}", $"length {length}", (code, name) =>
    {
        using (code.Block($"public readonly struct {name} : {Syntax.Codecs}.IWireLength"))
        {
            code.Line($"static int {Syntax.Codecs}.IWireLength.Value => {length};");
        }
    });

    public static string Values(EnumType type, HelperClass helpers) => helpers.Declare($"{type.SimpleName}Values", $"values {type.Name}", (code, name) =>
    {
        using (code.Block($"public readonly struct {name} : {Syntax.Codecs}.IEnumValues<{type.Name}>"))
        {
            code.Line($"public static bool IsDefined(ulong bits) => {IsDefined(type)};")
                .Line($"public static ulong ToBits({type.Name} value) => unchecked((ulong)value);")
                .Line($"public static {type.Name} FromBits(ulong bits) => unchecked(({type.Name})bits);");
        }
    });

    private static string IsDefined(EnumType type)
    {
        if (type.IsFlags)
        {
            // With a negative flag the mask has all the high bits, and they must then be those of a sign.
            ulong mask = type.Values.Aggregate(0UL, (all, value) => all | value);
            string fits = type.Underlying is { IsSigned: true, Bits: < 64 } && (long)mask < 0 ? " && ToBits(FromBits(bits)) == bits" : "";
            return $"(bits & ~0x{mask:X}UL) == 0{fits}";
        }

        List<(ulong First, ulong Last)> ranges = [];
        foreach (ulong value in type.Values)
        {
            if (ranges.Count > 0 && ranges[ranges.Count - 1].Last + 1 == value)
            {
                ranges[ranges.Count - 1] = (ranges[ranges.Count - 1].First, value);
            }
            else
            {
                ranges.Add((value, value));
            }
        }

        return ranges.Count == 0 ? "false" : "bits is " + string.Join(" or ", ranges.Select(range =>
            range.First == range.Last ? $"{range.First}"
            : range.First == 0 ? $"<= {range.Last}"
            : range.Last == ulong.MaxValue ? $">= {range.First}"
            : $"(>= {range.First} and <= {range.Last})"));
    }
}
