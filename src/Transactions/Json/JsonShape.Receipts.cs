namespace FuelCodegen.Transactions;

// Receipts.
internal static partial class JsonShape
{
    public static Receipt ReadReceipt(JsonInput json) => json["type"].Text() switch
    {
        "Call" => new Receipt.Call(
            json["id"].Fixed<ContractId>(), json["to"].Fixed<ContractId>(), json["amount"].U64(), json["assetId"].Fixed<AssetId>(),
            json["gas"].U64(), json["param1"].U64(), json["param2"].U64(), json["pc"].U64(), json["is"].U64()),
        "Return" => new Receipt.Return(json["id"].Fixed<ContractId>(), json["val"].U64(), json["pc"].U64(), json["is"].U64()),
        "ReturnData" => new Receipt.ReturnData(
            json["id"].Fixed<ContractId>(), json["ptr"].U64(), json["len"].U64(), json["digest"].Fixed<Bytes32>(), json["pc"].U64(),
            json["is"].U64())
        { Data = json.Optional("data")?.Bytes() },
        "Panic" => new Receipt.Panic(json["id"].Fixed<ContractId>(), json["instruction"].U32(), json["pc"].U64(), json["is"].U64())
        {
            Reason = (PanicReason?)json.Optional("reason")?.U8(),
            ContractId = json.Optional("contractId")?.Fixed<ContractId>(),
        },
        "Revert" => new Receipt.Revert(json["id"].Fixed<ContractId>(), json["val"].U64(), json["pc"].U64(), json["is"].U64()),
        "Log" => new Receipt.Log(
            json["id"].Fixed<ContractId>(), json["ra"].U64(), json["rb"].U64(), json["rc"].U64(), json["rd"].U64(), json["pc"].U64(),
            json["is"].U64()),
        "LogData" => new Receipt.LogData(
            json["id"].Fixed<ContractId>(), json["ra"].U64(), json["rb"].U64(), json["ptr"].U64(), json["len"].U64(),
            json["digest"].Fixed<Bytes32>(), json["pc"].U64(), json["is"].U64())
        { Data = json.Optional("data")?.Bytes() },
        "Transfer" => new Receipt.Transfer(
            json["id"].Fixed<ContractId>(), json["to"].Fixed<ContractId>(), json["amount"].U64(), json["assetId"].Fixed<AssetId>(),
            json["pc"].U64(), json["is"].U64()),
        "TransferOut" => new Receipt.TransferOut(
            json["id"].Fixed<ContractId>(), json["to"].Fixed<Address>(), json["amount"].U64(), json["assetId"].Fixed<AssetId>(),
            json["pc"].U64(), json["is"].U64()),
        "ScriptResult" => new Receipt.ScriptResult(json["result"].Whole(ReadResult), json["gasUsed"].U64()),
        "MessageOut" => new Receipt.MessageOut(
            json["sender"].Fixed<Address>(), json["recipient"].Fixed<Address>(), json["amount"].U64(), json["nonce"].Fixed<Nonce>(),
            json["len"].U64(), json["digest"].Fixed<Bytes32>())
        { Data = json.Optional("data")?.Bytes() },
        "Mint" => new Receipt.Mint(
            json["subId"].Fixed<SubId>(), json["contractId"].Fixed<ContractId>(), json["val"].U64(), json["pc"].U64(), json["is"].U64()),
        "Burn" => new Receipt.Burn(
            json["subId"].Fixed<SubId>(), json["contractId"].Fixed<ContractId>(), json["val"].U64(), json["pc"].U64(), json["is"].U64()),
        var other => throw json.UnknownType(other, "Call, Return, ReturnData, Panic, Revert, Log, LogData, Transfer, TransferOut, ScriptResult, MessageOut, Mint, Burn"),
    };

