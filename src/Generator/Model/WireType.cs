namespace FuelCodegen.Generator.Model;

/// <summary>What kind of thing a member is, whatever the layout. Each layout says which kinds it can write.</summary>
/// <param name="Name">The C# type, fully qualified.</param>
/// <param name="IsReference">Whether C# would let it be null.</param>
internal abstract record WireType(string Name, bool IsReference)
{
    /// <summary>The type as one layout sees it: a codec that does not serve that layout steps aside.</summary>
    public virtual WireType For(Layouts layout) => this;

    /// <summary>The type as C# sees it, with no codec.</summary>
    public WireType Plain => For(Layouts.None);

    /// <summary>The types that this one is built from.</summary>
    public virtual IEnumerable<WireType> Parts() => [];

    /// <summary>This type and all that it is built from, outermost first, as one layout sees them.</summary>
    public IEnumerable<WireType> Flatten(Layouts layout) => For(layout).Parts().SelectMany(part => part.Flatten(layout)).Prepend(For(layout));
}

internal sealed record IntegerType(string Name, int Bits, bool IsSigned) : WireType(Name, IsReference: false);

internal sealed record BigIntegerType() : WireType("global::System.Numerics.BigInteger", IsReference: false);

internal sealed record FloatType(string Name, int Bits) : WireType(Name, IsReference: false);

/// <summary>A <c>char</c> or a <c>Rune</c>.</summary>
internal sealed record CharacterType(string Name, bool IsRune) : WireType(Name, IsReference: false);

internal sealed record BooleanType() : WireType("bool", IsReference: false);

internal sealed record StringType() : WireType("string", IsReference: true);

/// <param name="Values">The distinct values as 64 bits, sign-extended, in rising order of those bits.</param>
internal sealed record EnumType(string Name, string SimpleName, IntegerType Underlying, bool IsFlags, EquatableArray<ulong> Values) : WireType(Name, IsReference: false);

/// <param name="IsPadded">Whether the type accepts its padding with [WirePadded].</param>
internal sealed record FixedBytesType(string Name, int Length, bool IsPadded) : WireType(Name, IsReference: false);

/// <summary>The C# list types. Each is named after its <c>IListShape</c> in the runtime, less the "Of".</summary>
internal enum ListShape
{
    Array,
    List,
    ReadOnlyList,
    ImmutableArray,
    Memory,
}

/// <param name="Length">The [WireLength], if there is one.</param>
internal sealed record ListType(string Name, ListShape Shape, WireType Element, int? Length)
    : WireType(Name, Shape is ListShape.Array or ListShape.List or ListShape.ReadOnlyList)
{
    public bool IsBytes => Element is IntegerType { Bits: 8, IsSigned: false };

    public override IEnumerable<WireType> Parts() => [Element];
}

internal sealed record MapType(string Name, WireType Key, WireType Value) : WireType(Name, IsReference: true)
{
    public override IEnumerable<WireType> Parts() => [Key, Value];
}

internal sealed record OptionalType(string Name, WireType Inner) : WireType(Name, Inner.IsReference)
{
    public override IEnumerable<WireType> Parts() => [Inner];
}

/// <summary>A marked type, or a type parameter that is constrained to a layout's interface.</summary>
/// <param name="Shape">Its canonical shape. That of a counted list's class element is not looked up, since nothing depends on it.</param>
/// <param name="IsUnmanaged">Whether building it allocates nothing.</param>
internal sealed record NestedType(string Name, bool IsReference, Layouts Layouts, CanonicalShape Shape, bool HasViews, bool IsUnmanaged) : WireType(Name, IsReference)
{
    public PackedShape PackedShape { get; init; }

    public bool HasPackedViews { get; init; }
}

/// <summary>A type with a hand-written codec, which may be the type itself.</summary>
/// <param name="Otherwise">What the type is in the layouts that the codec does not serve.</param>
/// <param name="MayRecurse">Whether a value could lead back to its owner in a way that only the codec sees.</param>
internal sealed record CodecType(string Codec, Layouts Layouts, CanonicalShape Shape, bool MayRecurse, WireType Otherwise) : WireType(Otherwise.Name, Otherwise.IsReference)
{
    public PackedShape PackedShape { get; init; }

    public override WireType For(Layouts layout) => Layouts.Has(layout) ? this : Otherwise.For(layout);
}

/// <summary>A type that no layout can write without a codec.</summary>
internal sealed record UnsupportedType(string Name, bool IsReference, Unsupported Why) : WireType(Name, IsReference);

internal enum Unsupported
{
    /// <summary>Decimals, dates, sets and the like.</summary>
    NoWireForm,

    /// <summary>A type of this project's that only lacks its attribute.</summary>
    Unmarked,

    /// <summary>The fault is reported where it is: by the compiler, or at the type's own declaration.</summary>
    ReportedElsewhere,
}
