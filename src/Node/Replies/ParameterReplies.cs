namespace FuelCodegen.Node;

/// <summary>Reads consensus parameters. A node has no blob of them, so each field is selected.</summary>
internal static class ParameterReplies
{
    public const string Selection = $$"""
        chainId baseAssetId privilegedAddress blockGasLimit
        txParams { maxInputs maxOutputs maxWitnesses maxGasPerTx maxSize maxBytecodeSubsections }
        predicateParams { maxPredicateLength maxPredicateDataLength maxMessageDataLength maxGasPerPredicate }
        scriptParams { maxScriptLength maxScriptDataLength }
        contractParams { contractMaxSize maxStorageSlots }
        feeParams { gasPriceFactor gasPerByte }
        gasCosts { eck1 newStoragePerByte s256 {{Cost}} contractRoot {{Cost}} stateRoot {{Cost}} vmInitialization {{Cost}} }
        """;

    private const string Cost = "{ __typename ... on LightOperation { base unitsPerGas } ... on HeavyOperation { base gasPerUnit } }";

    public static ConsensusParameters Read(Reply all)
    {
        var (tx, predicate, script) = (all["txParams"], all["predicateParams"], all["scriptParams"]);
        var (contract, fee, gas) = (all["contractParams"], all["feeParams"], all["gasCosts"]);
        return new ConsensusParameters
        {
            ChainId = all["chainId"].U64(),
            BaseAssetId = all["baseAssetId"].Fixed<AssetId>(),
            PrivilegedAddress = all["privilegedAddress"].Fixed<Address>(),
            BlockGasLimit = all["blockGasLimit"].U64(),
            MaxInputs = tx["maxInputs"].Number<ushort>(),
            MaxOutputs = tx["maxOutputs"].Number<ushort>(),
            MaxWitnesses = tx["maxWitnesses"].Number<uint>(),
            MaxGasPerTx = tx["maxGasPerTx"].U64(),
            MaxSize = tx["maxSize"].U64(),
            MaxBytecodeSubsections = tx["maxBytecodeSubsections"].Number<ushort>(),
            MaxPredicateLength = predicate["maxPredicateLength"].U64(),
            MaxPredicateDataLength = predicate["maxPredicateDataLength"].U64(),
            MaxMessageDataLength = predicate["maxMessageDataLength"].U64(),
            MaxGasPerPredicate = predicate["maxGasPerPredicate"].U64(),
            MaxScriptLength = script["maxScriptLength"].U64(),
            MaxScriptDataLength = script["maxScriptDataLength"].U64(),
            ContractMaxSize = contract["contractMaxSize"].U64(),
            MaxStorageSlots = contract["maxStorageSlots"].U64(),
            GasPriceFactor = Divisor(fee["gasPriceFactor"]),
            GasPerByte = fee["gasPerByte"].U64(),
            GasCosts = new GasCosts(
                gas["eck1"].U64(), ReadCost(gas["s256"]), ReadCost(gas["contractRoot"]), ReadCost(gas["stateRoot"]),
                gas["newStoragePerByte"].U64(), ReadCost(gas["vmInitialization"])),
        };
    }

    private static DependentCost ReadCost(Reply cost) => cost.TypeName switch
    {
        "LightOperation" => new DependentCost.LightOperation(cost["base"].U64(), Divisor(cost["unitsPerGas"])),
        "HeavyOperation" => new DependentCost.HeavyOperation(cost["base"].U64(), cost["gasPerUnit"].U64()),
        var other => throw cost.Fault($"is a cost of the unknown kind {NodeWords.Quote(other)}"),
    };

    private static ulong Divisor(Reply number) =>
        number.U64() is not 0 and var value ? value : throw number.Fault("is 0, and fees are divided by it");
}
