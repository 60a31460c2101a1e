using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>A transaction failed, and its effects are undone. The message says what the program said.</summary>
public sealed class SwayRevertException : Exception
{
    internal SwayRevertException()
    {
    }

    /// <summary>What sort of failure it is.</summary>
    public SwayFailureKind Kind { get; internal init; }

    /// <summary>The contract that failed, which may be deep in the call. It is zero for the script.</summary>
    public ContractId ContractId { get; internal init; }

    /// <summary>The revert code, or the number of a <see cref="PanicReason"/>.</summary>
    public ulong Code { get; internal init; }

    /// <summary>The error that the program logged, as its generated type, or null if there is none or it cannot be decoded.</summary>
    public object? Value => ErrorLogs is [var only] ? only.Value : null;

    /// <summary>The program's own words: a text that it failed with, or that of the error's <c>#[error]</c> attribute.</summary>
    public string? ErrorMessage =>
        ErrorCode?.Message ?? (ErrorLogs is [var only] ? only.Variant?.ErrorMessage ?? only.Value as string : null);

    /// <summary>The logs that explain the failure: the error, or the left and the right side of an assertion.</summary>
    public IReadOnlyList<SwayLog> ErrorLogs { get; internal init; } = [];

    /// <summary>Every log up to the failure.</summary>
    public IReadOnlyList<SwayLog> Logs { get; internal init; } = [];

    /// <summary>For <see cref="SwayFailureKind.ErrorCode"/>, the <c>panic</c> expression.</summary>
    public SwayErrorCode? ErrorCode { get; internal init; }

    /// <summary>The calls that led to that expression, innermost first, as far as the build recorded them.</summary>
    public IReadOnlyList<SwayLocation> Backtrace { get; internal init; } = [];

    /// <summary>For <see cref="SwayFailureKind.VmPanic"/>, the reason, if the receipt has it.</summary>
    public PanicReason? PanicReason { get; internal init; }

    /// <summary>The contract that the transaction must also have as an input, if that is why it failed.</summary>
    public ContractId? MissingContract { get; internal init; }

    /// <inheritdoc/>
    public override string Message => FailureText.Of(this);

    /// <summary>The failing program's name, if its ABI is known.</summary>
    internal string? ProgramName { get; init; }

    /// <summary>The failure in a transaction's receipts, or null if they show none.</summary>
    /// <param name="receipts">The transaction's receipts.</param>
    /// <param name="programs">The programs that are known. Two may share an id, as a proxy and its target do.</param>
    public static SwayRevertException? Find(IEnumerable<Receipt> receipts, params IEnumerable<SwayExecutable> programs) =>
        FailureReader.Find(Required.All(receipts), Required.All(programs));
}
