namespace FuelCodegen.Contracts;

/// <summary>A function of a Sway program. It can encode and decode both what goes in and what comes out.</summary>
/// <typeparam name="TArguments">A tuple of the arguments, or the only one, or <see cref="SwayUnit"/> if there are none.</typeparam>
/// <typeparam name="TResult">What it returns.</typeparam>
/// <param name="name">Its name in Sway.</param>
/// <param name="arguments">The encoding of its arguments.</param>
/// <param name="result">The encoding of its result.</param>
/// <param name="isPayable">Whether it is marked <c>#[payable]</c>.</param>
public sealed class SwayFunction<TArguments, TResult>(
    string name, SwayType<TArguments> arguments, SwayType<TResult> result, bool isPayable = false)
{
    /// <summary>Its name in Sway.</summary>
    public string Name => name;

    /// <summary>The encoding of its arguments.</summary>
    public SwayType<TArguments> Arguments => arguments;

    /// <summary>The encoding of its result.</summary>
    public SwayType<TResult> Result => result;

    /// <summary>Whether a call may forward coins to it.</summary>
    public bool IsPayable => isPayable;

    /// <inheritdoc/>
    public override string ToString() => name;
}
