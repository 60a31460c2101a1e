namespace FuelCodegen.Contracts;

/// <summary>Sway's <c>Option</c>, where <c>T?</c> cannot tell the cases apart: around another option, or around a type parameter.</summary>
[SwaySerializable]
public abstract partial record Option<T>
{
    private Option()
    {
    }

    /// <summary>No value.</summary>
    [Variant(0)]
    public sealed partial record None : Option<T>;

    /// <summary>A value.</summary>
    /// <param name="Value">The value.</param>
    [Variant(1)]
    public sealed partial record Some(T Value) : Option<T>;
}
