namespace FuelCodegen.Transactions;

/// <summary>A block's id, which its producer signs. It is the same on every chain.</summary>
[FixedBytes(32)]
public readonly partial struct BlockId;

/// <summary>What a block commits to. The application hash covers the first eight fields, and the id the last four.</summary>
/// <param name="DaHeight">The last block of the base layer whose events are included.</param>
/// <param name="ConsensusParametersVersion">The parameters that the block ran under.</param>
/// <param name="StateTransitionBytecodeVersion">The state transition function that ran it.</param>
/// <param name="TransactionsCount">How many transactions it has, its Mint included.</param>
/// <param name="MessageReceiptCount">How many messages it sent to the base layer.</param>
/// <param name="TransactionsRoot">The Merkle root of its transactions' canonical bytes.</param>
/// <param name="MessageOutboxRoot">The Merkle root of the ids of the messages that it sent.</param>
/// <param name="EventInboxRoot">The Merkle root of the base layer's events since the block before.</param>
/// <param name="PrevRoot">The Merkle root of the ids of all earlier blocks.</param>
/// <param name="Height">How many blocks come before it.</param>
/// <param name="Time">When it was made.</param>
/// <param name="ApplicationHash">What <see cref="ComputeApplicationHash"/> should give.</param>
public sealed partial record BlockHeader(
    ulong DaHeight,
    uint ConsensusParametersVersion,
    uint StateTransitionBytecodeVersion,
    ushort TransactionsCount,
    uint MessageReceiptCount,
    Bytes32 TransactionsRoot,
    Bytes32 MessageOutboxRoot,
    Bytes32 EventInboxRoot,
    Bytes32 PrevRoot,
    uint Height,
    Tai64 Time,
    Bytes32 ApplicationHash)
{
    /// <summary>The hash of the transactions' ids in a V2 header, which only a node built for fault proving makes; null in V1.</summary>
    public Bytes32? TxIdCommitment { get; init; }

    /// <summary>
    /// The hash of the fields from <see cref="DaHeight"/> to <see cref="EventInboxRoot"/>, and of <see cref="TxIdCommitment"/>.
    /// </summary>
    public Bytes32 ComputeApplicationHash() => Sha256.Of(BlockShapes.ToShape(this) switch
    {
        HeaderShape.V1 v1 => Packed.Encode(v1.Application),
        var v2 => Packed.Encode(((HeaderShape.V2)v2).Application),
    });

    /// <summary>
    /// The block's id. It takes <see cref="ApplicationHash"/> as stated, which <see cref="BlockChecking.CheckHash"/> checks.
    /// </summary>
    public BlockId ComputeId() => Sha256.As<BlockId>(Packed.Encode(BlockShapes.ConsensusOf(this)));

    /// <summary>
    /// The address that made this signature of the block's id, or null if none can have. Compare it with the chain's producer.
    /// </summary>
    public Address? RecoverSigner(Signature signature) => signature.Recover(new TxId(ComputeId().AsSpan()))?.ToAddress();
}
