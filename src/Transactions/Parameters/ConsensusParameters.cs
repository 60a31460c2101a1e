namespace FuelCodegen.Transactions;

/// <summary>The limits and costs of a chain, as far as checking a transaction and pricing it need them.</summary>
public sealed record ConsensusParameters
{
    /// <summary>Which version of mainnet's parameters <see cref="Mainnet"/> holds. A block's header says which is in force.</summary>
    public static uint MainnetVersion => 10;

    /// <summary>Mainnet's parameters, as of <see cref="MainnetVersion"/>. An upgrade of the chain changes them: <see cref="Load"/> the current ones.</summary>
    public static ConsensusParameters Mainnet { get; } = new()
    {
        ChainId = 9889,
        BaseAssetId = AssetId.Parse("f8f8b6283d7fa5b672b530cbb84fcccb4ff8dc40f8176ef4544ddb1f1952ad07"),
        PrivilegedAddress = Address.Parse("eb42c979046d091f4f524e1efd8d4ffad92629b9a506b268a511861b0dbf2366"),
        MaxInputs = 255,
        MaxOutputs = 255,
        MaxWitnesses = 255,
        MaxGasPerTx = 30_000_000,
        MaxSize = 112_640,
        MaxBytecodeSubsections = 256,
        MaxPredicateLength = 24_576,
        MaxPredicateDataLength = 24_576,
        MaxMessageDataLength = 102_400,
        MaxGasPerPredicate = 1_000_000,
        MaxScriptLength = 102_400,
        MaxScriptDataLength = 102_400,
        ContractMaxSize = 112_640,
        MaxStorageSlots = 1760,
        GasPriceFactor = 1_150_000,
        GasPerByte = 1,
        BlockGasLimit = 42_000_000,
        GasCosts = new GasCosts(
            Eck1: 2381,
            S256: new DependentCost.LightOperation(36, 3),
            ContractRoot: new DependentCost.LightOperation(36, 2),
            StateRoot: new DependentCost.HeavyOperation(284, 143),
            NewStoragePerByte: 63,
            VmInitialization: new DependentCost.LightOperation(4846, 39)),
    };

    /// <summary>The chain's id, which goes into every transaction id.</summary>
    public required ulong ChainId { get; init; }

    /// <summary>The asset that fees are paid in.</summary>
    public required AssetId BaseAssetId { get; init; }

    /// <summary>The address that may send an <see cref="Upgrade"/>.</summary>
    public required Address PrivilegedAddress { get; init; }

    /// <summary>The most inputs in a transaction.</summary>
    public required ushort MaxInputs { get; init; }

    /// <summary>The most outputs in a transaction.</summary>
    public required ushort MaxOutputs { get; init; }

    /// <summary>The most witnesses in a transaction.</summary>
    public required uint MaxWitnesses { get; init; }

    /// <summary>The most gas that a transaction may use.</summary>
    public required ulong MaxGasPerTx { get; init; }

    /// <summary>The most bytes in an encoded transaction.</summary>
    public required ulong MaxSize { get; init; }

    /// <summary>The most subsections that an <see cref="Upload"/> may be one of.</summary>
    public required ushort MaxBytecodeSubsections { get; init; }

    /// <summary>The most bytes in a predicate.</summary>
    public required ulong MaxPredicateLength { get; init; }

    /// <summary>The most bytes in a predicate's data.</summary>
    public required ulong MaxPredicateDataLength { get; init; }

    /// <summary>The most bytes in a message's data.</summary>
    public required ulong MaxMessageDataLength { get; init; }

    /// <summary>The most gas that a predicate may use. A node applies it when it runs the predicate; no check here does.</summary>
    public required ulong MaxGasPerPredicate { get; init; }

    /// <summary>The most bytes in a script.</summary>
    public required ulong MaxScriptLength { get; init; }

    /// <summary>The most bytes in a script's data.</summary>
    public required ulong MaxScriptDataLength { get; init; }

    /// <summary>The most bytes in a contract's code.</summary>
    public required ulong ContractMaxSize { get; init; }

    /// <summary>The most storage slots in a <see cref="Create"/>.</summary>
    public required ulong MaxStorageSlots { get; init; }

    /// <summary>What gas times the gas price is divided by to give a fee. It is never 0.</summary>
    public required ulong GasPriceFactor
    {
        get;
        init => field = value != 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "Fees are divided by the gas price factor, so it cannot be 0.");
    }

    /// <summary>The gas for each byte of a transaction.</summary>
    public required ulong GasPerByte { get; init; }

    /// <summary>The most gas in a block, or null if the parameters' source did not say. No check of a transaction needs it.</summary>
    public ulong? BlockGasLimit { get; init; }

    /// <summary>The other costs that fees depend on.</summary>
    public required GasCosts GasCosts { get; init; }

    /// <summary>Reads a node's chain_config.json, or a file with only its <c>consensus_parameters</c>.</summary>
    /// <inheritdoc cref="Parse" path="/exception"/>
    public static ConsensusParameters Load(string path) => Parse(File.ReadAllText(path));

    /// <summary>Reads the text of a node's chain_config.json, or of only its <c>consensus_parameters</c>.</summary>
    /// <exception cref="System.Text.Json.JsonException">It is not that. The message names the field.</exception>
    /// <exception cref="NotSupportedException">It has a version that this library does not know.</exception>
    public static ConsensusParameters Parse(string json) => JsonInput.Read(json, ParametersJson.Read);

    /// <summary>Reads the parameters that an <see cref="Upgrade"/> carries in its witness.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    /// <exception cref="NotSupportedException">They have a version that this library does not know, or a divisor of 0.</exception>
    public static ConsensusParameters FromUpgradeWitness(ReadOnlySpan<byte> witness) => ParametersWitness.Read(witness);
}
