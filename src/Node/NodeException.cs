using System.Net;
using FuelCodegen.Contracts;

namespace FuelCodegen.Node;

/// <summary>A node could not be reached, refused, or said something that fails a check.</summary>
public class NodeException : Exception
{
    internal NodeException(NodeErrorKind kind, string message, string? nodeMessage = null, Exception? cause = null)
        : base(string.IsNullOrWhiteSpace(nodeMessage) ? message : $"{message} The node said: {NodeWords.Quote(nodeMessage)}", cause) =>
        (Kind, NodeMessage) = (kind, nodeMessage);

    /// <summary>Why.</summary>
    public NodeErrorKind Kind { get; }

    /// <summary>The node's own words, if it gave any. The message has them too, shortened and without control characters.</summary>
    public string? NodeMessage { get; }

    /// <summary>The reply's status, if that was the failure.</summary>
    public HttpStatusCode? StatusCode { get; internal init; }

    /// <summary>The pause that the reply asked for.</summary>
    internal TimeSpan? RetryAfter { get; init; }

    /// <summary>Whether the node answered that it has done nothing, and that the same request may work later.</summary>
    internal bool IsPostponement => Kind is NodeErrorKind.Busy or NodeErrorKind.Lagging || StatusCode == HttpStatusCode.TooManyRequests;

    /// <summary>Whether the exchange broke down, so that the request may or may not have run.</summary>
    internal bool IsBreakdown =>
        Kind is NodeErrorKind.Connection or NodeErrorKind.Timeout
            || StatusCode is HttpStatusCode.RequestTimeout or >= HttpStatusCode.InternalServerError;
}

/// <summary>A script reverted or panicked: in a block, where its fee is paid, or in the dry run before it was signed.</summary>
public sealed class TransactionFailedException : NodeException
{
    internal TransactionFailedException(TransactionResult result, Exception? cause = null)
        : base(NodeErrorKind.TransactionFailed, $"{Describe(result)} {cause?.Message}".TrimEnd(), result.FailureReason, cause) =>
        Result = result;

    /// <summary>The receipts and the fee. Its block height is null after a dry run.</summary>
    public TransactionResult Result { get; }

    private static string Describe(TransactionResult result) => result.BlockHeight is { } height
        ? $"The node ran transaction {result.Id:0x}, which failed in block {height}, and paid a fee of {result.TotalFee}."
        : "The node's dry run of the transaction failed. Nothing was signed.";
}

/// <summary>
/// A call succeeded, but what it returned cannot be read, as when the ABI is not the contract's. In a block, it has taken effect.
/// </summary>
public sealed class UnreadableResultException : NodeException
{
    internal UnreadableResultException(ContractCall call, TransactionResult result, Exception cause)
        : base(
            NodeErrorKind.UnreadableResult,
            $"{call} succeeded {Place(result)}, but its result cannot be read. {cause.Message}",
            cause: cause) =>
        Result = result;

    /// <summary>The receipts and the fee. Its block height is null after a dry run.</summary>
    public TransactionResult Result { get; }

    private static string Place(TransactionResult result) =>
        result.BlockHeight is null ? "in a dry run" : $"in transaction {result.Id:0x}";
}

/// <summary>
/// A transaction was sent, and it is not known whether it will reach a block. Building it anew could pay twice.
/// Submit <see cref="Transaction"/> again, or look <see cref="Id"/> up.
/// </summary>
public sealed class OutcomeUnknownException : NodeException
{
    internal OutcomeUnknownException(TxId id, Transaction? transaction, string why, Exception? cause)
        : base(
            NodeErrorKind.OutcomeUnknown,
            $"The outcome of transaction {id:0x} is unknown: {why}. It may still reach a block, so look its id up before paying again.",
            (cause as NodeException)?.NodeMessage,
            cause) => (Id, Transaction) = (id, transaction);

    /// <summary>The transaction's id.</summary>
    public TxId Id { get; }

    /// <summary>The signed transaction, which is safe to submit again; null if only its id was given.</summary>
    public Transaction? Transaction { get; }
}
