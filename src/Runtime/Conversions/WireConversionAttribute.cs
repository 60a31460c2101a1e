namespace FuelCodegen;

/// <summary>
/// Writes a member, or its elements, as if it were of another type. On an assembly, it applies to every member of that type.
/// A <see cref="WireCodecAttribute"/> in the same place wins over it.
/// </summary>
/// <param name="conversion">A type that implements <see cref="IWireConversion{T, TWire}"/>. It may be open, as in <c>typeof(MaybeAsList&lt;&gt;)</c>.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter | AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class WireConversionAttribute(Type conversion) : Attribute
{
    /// <summary>The conversion's type.</summary>
    public Type Conversion { get; } = conversion;

    /// <summary>The layouts in which it applies. The default is all.</summary>
    public WireLayouts Layouts { get; set; } = WireLayouts.All;
}

/// <summary>The byte forms that one declaration can have.</summary>
[Flags]
public enum WireLayouts
{
    /// <summary>No layout.</summary>
    None = 0,

    /// <summary>Fuel's canonical layout.</summary>
    Canonical = 1,

    /// <summary>Solidity's <c>abi.encodePacked</c>.</summary>
    Packed = 2,

    /// <summary>Rust's postcard.</summary>
    Postcard = 4,

    /// <summary>The encoding of Sway programs.</summary>
    Sway = 8,

    /// <summary>Every layout.</summary>
    All = ~0,
}
