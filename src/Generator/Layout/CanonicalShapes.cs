using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Layout;

/// <summary>The canonical table: what each kind of member takes.</summary>
internal static class CanonicalShapes
{
    public const int Word = 8;

    /// <summary>Sizes stop growing here, far above any limit, so that absurd lengths are reported instead of overflowing.</summary>
    public const int TooLarge = 1 << 30;

    public static CanonicalShape Of(WireType type) => type.For(Layouts.Canonical) switch
    {
        IntegerType integer => new(Math.Max(Word, integer.Bits / 8), HasDynamic: false),
        BooleanType or EnumType => new(Word, HasDynamic: false),
        FixedBytesType bytes => new(Padded(bytes.Length), HasDynamic: false),
        StringType or ListType { Length: null } or RegisteredType { IsList: true } => new(Word, HasDynamic: true),
        ListType { IsBytes: true, Length: { } length } => new(Padded(length), HasDynamic: false),
        ListType { Length: { } length } list => Repeated(Of(list.Element), length),
        OptionalType optional => new(null, Of(optional.Inner).HasDynamic),
        NestedType nested => nested.Shape,
        CodecType codec => codec.Shape,
        ConvertedType converted => Of(converted.Wire),
        HostedType hosted => CanonicalLayout.Of(hosted.Model).Shape,
        _ => CanonicalShape.Unknown,
    };

    /// <summary>A union's shape. Its static size is constant only if all variants agree on it.</summary>
    public static CanonicalShape OfUnion(IReadOnlyCollection<CanonicalShape> variants) =>
        new(
            variants.Select(variant => variant.StaticSize).Distinct().ToList() is { Count: 1 } sizes ? sizes[0] : null,
            variants.Any(variant => variant.HasDynamic));

    /// <summary>Whether the layout has a type that is built from no others.</summary>
    public static bool Has(WireType scalar) => scalar is IntegerType or BooleanType or EnumType or FixedBytesType or StringType;

    /// <summary>The zeros after a fixed-size run of bytes.</summary>
    public static int PaddingOf(WireType type) => type.For(Layouts.Canonical) switch
    {
        FixedBytesType bytes => Padded(bytes.Length) - bytes.Length,
        ListType { IsBytes: true, Length: { } length } => Padded(length) - length,
        _ => 0,
    };

    /// <summary>Whether a member's offset is that of its dynamic part: its content, not its length word.</summary>
    public static bool ContentIsDynamic(WireType type) => type.For(Layouts.Canonical) switch
    {
        ConvertedType converted => ContentIsDynamic(converted.Wire),
        var other => other is StringType or ListType { Length: null }
            or CodecType { Shape.HasDynamic: true } or RegisteredType { IsList: true },
    };

    /// <summary>Whether a member has an offset for each element.</summary>
    public static bool HasElements(WireType type) => type.For(Layouts.Canonical) is ListType { IsBytes: false };

    public static int Saturated(long size) => (int)Math.Min(size, TooLarge);

    private static int Padded(int length) => Saturated((length + (Word - 1L)) & -Word);

    private static CanonicalShape Repeated(CanonicalShape element, int length) =>
        element with { StaticSize = element.StaticSize is { } size ? Saturated((long)size * length) : null };
}
