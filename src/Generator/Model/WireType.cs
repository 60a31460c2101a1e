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

    /// <summary>Whether the type's own equality would tell apart two values that are the same on the wire.</summary>
    public bool NeedsOurEquality => Flatten(Layouts.None).Any(part => part is ListType or MapType or StandInType);

    /// <summary>Whether the code for it in these layouts names types that its own name does not mention.</summary>
    public bool IsIndirect(Layouts layouts) => LayoutNames.All.Any(layout =>
        layouts.Has(layout) && Flatten(layout).Any(part => part is ConvertedType or ListType { Shape: ListShape.InlineArray }));

    /// <summary>The types that this one is built from.</summary>
    public virtual IEnumerable<WireType> Parts() => [];

    /// <summary>This type and all that it is built from, outermost first, as one layout sees them.</summary>
    public IEnumerable<WireType> Flatten(Layouts layout) =>
        For(layout).Parts().SelectMany(part => part.Flatten(layout)).Prepend(For(layout));
}

internal sealed record IntegerType(string Name, int Bits, bool IsSigned) : WireType(Name, IsReference: false);

internal sealed record BigIntegerType() : WireType("global::System.Numerics.BigInteger", IsReference: false);

internal sealed record FloatType(string Name, int Bits) : WireType(Name, IsReference: false);

/// <summary>A <c>char</c> or a <c>Rune</c>.</summary>
internal sealed record CharacterType(string Name, bool IsRune) : WireType(Name, IsReference: false);

internal sealed record BooleanType() : WireType("bool", IsReference: false);

internal sealed record StringType() : WireType("string", IsReference: true)
{
    /// <summary>The [WireLength] in bytes, which only the Sway layout heeds.</summary>
    public int? Length { get; init; }
}

/// <param name="Values">The distinct values as 64 bits, sign-extended, in rising order of those bits.</param>
internal sealed record EnumType(string Name, string SimpleName, IntegerType Underlying, bool IsFlags, EquatableArray<ulong> Values)
    : WireType(Name, IsReference: false);

/// <param name="IsPadded">Whether the type accepts its padding with [WirePadded].</param>
internal sealed record FixedBytesType(string Name, int Length, bool IsPadded) : WireType(Name, IsReference: false);

/// <summary>The kinds of C# collection. Each is named after its shape in the runtime, less the "Of".</summary>
internal enum ListShape
{
    Array,
    List,
    ReadOnlyList,
    ImmutableArray,
    Memory,
    MutableMemory,
    Segment,
    InlineArray,

    /// <summary>Any that is read through its interface.</summary>
    Sequence,
    Set,
    Map,
}

/// <param name="Length">The [WireLength] or an inline array's own, if there is one.</param>
internal sealed record ListType(string Name, ListShape Shape, WireType Element, int? Length) : WireType(
    Name,
    Shape is not (ListShape.ImmutableArray or ListShape.Memory or ListShape.MutableMemory or ListShape.Segment or ListShape.InlineArray))
{
    public bool IsBytes => Element is IntegerType { Bits: 8, IsSigned: false };

    /// <summary>What the elements of a set or a map rise by.</summary>
    public WireType? Key => Shape == ListShape.Set ? Element : Shape == ListShape.Map ? Element.Parts().First() : null;

    public override IEnumerable<WireType> Parts() => [Element];
}

/// <summary>A dictionary. Postcard has maps, and to the other layouts it is the list of its entries.</summary>
internal sealed record MapType(ListType Entries, WireType Key, WireType Value) : WireType(Entries.Name, IsReference: true)
{
    public override WireType For(Layouts layout) => layout is Layouts.None or Layouts.Postcard ? this : Entries;

    public override IEnumerable<WireType> Parts() => [Key, Value];
}

internal sealed record OptionalType(string Name, WireType Inner) : WireType(Name, Inner.IsReference)
{
    public override IEnumerable<WireType> Parts() => [Inner];
}

/// <summary>A marked type, or a type parameter that is constrained to a layout's interface.</summary>
/// <param name="Shape">Its canonical shape. That of a counted list's class element is not looked up, since nothing depends on it.</param>
/// <param name="IsUnmanaged">Whether building it allocates nothing.</param>
internal sealed record NestedType(string Name, bool IsReference, Layouts Layouts, CanonicalShape Shape, bool HasViews, bool IsUnmanaged)
    : WireType(Name, IsReference)
{
    public PackedShape PackedShape { get; init; }

    public bool HasPackedViews { get; init; }

    /// <summary>Whether its shapes are unknown only because of an error in its declaration.</summary>
    public bool IsInDoubt { get; init; }
}

/// <summary>A type that no layout can write without a conversion or a codec.</summary>
internal sealed record UnsupportedType(string Name, bool IsReference, Unsupported Why) : WireType(Name, IsReference);

internal enum Unsupported
{
    /// <summary>Another assembly's type with no conversion, <c>object</c>, a delegate and the like.</summary>
    NoWireForm,

    /// <summary>A type of this project's that only lacks its attribute.</summary>
    Unmarked,

    /// <summary>The fault is reported where it is: by the compiler, or at the type's own declaration.</summary>
    ReportedElsewhere,
}
