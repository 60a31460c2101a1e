using System.Collections.Immutable;
using System.Text.Json;

namespace FuelCodegen.Transactions;

/// <summary>The JSON of each type: how it is read, and next to that how it is written.</summary>
internal static partial class JsonShape
{
    public static Transaction ReadTransaction(JsonInput json) => json["type"].Text() switch
    {
        "Script" => new Script(
            json["scriptGasLimit"].U64(), json["receiptsRoot"].Fixed<Bytes32>(), json["script"].Bytes(), json["scriptData"].Bytes(),
            Policies(json), Inputs(json), Outputs(json), Witnesses(json)),
        "Create" => new Create(
            json["bytecodeWitnessIndex"].U16(), json["salt"].Fixed<Salt>(), json["storageSlots"].List(slot => slot.Whole(ReadSlot)),
            Policies(json), Inputs(json), Outputs(json), Witnesses(json)),
        "Mint" => new Mint(
            json["txPointer"].Whole(ReadTxPointer), json["inputContract"].Whole(ReadInputContract),
            json["outputContract"].Whole(ReadOutputContract), json["mintAmount"].U64(), json["mintAssetId"].Fixed<AssetId>(),
            json["gasPrice"].U64()),
        "Upgrade" => new Upgrade(json["upgradePurpose"].Whole(ReadPurpose), Policies(json), Inputs(json), Outputs(json), Witnesses(json)),
        "Upload" => new Upload(
            json["root"].Fixed<Bytes32>(), json["witnessIndex"].U16(), json["subsectionIndex"].U16(), json["subsectionsNumber"].U16(),
            json["proofSet"].List(hash => hash.Fixed<Bytes32>()), Policies(json), Inputs(json), Outputs(json), Witnesses(json)),
        "Blob" => new Blob(json["id"].Fixed<BlobId>(), json["witnessIndex"].U16(), Policies(json), Inputs(json), Outputs(json), Witnesses(json)),
        var other => throw json.UnknownType(other, "Script, Create, Mint, Upgrade, Upload, Blob"),
    };

    public static JsonOutput Write(JsonOutput json, Transaction transaction) => transaction switch
    {
        Script script => json.Type("Script")
            .U64("scriptGasLimit", script.ScriptGasLimit).Fixed("receiptsRoot", script.ReceiptsRoot).Bytes("script", script.Code)
            .Bytes("scriptData", script.ScriptData).SharedFields(script),
        Create create => json.Type("Create")
            .Number("bytecodeWitnessIndex", create.BytecodeWitnessIndex).Fixed("salt", create.Salt)
            .List("storageSlots", create.StorageSlots, Write).SharedFields(create),
        Mint mint => json.Type("Mint")
            .Object("txPointer", mint.TxPointer, Write).Object("inputContract", mint.InputContract, Write)
            .Object("outputContract", mint.OutputContract, Write).U64("mintAmount", mint.MintAmount).Fixed("mintAssetId", mint.MintAssetId)
            .U64("gasPrice", mint.GasPrice),
        Upgrade upgrade => json.Type("Upgrade").Object("upgradePurpose", upgrade.Purpose, Write).SharedFields(upgrade),
        Upload upload => json.Type("Upload")
            .Fixed("root", upload.Root).Number("witnessIndex", upload.WitnessIndex).Number("subsectionIndex", upload.SubsectionIndex)
            .Number("subsectionsNumber", upload.SubsectionsNumber).List("proofSet", upload.ProofSet).SharedFields(upload),
        Blob blob => json.Type("Blob").Fixed("id", blob.Id).Number("witnessIndex", blob.WitnessIndex).SharedFields(blob),
        _ => throw Undeclared(transaction),
    };

    private static UpgradePurpose ReadPurpose(JsonInput json) => json["type"].Text() switch
    {
        "ConsensusParameters" => new UpgradePurpose.ConsensusParameters(json["witnessIndex"].U16(), json["checksum"].Fixed<Bytes32>()),
        "StateTransition" => new UpgradePurpose.StateTransition(json["bytecodeRoot"].Fixed<Bytes32>()),
        var other => throw json.UnknownType(other, "ConsensusParameters, StateTransition"),
    };

    private static JsonOutput Write(JsonOutput json, UpgradePurpose purpose) => purpose switch
    {
        UpgradePurpose.ConsensusParameters consensusParameters => json.Type("ConsensusParameters")
            .Number("witnessIndex", consensusParameters.WitnessIndex).Fixed("checksum", consensusParameters.Checksum),
        UpgradePurpose.StateTransition stateTransition => json.Type("StateTransition").Fixed("bytecodeRoot", stateTransition.BytecodeRoot),
        _ => throw Undeclared(purpose),
    };

    private static StorageSlot ReadSlot(JsonInput json) => new(json["key"].Fixed<Bytes32>(), json["value"].Fixed<Bytes32>());

    private static JsonOutput Write(JsonOutput json, StorageSlot slot) => json.Fixed("key", slot.Key).Fixed("value", slot.Value);

    private static Policies Policies(JsonInput json) => json["policies"].Whole(policies => new Policies
    {
        Tip = policies.Optional("tip")?.U64(),
        WitnessLimit = policies.Optional("witnessLimit")?.U64(),
        Maturity = policies.Optional("maturity")?.U32(),
        MaxFee = policies.Optional("maxFee")?.U64(),
        Expiration = policies.Optional("expiration")?.U32(),
        Owner = policies.Optional("owner")?.U64(),
    });

    private static JsonOutput Write(JsonOutput json, Policies policies) => json
        .U64("tip", policies.Tip).U64("witnessLimit", policies.WitnessLimit).Number("maturity", policies.Maturity)
        .U64("maxFee", policies.MaxFee).Number("expiration", policies.Expiration).U64("owner", policies.Owner);

    private static ImmutableArray<Input> Inputs(JsonInput json) => json["inputs"].List(input => input.Whole(ReadUnmixedInput));

    private static ImmutableArray<Output> Outputs(JsonInput json) => json["outputs"].List(output => output.Whole(ReadOutput));

    private static ImmutableArray<Witness> Witnesses(JsonInput json) => json["witnesses"].List(witness => witness.Whole(ReadWitness));

    private static JsonOutput SharedFields(this JsonOutput json, IChargeableTransaction transaction) => json
        .Object("policies", transaction.Policies, Write)
        .List("inputs", transaction.Inputs, Write).List("outputs", transaction.Outputs, Write).List("witnesses", transaction.Witnesses, Write);

    private static JsonException UnknownType(this JsonInput json, string type, string known) => json.Fault($"has the type {JsonInput.Quote(type)}, which is none of {known}");

    private static JsonException Undeclared(object? value) => new($"There is no JSON for {value?.GetType().Name ?? "null"}, which is no declared variant.");
}
