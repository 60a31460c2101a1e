namespace FuelCodegen.Codecs;

/// <summary>Carries a <see cref="WireLengthAttribute"/> as a type argument, since C# has no constant ones.</summary>
public interface IWireLength
{
    /// <summary>The number of elements.</summary>
    static abstract int Value { get; }
}
