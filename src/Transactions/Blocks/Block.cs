using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>A header and its transactions.</summary>
/// <param name="Header">What the block commits to.</param>
/// <param name="Transactions">As they were executed, the <see cref="Mint"/> last. A genesis block has none.</param>
public sealed partial record Block(BlockHeader Header, ImmutableArray<Transaction> Transactions)
{
    /// <summary>The block as a node stores it.</summary>
    public StoredBlock ToStored(ulong chainId) => new(Header, Transactions.Map(transaction => transaction.ComputeId(chainId)));

    /// <summary>Compares the headers, and the transactions one by one.</summary>
    public bool Equals(Block? other) => Header == other?.Header && Transactions.OrEmpty().SequenceEqual(other.Transactions.OrEmpty());

    /// <inheritdoc/>
    public override int GetHashCode() => Header.GetHashCode();

    /// <summary>The height, the time and the count of transactions.</summary>
    public override string ToString() => $"Block {Header.Height} of {Header.Time}, transactions {Transactions.AsSpan().Length}";
}

/// <summary>A block as a node stores it, with each transaction kept apart under its id.</summary>
/// <param name="Header">What the block commits to.</param>
/// <param name="TransactionIds">The ids, in the block's order.</param>
public sealed partial record StoredBlock(BlockHeader Header, ImmutableArray<TxId> TransactionIds)
{
    /// <summary>Compares the headers, and the ids one by one.</summary>
    public bool Equals(StoredBlock? other) =>
        Header == other?.Header && TransactionIds.AsSpan().SequenceEqual(other.TransactionIds.AsSpan());

    /// <inheritdoc/>
    public override int GetHashCode() => Header.GetHashCode();

    /// <inheritdoc cref="Block.ToString"/>
    public override string ToString() => $"Block {Header.Height} of {Header.Time}, transactions {TransactionIds.AsSpan().Length}";
}

/// <summary>A block and what makes it part of its chain.</summary>
/// <param name="Block">The block.</param>
/// <param name="Consensus">Its producer's signature, or the state that its chain began with.</param>
[PostcardSerializable]
public sealed partial record SealedBlock(Block Block, BlockConsensus Consensus);

/// <summary>What makes a block part of its chain.</summary>
[PostcardSerializable]
public abstract partial record BlockConsensus
{
    /// <summary>The first block, which nobody signs.</summary>
    /// <param name="ChainConfigHash">The hash of the chain's configuration.</param>
    /// <param name="CoinsRoot">The root of its first coins.</param>
    /// <param name="ContractsRoot">The root of its first contracts.</param>
    /// <param name="MessagesRoot">The root of its first messages.</param>
    /// <param name="TransactionsRoot">The root of the transactions of the chain that it continues.</param>
    [Variant(0)]
    public sealed partial record Genesis(
        Bytes32 ChainConfigHash, Bytes32 CoinsRoot, Bytes32 ContractsRoot, Bytes32 MessagesRoot,
        Bytes32 TransactionsRoot) : BlockConsensus;

    /// <summary>Proof of authority.</summary>
    /// <param name="Signature">
    /// The producer's signature of the block's id. <see cref="BlockHeader.RecoverSigner"/> says whose it is.
    /// </param>
    [Variant(1)]
    public sealed partial record PoA(Signature Signature) : BlockConsensus;
}
