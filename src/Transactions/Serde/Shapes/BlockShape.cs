using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>A block as Rust's serde sees it, with its transactions or their ids.</summary>
[PostcardSerializable]
internal abstract partial record BlockShape<T>
    where T : IPostcard<T>
{
    [Variant(0)]
    public sealed partial record V1(HeaderShape Header, ImmutableArray<T> Transactions) : BlockShape<T>;
}

/// <summary>A header as Rust's serde sees it. The packed bytes of its two groups are what its two hashes are taken from.</summary>
[PostcardSerializable]
internal abstract partial record HeaderShape
{
    [Variant(0)]
    public sealed partial record V1(ApplicationGroup<Commitments> Application, ConsensusGroup Consensus) : HeaderShape;

    [Variant(1)]
    public sealed partial record V2(ApplicationGroup<CommitmentsV2> Application, ConsensusGroup Consensus) : HeaderShape;
}

[PostcardSerializable, PackedSerializable]
internal readonly partial record struct ApplicationGroup<T>(
    ulong DaHeight, uint ConsensusParametersVersion, uint StateTransitionBytecodeVersion, T Generated)
    where T : IPostcard<T>, IPacked<T>;

[PostcardSerializable, PackedSerializable]
internal readonly partial record struct Commitments(
    ushort TransactionsCount, uint MessageReceiptCount, Bytes32 TransactionsRoot, Bytes32 MessageOutboxRoot, Bytes32 EventInboxRoot);

[PostcardSerializable, PackedSerializable]
internal readonly partial record struct CommitmentsV2(
    ushort TransactionsCount,
    uint MessageReceiptCount,
    Bytes32 TransactionsRoot,
    Bytes32 MessageOutboxRoot,
    Bytes32 EventInboxRoot,
    Bytes32 TxIdCommitment);

[PostcardSerializable, PackedSerializable]
internal readonly partial record struct ConsensusGroup(Bytes32 PrevRoot, uint Height, Tai64 Time, ApplicationLink Generated);

[PostcardSerializable, PackedSerializable]
internal readonly partial record struct ApplicationLink(Bytes32 ApplicationHash);
