namespace FuelCodegen.Transactions;

/// <summary>How a block differs from what its header, or the blocks before it, commit to.</summary>
/// <param name="Kind">Which commitment is broken.</param>
/// <param name="Message">A sentence with the block's height and both values.</param>
public sealed record BlockError(BlockErrorKind Kind, string Message)
{
    /// <summary>The kind and the message.</summary>
    public override string ToString() => $"{Kind}: {Message}";

    internal static BlockError? Unless<T>(BlockErrorKind kind, BlockHeader header, string field, T stated, T computed) =>
        EqualityComparer<T>.Default.Equals(stated, computed)
            ? null
            : new(kind, $"Block {header.Height} states the {field} {stated}, but it should be {computed}.");
}

/// <summary>The commitments of a block.</summary>
public enum BlockErrorKind
{
    /// <summary>The application hash is not that of the header's fields.</summary>
    ApplicationHash,

    /// <summary>The block has more or fewer transactions than its header says.</summary>
    TransactionsCount,

    /// <summary>The transactions are not those of the header.</summary>
    TransactionsRoot,

    /// <summary>The transactions' ids are not those of a V2 header.</summary>
    TxIdCommitment,

    /// <summary>A transaction's receipts are not those of its receipts root, or a payload is not that of its digest.</summary>
    Receipts,

    /// <summary>The outgoing messages are not those of the header.</summary>
    MessageOutbox,

    /// <summary>The height is not one above the parent's.</summary>
    Height,

    /// <summary>The height of the base layer is below the parent's.</summary>
    DaHeight,

    /// <summary>The time is before the parent's.</summary>
    Time,

    /// <summary>The previous root is not that of the blocks before.</summary>
    PrevRoot,
}
