using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Layout;

/// <summary>The Postcard table: what each kind of member is in Rust. Members follow one another, and none has a constant offset to speak of.</summary>
internal static class PostcardLayout
{
    /// <summary>The largest number of a variant, or value of an enum: serde counts variants in 32 bits.</summary>
    public const ulong MaxTag = uint.MaxValue;

    /// <summary>The number that comes first, if the type is a variant.</summary>
    public static ulong? TagOf(Header header) => header.TaggedLayouts.Has(Layouts.Postcard) ? header.Tag : null;

    /// <summary>The outermost part of a type that has no Postcard form, or null if all of it has one.</summary>
    public static WireType? FindUnsupported(WireType type) => type.Flatten(Layouts.Postcard).FirstOrDefault(part =>
        part is UnsupportedType or BigIntegerType || (part is NestedType nested && !nested.Layouts.Has(Layouts.Postcard)));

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
        ListType list => $"Vec<{RustName(list.Element, other)}>",
        MapType map => $"BTreeMap<{RustName(map.Key, other)}, {RustName(map.Value, other)}>",
        OptionalType optional => $"Option<{RustName(optional.Inner, other)}>",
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

        if (TagOf(type.Header) is { } tag)
        {
            yield return $"  variant = {tag}";
        }

        foreach (var member in type.Members)
        {
            yield return $"  {member.Name}: {RustName(member.Type, named => named is CodecType ? "codec" : named.Name.Replace("global::", ""))}";
        }
    }
}
