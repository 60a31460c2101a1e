using System.Diagnostics.CodeAnalysis;

namespace FuelCodegen.Transactions;

/// <summary>What a check gives: a value if it passed, and otherwise the first rule that was broken.</summary>
public sealed class CheckResult<T>
    where T : class
{
    internal CheckResult(T value) => Value = value;

    internal CheckResult(ValidityError error) => Error = error;

    /// <summary>Whether the check passed.</summary>
    [MemberNotNullWhen(true, nameof(Value))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool IsValid => Error is null;

    /// <summary>The value, or null if the check failed.</summary>
    public T? Value { get; }

    /// <summary>The first rule that was broken, or null if the check passed.</summary>
    public ValidityError? Error { get; }

    /// <summary>The value, for a caller to whom a failure is a bug.</summary>
    /// <exception cref="ValidityException">The check failed.</exception>
    public T OrThrow() => IsValid ? Value : throw new ValidityException(Error);

    /// <summary>The word <c>ok</c>, or the error.</summary>
    public override string ToString() => Error?.ToString() ?? "ok";
}
