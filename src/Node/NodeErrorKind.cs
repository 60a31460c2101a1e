namespace FuelCodegen.Node;

/// <summary>Why a <see cref="FuelNode"/> failed. A node gives no codes, so its refusals are told apart by their words.</summary>
public enum NodeErrorKind
{
    /// <summary>The node refused for a reason that has no kind of its own.</summary>
    Refused,

    /// <summary>No connection could be made, or it broke.</summary>
    Connection,

    /// <summary>The reply did not end within <see cref="NodeOptions.RequestTimeout"/>.</summary>
    Timeout,

    /// <summary>The reply has an HTTP status other than success: see <see cref="NodeException.StatusCode"/>.</summary>
    HttpStatus,

    /// <summary>The reply is not what was asked for.</summary>
    BadReply,

    /// <summary>The reply is larger than <see cref="NodeOptions.MaxReplyBytes"/>.</summary>
    ReplyTooLarge,

    /// <summary>The node has not reached a block that the answer must include.</summary>
    Lagging,

    /// <summary>The node's pool or queue is full.</summary>
    Busy,

    /// <summary>The query is above the node's limit of complexity, even with the smallest page.</summary>
    TooComplex,

    /// <summary>The coins do not cover the payments and the fee.</summary>
    InsufficientFunds,

    /// <summary>It would take more coins than a transaction can have.</summary>
    TooManyCoins,

    /// <summary>An input is spent or unknown, or another transaction in the pool has it.</summary>
    InputUnavailable,

    /// <summary>The fee limit does not cover the gas price.</summary>
    FeeTooLow,

    /// <summary>The transaction breaks a rule of validity.</summary>
    InvalidTransaction,

    /// <summary>The node already has the transaction. Submitting takes that as acceptance.</summary>
    Duplicate,

    /// <summary>The node accepted the transaction, and then dropped it from its pool.</summary>
    Dropped,

    /// <summary>The node's chain is not <see cref="NodeOptions.Chain"/>. Nothing was signed or submitted.</summary>
    WrongChain,

    /// <summary>The node asks for a fee limit above <see cref="NodeOptions.MaxFee"/>. Nothing was signed.</summary>
    FeeAboveCap,

    /// <summary>The node did more to the transaction than fund it. Nothing was signed.</summary>
    BadFunding,

    /// <summary>A block does not match its id, its header, its producer or the block before it.</summary>
    BadBlock,

    /// <summary>The script failed: see <see cref="TransactionFailedException"/>.</summary>
    TransactionFailed,

    /// <summary>A call succeeded, but its result is not what the ABI says: see <see cref="UnreadableResultException"/>.</summary>
    UnreadableResult,

    /// <summary>The transaction may or may not reach a block: see <see cref="OutcomeUnknownException"/>.</summary>
    OutcomeUnknown,
}
