namespace FuelCodegen;

/// <summary>Keeps a member off the wire and out of equality. It decodes as its default.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class WireIgnoreAttribute : Attribute;

/// <summary>
/// Gives a list exactly so many elements, and no count on the wire. In the Sway layout it also makes a string a <c>str[N]</c>.
/// </summary>
/// <param name="length">The number of elements.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class WireLengthAttribute(int length) : Attribute
{
    /// <summary>The number of elements.</summary>
    public int Length { get; } = length;
}

/// <summary>
/// Encodes a member, or its elements, with a hand-written codec: a type that implements <see cref="ICanonical{T}"/>,
/// <see cref="IPacked{T}"/>, <see cref="IPostcard{T}"/> or <see cref="ISway{T}"/> for the member's type, and serves those layouts.
/// On an assembly, it applies to every member of that type.
/// </summary>
/// <param name="codec">The codec's type.</param>
[AttributeUsage(
    AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter | AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class WireCodecAttribute(Type codec) : Attribute
{
    /// <summary>The codec's type.</summary>
    public Type Codec { get; } = codec;
}

/// <summary>Asserts a member's offset at compile time.</summary>
/// <param name="offset">The offset in bytes from the value's first byte, tag included.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class WireOffsetAttribute(int offset) : Attribute
{
    /// <summary>The offset in bytes from the value's first byte, tag included.</summary>
    public int Offset { get; } = offset;
}

/// <summary>Accepts the padding after a fixed-size member that does not fill whole words.</summary>
[AttributeUsage(
    AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter | AttributeTargets.Class | AttributeTargets.Struct,
    Inherited = false)]
public sealed class WirePaddedAttribute : Attribute;

/// <summary>
/// Makes a member zero in the signing encoding, which ids are hashed from. A list is empty there, and an optional absent.
/// </summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class MalleableAttribute : Attribute;
