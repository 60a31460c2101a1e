namespace FuelCodegen.Transactions;

// Inputs, outputs and witnesses.
internal static partial class JsonShape
{
    public static Input ReadUnmixedInput(JsonInput json)
    {
        var input = ReadInput(json);
        return input.FindMix() is { } mix ? throw json.Fault($"is mixed: {mix}") : input;
    }

    private static Input ReadInput(JsonInput json) => json["type"].Text() switch
    {
        "Coin" => new Input.Coin(
            ReadUtxoId(json), json["owner"].Fixed<Address>(), json["amount"].U64(), json["assetId"].Fixed<AssetId>(),
            json["txPointer"].Whole(ReadTxPointer), json["witnessIndex"].U16(), json["predicateGasUsed"].U64(), json["predicate"].Bytes(),
            json["predicateData"].Bytes()),
        "Contract" => new Input.Contract(
            ReadUtxoId(json), json["balanceRoot"].Fixed<Bytes32>(), json["stateRoot"].Fixed<Bytes32>(),
            json["txPointer"].Whole(ReadTxPointer), json["contractId"].Fixed<ContractId>()),
        "Message" => new Input.Message(
            json["sender"].Fixed<Address>(), json["recipient"].Fixed<Address>(), json["amount"].U64(), json["nonce"].Fixed<Nonce>(),
            json["witnessIndex"].U16(), json["predicateGasUsed"].U64(), json["data"].Bytes(), json["predicate"].Bytes(),
            json["predicateData"].Bytes()),
        var other => throw json.UnknownType(other, "Coin, Contract, Message"),
    };

    public static JsonOutput Write(JsonOutput json, Input input) => input switch
    {
        Input.Coin coin => json.Type("Coin")
            .Fixed("txId", coin.UtxoId.TxId).Number("outputIndex", coin.UtxoId.OutputIndex).Fixed("owner", coin.Owner)
            .U64("amount", coin.Amount).Fixed("assetId", coin.AssetId).Object("txPointer", coin.TxPointer, Write)
            .Number("witnessIndex", coin.WitnessIndex).U64("predicateGasUsed", coin.PredicateGasUsed).Bytes("predicate", coin.Predicate)
            .Bytes("predicateData", coin.PredicateData),
        Input.Contract contract => json.Type("Contract")
            .Fixed("txId", contract.UtxoId.TxId).Number("outputIndex", contract.UtxoId.OutputIndex)
            .Fixed("balanceRoot", contract.BalanceRoot).Fixed("stateRoot", contract.StateRoot)
            .Object("txPointer", contract.TxPointer, Write).Fixed("contractId", contract.ContractId),
        Input.Message message => json.Type("Message")
            .Fixed("sender", message.Sender).Fixed("recipient", message.Recipient).U64("amount", message.Amount)
            .Fixed("nonce", message.Nonce).Number("witnessIndex", message.WitnessIndex).U64("predicateGasUsed", message.PredicateGasUsed)
            .Bytes("data", message.Data).Bytes("predicate", message.Predicate).Bytes("predicateData", message.PredicateData),
        _ => throw Undeclared(input),
    };

    public static Output ReadOutput(JsonInput json) => json["type"].Text() switch
    {
        "Coin" => new Output.Coin(json["to"].Fixed<Address>(), json["amount"].U64(), json["assetId"].Fixed<AssetId>()),
        "Contract" => new Output.Contract(json["inputIndex"].U16(), json["balanceRoot"].Fixed<Bytes32>(), json["stateRoot"].Fixed<Bytes32>()),
        "Change" => new Output.Change(json["to"].Fixed<Address>(), json["amount"].U64(), json["assetId"].Fixed<AssetId>()),
        "Variable" => new Output.Variable(json["to"].Fixed<Address>(), json["amount"].U64(), json["assetId"].Fixed<AssetId>()),
        "ContractCreated" => new Output.ContractCreated(json["contractId"].Fixed<ContractId>(), json["stateRoot"].Fixed<Bytes32>()),
        var other => throw json.UnknownType(other, "Coin, Contract, Change, Variable, ContractCreated"),
    };

    public static JsonOutput Write(JsonOutput json, Output output) => output switch
    {
        Output.Coin coin => json.Type("Coin").Fixed("to", coin.To).U64("amount", coin.Amount).Fixed("assetId", coin.AssetId),
        Output.Contract contract => json.Type("Contract")
            .Number("inputIndex", contract.InputIndex).Fixed("balanceRoot", contract.BalanceRoot).Fixed("stateRoot", contract.StateRoot),
        Output.Change change => json.Type("Change").Fixed("to", change.To).U64("amount", change.Amount).Fixed("assetId", change.AssetId),
        Output.Variable variable => json.Type("Variable").Fixed("to", variable.To).U64("amount", variable.Amount).Fixed("assetId", variable.AssetId),
        Output.ContractCreated contractCreated => json.Type("ContractCreated")
            .Fixed("contractId", contractCreated.ContractId).Fixed("stateRoot", contractCreated.StateRoot),
        _ => throw Undeclared(output),
    };

    private static InputContract ReadInputContract(JsonInput json) => new(
        ReadUtxoId(json), json["balanceRoot"].Fixed<Bytes32>(), json["stateRoot"].Fixed<Bytes32>(), json["txPointer"].Whole(ReadTxPointer),
        json["contractId"].Fixed<ContractId>());

    private static JsonOutput Write(JsonOutput json, InputContract contract) => json
        .Fixed("txId", contract.UtxoId.TxId).Number("outputIndex", contract.UtxoId.OutputIndex).Fixed("balanceRoot", contract.BalanceRoot)
        .Fixed("stateRoot", contract.StateRoot).Object("txPointer", contract.TxPointer, Write).Fixed("contractId", contract.ContractId);

    private static OutputContract ReadOutputContract(JsonInput json) => new(
        json["inputIndex"].U16(), json["balanceRoot"].Fixed<Bytes32>(), json["stateRoot"].Fixed<Bytes32>());

    private static JsonOutput Write(JsonOutput json, OutputContract contract) => json
        .Number("inputIndex", contract.InputIndex).Fixed("balanceRoot", contract.BalanceRoot).Fixed("stateRoot", contract.StateRoot);

    private static TxPointer ReadTxPointer(JsonInput json) => new(json["blockHeight"].U32(), json["txIndex"].U16());

    private static JsonOutput Write(JsonOutput json, TxPointer pointer) => json
        .Number("blockHeight", pointer.BlockHeight).Number("txIndex", pointer.TxIndex);

    private static Witness ReadWitness(JsonInput json) => new(json["data"].Bytes());

    private static JsonOutput Write(JsonOutput json, Witness witness) => json.Bytes("data", witness.Data);

    private static UtxoId ReadUtxoId(JsonInput json) => new(json["txId"].Fixed<TxId>(), json["outputIndex"].U16());
}
