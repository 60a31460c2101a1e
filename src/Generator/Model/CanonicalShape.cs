namespace FuelCodegen.Generator.Model;

/// <summary>What a type's owner needs to know of its canonical encoding.</summary>
/// <param name="StaticSize">The size of the static part, if it is a compile-time constant.</param>
/// <param name="HasDynamic">Whether there may be a dynamic part.</param>
internal readonly record struct CanonicalShape(int? StaticSize, bool HasDynamic)
{
    /// <summary>Assumes nothing, so code that is generated from it is right for any type.</summary>
    public static CanonicalShape Unknown { get; } = new(null, HasDynamic: true);

    /// <summary>Whether every value has the same size.</summary>
    public bool IsFixed => StaticSize is not null && !HasDynamic;
}
