namespace FuelCodegen.Contracts;

/// <summary>Sway's <c>Result</c>. A function that returns an <see cref="Err"/> has not failed: its transaction stands.</summary>
[SwaySerializable]
public abstract partial record Result<T, TError>
{
    private Result()
    {
    }

    /// <summary>Success.</summary>
    /// <param name="Value">The outcome.</param>
    [Variant(0)]
    public sealed partial record Ok(T Value) : Result<T, TError>;

    /// <summary>An error.</summary>
    /// <param name="Value">The error.</param>
    [Variant(1)]
    public sealed partial record Err(TError Value) : Result<T, TError>;
}
