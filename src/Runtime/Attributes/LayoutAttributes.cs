namespace FuelCodegen;

/// <summary>
/// Generates the packed layout for a partial record, class or struct: each member big-endian at its own width, with no lengths
/// or padding, as Solidity's <c>abi.encodePacked</c> writes it. An abstract type or an interface becomes a union with a one-byte tag.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface, Inherited = false)]
public sealed class PackedSerializableAttribute : Attribute
{
    /// <summary>
    /// Generates no decoder, which allows several variable-length members. Different values can then have the same bytes,
    /// and so the same hash. Variants take this from their union.
    /// </summary>
    public bool EncodeOnly { get; set; }
}

/// <summary>
/// Generates the wire format of Rust's postcard 1.x for a partial record, class or struct. An abstract type or an interface becomes a union
/// of its variants.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface, Inherited = false)]
public sealed class PostcardSerializableAttribute : Attribute;

/// <summary>
/// Generates the encoding of Sway programs for a partial record, class or struct. An abstract type or an interface becomes a union of its
/// variants.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface, Inherited = false)]
public sealed class SwaySerializableAttribute : Attribute;

/// <summary>Gives a member's Solidity type where its C# type leaves that open. Only the packed layout heeds it.</summary>
/// <param name="type">Such as <c>uint24</c>, <c>int96</c>, <c>uint256[2]</c>, <c>uint8[]</c> or <c>address[]</c>.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class PackedAsAttribute(string type) : Attribute
{
    /// <summary>The Solidity type.</summary>
    public string Type { get; } = type;
}
