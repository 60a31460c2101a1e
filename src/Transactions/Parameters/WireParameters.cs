namespace FuelCodegen.Transactions;

/// <summary>Consensus parameters as a node serializes them. The whole and each group is a union of its versions.</summary>
[PostcardSerializable]
internal abstract partial record WireParameters
{
    [Variant(0)]
    public sealed partial record V1(WireShared Shared, Address PrivilegedAddress) : WireParameters;

    [Variant(1)]
    public sealed partial record V2(WireShared Shared, ulong BlockTransactionSizeLimit, Address PrivilegedAddress) : WireParameters;
}

[PostcardSerializable]
internal sealed partial record WireShared(
    WireTx Tx,
    WirePredicate Predicate,
    WireScript Script,
    WireContract Contract,
    WireFee Fee,
    ulong ChainId,
    WireGasCosts GasCosts,
    AssetId BaseAssetId,
    ulong BlockGasLimit);

[PostcardSerializable]
internal abstract partial record WireTx
{
    [Variant(0)]
    public sealed partial record V1(ushort MaxInputs, ushort MaxOutputs, uint MaxWitnesses, ulong MaxGasPerTx, ulong MaxSize, ushort MaxBytecodeSubsections) : WireTx;
}

[PostcardSerializable]
internal abstract partial record WirePredicate
{
    [Variant(0)]
    public sealed partial record V1(ulong MaxLength, ulong MaxDataLength, ulong MaxMessageDataLength, ulong MaxGas) : WirePredicate;
}

[PostcardSerializable]
internal abstract partial record WireScript(ulong MaxLength, ulong MaxDataLength)
{
    [Variant(0)]
    public sealed partial record V1(ulong MaxLength, ulong MaxDataLength) : WireScript(MaxLength, MaxDataLength);

    [Variant(1)]
    public sealed partial record V2(ulong MaxLength, ulong MaxDataLength, ulong MaxStorageSlotLength) : WireScript(MaxLength, MaxDataLength);
}

[PostcardSerializable]
internal abstract partial record WireContract
{
    [Variant(0)]
    public sealed partial record V1(ulong MaxSize, ulong MaxStorageSlots) : WireContract;
}

[PostcardSerializable]
internal abstract partial record WireFee
{
    [Variant(0)]
    public sealed partial record V1(ulong GasPriceFactor, ulong GasPerByte) : WireFee;
}
