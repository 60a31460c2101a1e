using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>A transaction as Rust's serde sees it. Postcard follows the order of a shape's members, and JSON their names.</summary>
[PostcardSerializable]
internal abstract partial record TransactionShape
{
    [Variant(0)]
    public sealed partial record Script(
        ScriptBody Body,
        PoliciesShape Policies,
        ImmutableArray<InputShape> Inputs,
        ImmutableArray<OutputShape> Outputs,
        ImmutableArray<Witness> Witnesses) : TransactionShape;

    [Variant(1)]
    public sealed partial record Create(
        CreateBody Body,
        PoliciesShape Policies,
        ImmutableArray<InputShape> Inputs,
        ImmutableArray<OutputShape> Outputs,
        ImmutableArray<Witness> Witnesses) : TransactionShape;

    [Variant(2)]
    public sealed partial record Mint(
        TxPointer TxPointer,
        InputContract InputContract,
        OutputContract OutputContract,
        ulong MintAmount,
        AssetId MintAssetId,
        ulong GasPrice) : TransactionShape;

    [Variant(3)]
    public sealed partial record Upgrade(
        UpgradeBody Body,
        PoliciesShape Policies,
        ImmutableArray<InputShape> Inputs,
        ImmutableArray<OutputShape> Outputs,
        ImmutableArray<Witness> Witnesses) : TransactionShape;

    [Variant(4)]
    public sealed partial record Upload(
        UploadBody Body,
        PoliciesShape Policies,
        ImmutableArray<InputShape> Inputs,
        ImmutableArray<OutputShape> Outputs,
        ImmutableArray<Witness> Witnesses) : TransactionShape;

    [Variant(5)]
    public sealed partial record Blob(
        BlobBody Body,
        PoliciesShape Policies,
        ImmutableArray<InputShape> Inputs,
        ImmutableArray<OutputShape> Outputs,
        ImmutableArray<Witness> Witnesses) : TransactionShape;
}

[PostcardSerializable]
internal readonly partial record struct ScriptBody(
    ulong ScriptGasLimit, Bytes32 ReceiptsRoot, ReadOnlyMemory<byte> Script, ReadOnlyMemory<byte> ScriptData);

[PostcardSerializable]
internal readonly partial record struct CreateBody(ushort BytecodeWitnessIndex, Salt Salt, ImmutableArray<StorageSlot> StorageSlots);

[PostcardSerializable]
internal readonly partial record struct UpgradeBody(PurposeShape Purpose);

[PostcardSerializable]
internal readonly partial record struct UploadBody(
    Bytes32 Root, ushort WitnessIndex, ushort SubsectionIndex, ushort SubsectionsNumber, ImmutableArray<Bytes32> ProofSet);

[PostcardSerializable]
internal readonly partial record struct BlobBody(BlobId Id, ushort WitnessIndex);

[PostcardSerializable]
internal abstract partial record PurposeShape
{
    [Variant(0)]
    public sealed partial record ConsensusParameters(ushort WitnessIndex, Bytes32 Checksum) : PurposeShape;

    [Variant(1)]
    public sealed partial record StateTransition(Bytes32 Root) : PurposeShape;
}

[PostcardSerializable]
internal abstract partial record OutputShape
{
    [Variant(0)]
    public sealed partial record Coin(Address To, ulong Amount, AssetId AssetId) : OutputShape;

    [Variant(1)]
    public sealed partial record Contract(ushort InputIndex, Bytes32 BalanceRoot, Bytes32 StateRoot) : OutputShape;

    [Variant(2)]
    public sealed partial record Change(Address To, ulong Amount, AssetId AssetId) : OutputShape;

    [Variant(3)]
    public sealed partial record Variable(Address To, ulong Amount, AssetId AssetId) : OutputShape;

    [Variant(4)]
    public sealed partial record ContractCreated(ContractId ContractId, Bytes32 StateRoot) : OutputShape;
}
