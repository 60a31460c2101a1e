using System.ComponentModel;

namespace FuelCodegen;

/// <summary>Generates Fuel's canonical encoding for a partial record, class or struct. An abstract type or an interface becomes a union of its variants.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface, Inherited = false)]
public sealed class CanonicalSerializableAttribute : Attribute
{
    /// <summary>A word that is written before everything else, and checked on decoding. Without it, no word is written.</summary>
    public ulong Prefix { get; set; }

    /// <summary>Generates an interface for each member name, such as <c>IAmountField</c>. Variants take this from their union.</summary>
    public bool FieldTraits { get; set; }
}

/// <summary>Makes a type one of the cases of the marked abstract type that it derives from, or the marked interface that it implements.</summary>
/// <param name="tag">The number that tells this variant from the others on the wire.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class VariantAttribute(ulong tag) : Attribute
{
    /// <summary>The number that tells this variant from the others on the wire.</summary>
    public ulong Tag { get; } = tag;
}

/// <summary>Makes an empty partial struct a value of so many inline bytes, with equality, order, hex text and JSON.</summary>
/// <param name="length">The number of bytes.</param>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class FixedBytesAttribute(int length) : Attribute
{
    /// <summary>The number of bytes.</summary>
    public int Length { get; } = length;
}

/// <summary>Written by the generator: what other assemblies need to know of a marked type and cannot see in its metadata.</summary>
/// <param name="members">The names of the type's members in wire order, inherited ones included.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WireTypeAttribute(params string[] members) : Attribute
{
    /// <summary>The names of the type's members in wire order, inherited ones included.</summary>
    public IReadOnlyList<string> Members { get; } = members;

    /// <summary>The size of the canonical static part, or <see cref="CanonicalSizer.Variable"/>.</summary>
    public int StaticSize { get; set; } = CanonicalSizer.Variable;

    /// <summary>Whether the canonical encoding never has a dynamic part.</summary>
    public bool StaticOnly { get; set; }

    /// <summary>The size of the packed encoding, or <see cref="PackedSizer.Variable"/>. It is left out if only running code can tell.</summary>
    public int PackedSize { get; set; }

    /// <summary>How many invariant and repair methods the type has, private and inherited ones included.</summary>
    public int Hooks { get; set; }

    /// <summary>The members whose setters are not public, with spaces between them.</summary>
    public string PrivatelySet { get; set; } = "";
}
