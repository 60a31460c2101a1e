namespace FuelCodegen.Transactions;

/// <summary>A receipt as Rust's serde sees it, with what the canonical bytes leave out.</summary>
[PostcardSerializable]
internal abstract partial record ReceiptShape
{
    [Variant(0)]
    public sealed partial record Call(
        ContractId Id, ContractId To, ulong Amount, AssetId AssetId, ulong Gas, ulong Param1, ulong Param2, ulong Pc,
        ulong Is) : ReceiptShape;

    [Variant(1)]
    public sealed partial record Return(ContractId Id, ulong Val, ulong Pc, ulong Is) : ReceiptShape;

    [Variant(2)]
    public sealed partial record ReturnData(
        ContractId Id, ulong Ptr, ulong Len, Bytes32 Digest, ulong Pc, ulong Is, ReadOnlyMemory<byte>? Data) : ReceiptShape;

    [Variant(3)]
    public sealed partial record Panic(ContractId Id, PanicCause Reason, ulong Pc, ulong Is, ContractId? ContractId) : ReceiptShape;

    [Variant(4)]
    public sealed partial record Revert(ContractId Id, ulong Ra, ulong Pc, ulong Is) : ReceiptShape;

    [Variant(5)]
    public sealed partial record Log(ContractId Id, ulong Ra, ulong Rb, ulong Rc, ulong Rd, ulong Pc, ulong Is) : ReceiptShape;

    [Variant(6)]
    public sealed partial record LogData(
        ContractId Id, ulong Ra, ulong Rb, ulong Ptr, ulong Len, Bytes32 Digest, ulong Pc, ulong Is,
        ReadOnlyMemory<byte>? Data) : ReceiptShape;

    [Variant(7)]
    public sealed partial record Transfer(ContractId Id, ContractId To, ulong Amount, AssetId AssetId, ulong Pc, ulong Is) : ReceiptShape;

    [Variant(8)]
    public sealed partial record TransferOut(ContractId Id, Address To, ulong Amount, AssetId AssetId, ulong Pc, ulong Is) : ReceiptShape;

    [Variant(9)]
    public sealed partial record ScriptResult(ResultShape Result, ulong GasUsed) : ReceiptShape;

    [Variant(10)]
    public sealed partial record MessageOut(
        Address Sender, Address Recipient, ulong Amount, Nonce Nonce, ulong Len, Bytes32 Digest,
        ReadOnlyMemory<byte>? Data) : ReceiptShape;

    [Variant(11)]
    public sealed partial record Mint(SubId SubId, ContractId ContractId, ulong Val, ulong Pc, ulong Is) : ReceiptShape;

    [Variant(12)]
    public sealed partial record Burn(SubId SubId, ContractId ContractId, ulong Val, ulong Pc, ulong Is) : ReceiptShape;
}

[PostcardSerializable]
internal readonly partial record struct PanicCause(PanicReason Reason, uint Instruction);

[PostcardSerializable]
internal abstract partial record ResultShape
{
    [Variant(0)]
    public sealed partial record Success : ResultShape;

    [Variant(1)]
    public sealed partial record Revert : ResultShape;

    [Variant(2)]
    public sealed partial record Panic : ResultShape;

    [Variant(3)]
    public sealed partial record GenericFailure(ulong Value) : ResultShape;
}
