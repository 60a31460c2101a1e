using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Layout;

/// <summary>
/// The Postcard table: what each kind of member is in Rust. Members follow one another, and none has a constant offset to speak of.
/// </summary>
internal static class PostcardLayout
{
    /// <summary>The largest number of a variant, or value of an enum: serde counts variants in 32 bits.</summary>
    public const ulong MaxTag = uint.MaxValue;

    /// <summary>Whether the layout has a type that is built from no others.</summary>
    public static bool Has(WireType scalar) => scalar is not (UnsupportedType or BigIntegerType);

    /// <summary>What an enum is written as: a variant's number, or for flags the integer that Rust's bitflags would hold.</summary>
    public static IntegerType NumberOf(EnumType type) => type.IsFlags ? type.Underlying : new IntegerType("uint", 32, IsSigned: false);

    /// <summary>The Rust type that has the same bytes.</summary>
    /// <param name="other">The name for an enum, a marked type or one with a codec.</param>
    public static string RustName(WireType type, Func<WireType, string> other) => type.For(Layouts.Postcard) switch
    {
        IntegerType integer => $"{(integer.IsSigned ? "i" : "u")}{integer.Bits}",
        FloatType number => $"f{number.Bits}",
        BooleanType => "bool",
        CharacterType => "char",
        StringType => "String",
        FixedBytesType bytes => $"[u8; {bytes.Length}]",
        ListType { Length: { } length } list => $"[{RustName(list.Element, other)}; {length}]",
        ListType { Shape: ListShape.Set } set => $"BTreeSet<{RustName(set.Element, other)}>",
        ListType list => $"Vec<{RustName(list.Element, other)}>",
        MapType map => $"BTreeMap<{RustName(map.Key, other)}, {RustName(map.Value, other)}>",
        OptionalType optional => $"Option<{RustName(optional.Inner, other)}>",
        ConvertedType converted => RustName(converted.Wire, other),
        HostedType { IsTuple: true } tuple => $"({string.Join(", ", tuple.Parts().Select(part => RustName(part, other)))})",
        CodecType { IsTrusted: true } => "Uuid",
        var named => other(named),
    };

    /// <summary>The table for people.</summary>
    public static IEnumerable<string> Lines(TypeModel type)
    {
        yield return "Postcard, in order";
        if (type.IsUnion)
        {
            yield return $"  variant: {string.Join(", ", type.Variants.Select(variant => $"{variant.Tag} {variant.SimpleName}"))}";
            yield break;
        }

        if (type.Header.TagIn(Layouts.Postcard) is { } tag)
        {
            yield return $"  variant = {tag}";
        }

        foreach (var member in type.Members)
        {
            string rust = RustName(member.Type, named => named is CodecType ? "codec" : named.Name.Replace("global::", ""));
            yield return $"  {member.Name}: {rust}";
        }
    }
}
