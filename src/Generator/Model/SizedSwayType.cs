namespace FuelCodegen.Generator.Model;

/// <summary>
/// A type of a Sway program, whose ABI tells its size. Its members are no part of it, so that a model stays small however types nest.
/// </summary>
internal sealed record SizedSwayType(string Name, bool IsReference, int MinSize) : WireType(Name, IsReference)
{
    public string Codec { get; init; } = Name;

    /// <summary>Whether every value has <see cref="MinSize"/> bytes, and the codec has the methods of a flat type.</summary>
    public bool IsFlat { get; init; }
}
