namespace FuelCodegen.Transactions;

/// <summary>Reads parameters from a node's JSON, in which each group is wrapped in an object that names its version.</summary>
internal static class ParametersJson
{
    public static ConsensusParameters Read(JsonInput root)
    {
        var all = Unwrap(root.Optional("consensus_parameters") ?? root, newest: 2);
        var tx = Unwrap(all["tx_params"], newest: 1);
        var predicate = Unwrap(all["predicate_params"], newest: 1);
        var script = Unwrap(all["script_params"], newest: 2);
        var contract = Unwrap(all["contract_params"], newest: 1);
        var fee = Unwrap(all["fee_params"], newest: 1);
        var gas = Unwrap(all["gas_costs"], newest: 7);
        return new ConsensusParameters
        {
            ChainId = all["chain_id"].U64(),
            BaseAssetId = all["base_asset_id"].Fixed<AssetId>(),
            PrivilegedAddress = all["privileged_address"].Fixed<Address>(),
            MaxInputs = tx["max_inputs"].U16(),
            MaxOutputs = tx["max_outputs"].U16(),
            MaxWitnesses = tx["max_witnesses"].U32(),
            MaxGasPerTx = tx["max_gas_per_tx"].U64(),
            MaxSize = tx["max_size"].U64(),
            MaxBytecodeSubsections = tx["max_bytecode_subsections"].U16(),
            MaxPredicateLength = predicate["max_predicate_length"].U64(),
            MaxPredicateDataLength = predicate["max_predicate_data_length"].U64(),
            MaxMessageDataLength = predicate["max_message_data_length"].U64(),
            MaxGasPerPredicate = predicate["max_gas_per_predicate"].U64(),
            MaxScriptLength = script["max_script_length"].U64(),
            MaxScriptDataLength = script["max_script_data_length"].U64(),
            ContractMaxSize = contract["contract_max_size"].U64(),
            MaxStorageSlots = contract["max_storage_slots"].U64(),
            GasPriceFactor = Divisor(fee["gas_price_factor"]),
            GasPerByte = fee["gas_per_byte"].U64(),
            BlockGasLimit = all.Optional("block_gas_limit")?.U64(),
            GasCosts = new GasCosts(
                gas["eck1"].U64(), Cost(gas["s256"]), Cost(gas["contract_root"]), Cost(gas["state_root"]), gas["new_storage_per_byte"].U64(), Cost(gas["vm_initialization"])),
        };
    }

    private static JsonInput Unwrap(JsonInput group, int newest)
    {
        if (group.Names() is not [['V', .. var digits] name] || digits.Length == 0 || !digits.All(char.IsAsciiDigit))
        {
            throw group.Fault(group.IsRoot
                ? "is neither a chain configuration, which has \"consensus_parameters\", nor the parameters alone, such as {\"V2\": {...}}"
                : "should hold one version, such as {\"V1\": {...}}");
        }

        return Enumerable.Range(1, newest).Any(version => name == $"V{version}")
            ? group[name]
            : throw new NotSupportedException(group.Describe($"has the unsupported version {JsonInput.Quote(name)}: the newest known is V{newest}"));
    }

    private static DependentCost Cost(JsonInput cost) => cost.Names() switch
    {
        [nameof(DependentCost.LightOperation) and var name] => new DependentCost.LightOperation(cost[name]["base"].U64(), Divisor(cost[name]["units_per_gas"])),
        [nameof(DependentCost.HeavyOperation) and var name] => new DependentCost.HeavyOperation(cost[name]["base"].U64(), cost[name]["gas_per_unit"].U64()),
        _ => throw cost.Fault("should hold either a LightOperation or a HeavyOperation"),
    };

    private static ulong Divisor(JsonInput number) => number.U64() is not 0 and var value ? value : throw number.Fault("is a divisor, so it cannot be 0");
}
