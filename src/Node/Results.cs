using System.Collections.Immutable;

namespace FuelCodegen.Node;

/// <summary>What running a transaction gave, in a block or in a dry run.</summary>
/// <param name="Id">The transaction.</param>
/// <param name="Receipts">What its script did, with payloads.</param>
/// <param name="TotalGas">The gas that it used.</param>
/// <param name="TotalFee">The fee, in the base asset.</param>
public sealed record TransactionResult(TxId Id, ImmutableArray<Receipt> Receipts, ulong TotalGas, ulong TotalFee)
{
    /// <summary>Its block, or null for a dry run.</summary>
    public uint? BlockHeight { get; init; }

    /// <summary>Its block's time, or null for a dry run.</summary>
    public Tai64? Time { get; init; }

    /// <summary>The node's words for why it failed, such as <c>Revert(7)</c> or <c>OutOfGas</c>; null if it succeeded.</summary>
    public string? FailureReason { get; init; }

    /// <summary>The type of each receipt that is missing from <see cref="Receipts"/> because it is newer than this library.</summary>
    public ImmutableArray<string> UnknownReceipts { get; init; } = [];

    /// <summary>Compares member by member, and the receipts one by one.</summary>
    public bool Equals(TransactionResult? other) =>
        other is not null
        && (Id, TotalGas, TotalFee, FailureReason) == (other.Id, other.TotalGas, other.TotalFee, other.FailureReason)
        && (BlockHeight, Time) == (other.BlockHeight, other.Time)
        && Receipts.AsSpan().SequenceEqual(other.Receipts.AsSpan())
        && UnknownReceipts.AsSpan().SequenceEqual(other.UnknownReceipts.AsSpan());

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Id, BlockHeight);

    /// <summary>The id, how and where it ended, and what it cost.</summary>
    public override string ToString()
    {
        string outcome = FailureReason is null ? "succeeded" : $"failed with {NodeWords.Quote(FailureReason)}";
        string place = BlockHeight is null ? "a dry run" : $"block {BlockHeight}";
        return $"{Id:0x} {outcome} in {place}: gas {TotalGas}, fee {TotalFee}, receipts {Receipts.AsSpan().Length}";
    }
}

/// <summary>A contract call that succeeded in a block.</summary>
/// <param name="Value">What the function returned.</param>
/// <param name="Transaction">Its id, block, fee and receipts, from which its logs are read.</param>
public sealed record CallResult<T>(T Value, TransactionResult Transaction);

/// <summary>A transaction that a node knows.</summary>
/// <param name="Transaction">As it was submitted, or in a block as it was executed.</param>
/// <param name="Status">Where it stands.</param>
public sealed record NodeTransaction(Transaction Transaction, TransactionStatus Status);

/// <summary>Where a transaction stands.</summary>
public abstract record TransactionStatus
{
    private TransactionStatus()
    {
    }

    /// <summary>It has no final status yet.</summary>
    /// <param name="Name">The node's name for the status, such as <c>SubmittedStatus</c> or a newer one; null if it gave none.</param>
    public sealed record Pending(string? Name) : TransactionStatus;

    /// <summary>It is in a block, and has paid its fee, whether it succeeded or failed.</summary>
    /// <param name="Result">What it gave.</param>
    public sealed record Included(TransactionResult Result) : TransactionStatus;

    /// <summary>The node dropped it from its pool.</summary>
    /// <param name="Reason">The node's words.</param>
    public sealed record Dropped(string Reason) : TransactionStatus;
}

/// <summary>A coin that no block has spent.</summary>
/// <param name="UtxoId">The output that created it.</param>
/// <param name="Owner">Whose it is.</param>
/// <param name="Amount">How much.</param>
/// <param name="AssetId">Of what.</param>
/// <param name="TxPointer">Where it was created.</param>
public sealed record UnspentCoin(UtxoId UtxoId, Address Owner, ulong Amount, AssetId AssetId, TxPointer TxPointer);
