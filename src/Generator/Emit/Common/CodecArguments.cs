using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>The type arguments that tell any layout's runtime codecs what C# type they are dealing with.</summary>
internal static class CodecArguments
{
    /// <summary>The shape of a list that is no set or map.</summary>
    public static string Of(ListType list, HelperClass helpers) => list.Shape switch
    {
        ListShape.Sequence =>
            $"{Syntax.Codecs}.SequenceOf<{list.Name}, {Syntax.Codecs}.SequenceMakers<{list.Element.Name}>, {list.Element.Name}>",
        ListShape.InlineArray => $"{Syntax.Codecs}.InlineArrayOf<{list.Name}, {list.Element.Name}, {Length(list.Length!.Value, helpers)}>",
        _ => $"{Syntax.Codecs}.{list.Shape}Of<{list.Element.Name}>",
    };

    /// <summary>The shape of any list.</summary>
    /// <param name="codecOf">Gives the codec of a key, which knows its order.</param>
    public static string Of(ListType list, HelperClass helpers, Layouts layout, Func<WireType, string> codecOf)
    {
        if (list.Key is not { } key)
        {
            return Of(list, helpers);
        }

        string order = $"{Syntax.Codecs}.{layout}KeyOrder<{key.Name}, {codecOf(key)}>";
        string parts = list.Shape == ListShape.Set ? key.Name : Syntax.List(list.Element.Parts().Select(part => part.Name));
        string shape = list.Shape == ListShape.Set ? "RisingElements" : "RisingEntries";
        return $"{Syntax.Codecs}.{shape}<{list.Name}, {Syntax.Codecs}.{list.Shape}Of<{parts}>, {parts}, {order}>";
    }

    public static string Of(OptionalType optional) =>
        $"{Syntax.Codecs}.{(optional.IsReference ? "ReferenceOf" : "NullableOf")}<{optional.Inner.Name}>";

    /// <summary>A list as something that converts to a span of its elements. Null gives an empty one.</summary>
    public static string Span(ListType list, string value, HelperClass helpers) => list.Shape switch
    {
        ListShape.Array => value,
        ListShape.Memory or ListShape.MutableMemory => $"{value}.Span",
        ListShape.ImmutableArray => $"{value}.AsSpan()",
        ListShape.Set => $"global::System.Linq.Enumerable.ToArray(global::System.Linq.Enumerable.Order({value}))",
        _ => $"{Of(list, helpers)}.AsSpan({value})",
    };

    public static string Length(int length, HelperClass helpers) => helpers.Declare($"Length{length}", $"length {length}", (code, name) =>
    {
        using (code.Block($"public readonly struct {name} : {Syntax.Codecs}.IWireLength"))
        {
            code.Line($"static int {Syntax.Codecs}.IWireLength.Value => {length};");
        }
    });

    public static string Values(EnumType type, HelperClass helpers) =>
        helpers.Declare($"{type.SimpleName}Values", $"values {type.Name}", (code, name) =>
        {
            using (code.Block($"public readonly struct {name} : {Syntax.Codecs}.IEnumValues<{type.Name}>"))
            {
                code.Line($"public static bool IsDefined(ulong bits) => {(type.IsFlags ? HasOnlyFlags(type) : IsAValue(type))};")
                    .Line($"public static ulong ToBits({type.Name} value) => unchecked((ulong)value);")
                    .Line($"public static {type.Name} FromBits(ulong bits) => unchecked(({type.Name})bits);");
            }
        });

    private static string HasOnlyFlags(EnumType type)
    {
        // With a negative flag the mask has all the high bits, and they must then be those of a sign.
        ulong mask = type.Values.Aggregate(0UL, (all, value) => all | value);
        string fits = type.Underlying is { IsSigned: true, Bits: < 64 } && (long)mask < 0 ? " && ToBits(FromBits(bits)) == bits" : "";
        return $"(bits & ~0x{mask:X}UL) == 0{fits}";
    }

    private static string IsAValue(EnumType type)
    {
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

        return ranges.Count == 0 ? "false" : "bits is " + string.Join(" or ", ranges.Select(range => Pattern(range.First, range.Last)));
    }

    private static string Pattern(ulong first, ulong last) =>
        first == last ? $"{first}"
        : first == 0 ? $"<= {last}"
        : last == ulong.MaxValue ? $">= {first}"
        : $"(>= {first} and <= {last})";
}
