using FuelCodegen;

// Fuel's transaction format of late 2022, from attributes alone. Lengths and counts are not declared:
// each is the static part of its string or list, and so lands where that member stands.
namespace CustomFormat;

[CanonicalSerializable(FieldTraits = true)]
public abstract partial record Transaction;

[Variant(0)]
public sealed partial record Script(
    [WireOffset(8)] ulong GasPrice,
    ulong GasLimit,
    uint Maturity,
    byte[] Code,
    byte[] ScriptData,
    Input[] Inputs,
    Output[] Outputs,
    Witness[] Witnesses,
    Bytes32 ReceiptsRoot) : Transaction;

[Variant(1)]
public sealed partial record Create(
    [WireOffset(8)] ulong GasPrice,
    ulong GasLimit,
    uint Maturity,
    ulong BytecodeLength,
    byte BytecodeWitnessIndex,
    StorageSlot[] StorageSlots,
    Input[] Inputs,
    Output[] Outputs,
    Witness[] Witnesses,
    Bytes32 Salt) : Transaction;

[Variant(2)]
public sealed partial record Mint(TxPointer TxPointer, Output[] Outputs) : Transaction;

[CanonicalSerializable(FieldTraits = true)]
public abstract partial record Input
{
    [Variant(0)]
    public sealed partial record Coin(
        UtxoId UtxoId, Bytes32 Owner, ulong Amount, Bytes32 AssetId, TxPointer TxPointer,
        byte WitnessIndex, uint Maturity, byte[] Predicate, byte[] PredicateData) : Input;

    [Variant(1)]
    public sealed partial record Contract(UtxoId UtxoId, Bytes32 BalanceRoot, Bytes32 StateRoot, TxPointer TxPointer, Bytes32 ContractId) : Input;

    [Variant(2)]
    public sealed partial record Message(
        Bytes32 MessageId, Bytes32 Sender, Bytes32 Recipient, ulong Amount, ulong Nonce,
        byte WitnessIndex, byte[] Data, byte[] Predicate, byte[] PredicateData) : Input;
}

[CanonicalSerializable(FieldTraits = true)]
public abstract partial record Output
{
    [Variant(0)] public sealed partial record Coin(Bytes32 To, ulong Amount, Bytes32 AssetId) : Output;
    [Variant(1)] public sealed partial record Contract(byte InputIndex, Bytes32 BalanceRoot, Bytes32 StateRoot) : Output;
    [Variant(2)] public sealed partial record Message(Bytes32 Recipient, ulong Amount) : Output;
    [Variant(3)] public sealed partial record Change(Bytes32 To, ulong Amount, Bytes32 AssetId) : Output;
    [Variant(4)] public sealed partial record Variable(Bytes32 To, ulong Amount, Bytes32 AssetId) : Output;
    [Variant(5)] public sealed partial record ContractCreated(Bytes32 ContractId, Bytes32 StateRoot) : Output;
}

[CanonicalSerializable]
public readonly partial record struct UtxoId(Bytes32 TransactionId, byte OutputIndex);

[CanonicalSerializable]
public readonly partial record struct TxPointer(uint BlockHeight, ushort TxIndex);

[CanonicalSerializable]
public readonly partial record struct StorageSlot(Bytes32 Key, Bytes32 Value);

[CanonicalSerializable]
public sealed partial record Witness(byte[] Data);
