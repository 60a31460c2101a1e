namespace FuelCodegen.Generator.Model;

/// <summary>What a type's owner needs to know of its packed encoding.</summary>
/// <param name="Size">The size of every value, if <paramref name="Kind"/> is fixed.</param>
internal readonly record struct PackedShape(PackedKind Kind, int? Size = null)
{
    /// <summary>Assumes nothing, so code that is generated from it is right for any type that can be decoded.</summary>
    public static PackedShape Open => default;

    public static PackedShape Variable { get; } = new(PackedKind.Variable);

    public static PackedShape EncodeOnly { get; } = new(PackedKind.EncodeOnly);

    public static PackedShape Fixed(int size) => new(PackedKind.Fixed, size);

    /// <summary>The shape of a <c>FixedSize</c> as the runtime has it, if that is known.</summary>
    public static PackedShape OfFixedSize(int? size) => size is null ? Open : size < 0 ? Variable : Fixed(size.Value);
}

internal enum PackedKind
{
    /// <summary>Fixed or variable, as a type argument or a codec turns out when the code runs.</summary>
    Open,

    Fixed,

    /// <summary>It takes whatever bytes the other members leave.</summary>
    Variable,

    /// <summary>It has no decoder.</summary>
    EncodeOnly,
}