    public static JsonOutput Write(JsonOutput json, Receipt receipt) => receipt switch
    {
        Receipt.Call call => json.Type("Call")
            .Fixed("id", call.Id).Fixed("to", call.To).U64("amount", call.Amount).Fixed("assetId", call.AssetId).U64("gas", call.Gas)
            .U64("param1", call.Param1).U64("param2", call.Param2).U64("pc", call.Pc).U64("is", call.Is),
        Receipt.Return returned => json.Type("Return")
            .Fixed("id", returned.Id).U64("val", returned.Val).U64("pc", returned.Pc).U64("is", returned.Is),
        Receipt.ReturnData returnData => json.Type("ReturnData")
            .Fixed("id", returnData.Id).U64("ptr", returnData.Ptr).U64("len", returnData.Len).Fixed("digest", returnData.Digest)
            .U64("pc", returnData.Pc).U64("is", returnData.Is).Bytes("data", returnData.Data),
        Receipt.Panic panic => json.Type("Panic")
            .Fixed("id", panic.Id).Number("instruction", panic.Instruction).U64("pc", panic.Pc).U64("is", panic.Is)
            .Number("reason", (uint?)panic.Reason)
            .Fixed("contractId", panic.ContractId),
        Receipt.Revert revert => json.Type("Revert").Fixed("id", revert.Id).U64("val", revert.Val).U64("pc", revert.Pc).U64("is", revert.Is),
        Receipt.Log log => json.Type("Log")
            .Fixed("id", log.Id).U64("ra", log.Ra).U64("rb", log.Rb).U64("rc", log.Rc).U64("rd", log.Rd).U64("pc", log.Pc).U64("is", log.Is),
        Receipt.LogData logData => json.Type("LogData")
            .Fixed("id", logData.Id).U64("ra", logData.Ra).U64("rb", logData.Rb).U64("ptr", logData.Ptr).U64("len", logData.Len)
            .Fixed("digest", logData.Digest).U64("pc", logData.Pc).U64("is", logData.Is).Bytes("data", logData.Data),
        Receipt.Transfer transfer => json.Type("Transfer")
            .Fixed("id", transfer.Id).Fixed("to", transfer.To).U64("amount", transfer.Amount).Fixed("assetId", transfer.AssetId)
            .U64("pc", transfer.Pc).U64("is", transfer.Is),
        Receipt.TransferOut transferOut => json.Type("TransferOut")
            .Fixed("id", transferOut.Id).Fixed("to", transferOut.To).U64("amount", transferOut.Amount).Fixed("assetId", transferOut.AssetId)
            .U64("pc", transferOut.Pc).U64("is", transferOut.Is),
        Receipt.ScriptResult scriptResult => json.Type("ScriptResult")
            .Object("result", scriptResult.Result, Write).U64("gasUsed", scriptResult.GasUsed),
        Receipt.MessageOut messageOut => json.Type("MessageOut")
            .Fixed("sender", messageOut.Sender).Fixed("recipient", messageOut.Recipient).U64("amount", messageOut.Amount)
            .Fixed("nonce", messageOut.Nonce).U64("len", messageOut.Len).Fixed("digest", messageOut.Digest)
            .Bytes("data", messageOut.Data),
        Receipt.Mint mint => json.Type("Mint")
            .Fixed("subId", mint.SubId).Fixed("contractId", mint.ContractId).U64("val", mint.Val).U64("pc", mint.Pc).U64("is", mint.Is),
        Receipt.Burn burn => json.Type("Burn")
            .Fixed("subId", burn.SubId).Fixed("contractId", burn.ContractId).U64("val", burn.Val).U64("pc", burn.Pc).U64("is", burn.Is),
        _ => throw Undeclared(receipt),
    };

    private static ScriptExecutionResult ReadResult(JsonInput json) => json["type"].Text() switch
    {
        "Success" => new ScriptExecutionResult.Success(),
        "Revert" => new ScriptExecutionResult.Revert(),
        "Panic" => new ScriptExecutionResult.Panic(),
        "GenericFailure" => new ScriptExecutionResult.GenericFailure(json["value"].U64()),
        var other => throw json.UnknownType(other, "Success, Revert, Panic, GenericFailure"),
    };

    private static JsonOutput Write(JsonOutput json, ScriptExecutionResult result) => result switch
    {
        ScriptExecutionResult.Success => json.Type("Success"),
        ScriptExecutionResult.Revert => json.Type("Revert"),
        ScriptExecutionResult.Panic => json.Type("Panic"),
        ScriptExecutionResult.GenericFailure genericFailure => json.Type("GenericFailure").U64("value", genericFailure.Value),
        _ => throw Undeclared(result),
    };
}
