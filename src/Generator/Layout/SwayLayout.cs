using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Layout;

/// <summary>The Sway table: what each kind of member is in Sway, and which types have every member at a constant offset.</summary>
internal static class SwayLayout
{
    public const int Word = 8;

    /// <summary>An enum's value is a variant's position, so a negative one has no meaning.</summary>
    public const ulong MaxEnumValue = long.MaxValue;

    /// <summary>Above this, the checks that a flat type saves count for nothing.</summary>
    private const int MaxFlatSize = 4096;

    /// <summary>Whether the layout has a type that is built from no others.</summary>
    public static bool Has(WireType scalar) =>
        scalar is not (UnsupportedType or FloatType or CharacterType or IntegerType { IsSigned: true });

    /// <summary>The size of a type whose members all lie at constant offsets, and which has no hook or tag; otherwise null.</summary>
    public static int? FlatSizeOf(TypeModel type)
    {
        if (type.IsBroken || type.IsUnion || type.Hooks.Count > 0 || type.Header.TagIn(Layouts.Sway) is not null)
        {
            return null;
        }

        long? size = type.Members.Aggregate((long?)0, (sum, member) => sum + FlatSizeOf(member.Type));
        return size <= MaxFlatSize ? (int)size.Value : null;
    }

    public static int? FlatSizeOf(WireType type) => type.For(Layouts.Sway) switch
    {
        IntegerType integer => integer.Bits / 8,
        BooleanType => 1,
        EnumType => Word,
        FixedBytesType bytes => bytes.Length,
        HostedType hosted => FlatSizeOf(hosted.Model),
        SizedSwayType { IsFlat: true } sized => sized.MinSize,
        _ => null,
    };

    /// <summary>The table for people.</summary>
    public static IEnumerable<string> Lines(TypeModel type)
    {
        yield return "Sway, in order";
        if (type.IsUnion)
        {
            yield return $"  variant: {string.Join(", ", type.Variants.Select(variant => $"{variant.Tag} {variant.SimpleName}"))}";
            yield break;
        }

        if (type.Header.TagIn(Layouts.Sway) is { } tag)
        {
            yield return $"  variant = {tag}";
        }

        foreach (var member in type.Members)
        {
            yield return $"  {member.Name}: {SwayName(member.Type)}";
        }
    }

    private static string SwayName(WireType type) => type.For(Layouts.Sway) switch
    {
        IntegerType { Bits: 128 } => "U128",
        IntegerType integer => $"u{integer.Bits}",
        BigIntegerType => "u256",
        StringType text => text.Length is { } length ? $"str[{length}]" : "String",
        FixedBytesType bytes => bytes.Length == 32 ? "b256" : $"[u8; {bytes.Length}]",
        ListType { Length: { } length } list => $"[{SwayName(list.Element)}; {length}]",
        ListType list => list.IsBytes ? "Bytes" : $"Vec<{SwayName(list.Element)}>",
        OptionalType optional => $"Option<{SwayName(optional.Inner)}>",
        ConvertedType converted => SwayName(converted.Wire),
        HostedType tuple => $"({string.Join(", ", tuple.Parts().Select(SwayName))})",
        CodecType => "codec",
        var named => named.Name.Replace("global::", ""),
    };
}
