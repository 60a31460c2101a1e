namespace FuelCodegen.Transactions;

/// <summary>The rule that a transaction breaks.</summary>
/// <param name="Kind">The rule, under the name that a node gives it.</param>
/// <param name="Message">What is wrong, in a sentence.</param>
/// <param name="Index">The input, output or witness at fault, where a node's error has one.</param>
public sealed record ValidityError(ValidityErrorKind Kind, string Message, int? Index = null)
{
    /// <summary>Whether the transaction was refused for a version that this library does not know, which a newer node may accept.</summary>
    public bool IsUnsupported { get; init; }

    /// <summary>One line: the name, the index if there is one, and the sentence.</summary>
    public override string ToString() => Index is null ? $"{Kind} - {Message}" : $"{Kind} (index {Index}) - {Message}";
}

/// <summary>What <see cref="CheckResult{T}.OrThrow"/> throws.</summary>
public sealed class ValidityException : Exception
{
    internal ValidityException(ValidityError error)
        : base(error.ToString()) => Error = error;

    /// <summary>The rule that the transaction breaks.</summary>
    public ValidityError Error { get; }
}
