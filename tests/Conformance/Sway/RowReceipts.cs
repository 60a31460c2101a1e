using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance.SwayPrograms;

/// <summary>The two ways in which the ABI rows write a receipt.</summary>
internal static class RowReceipts
{
    /// <summary>Canonical bytes, and what they leave out.</summary>
    public static Receipt FromHex(JsonElement json) => Canonical.Decode<Receipt>(json.Bytes("hex")) switch
    {
        Receipt.ReturnData returned => returned with { Data = json.Bytes("data") },
        Receipt.LogData log => log with { Data = json.Bytes("data") },
        Receipt.Panic panic => panic with
        {
            Reason = (PanicReason)json.Number<byte>("reason"),
            ContractId = json.Optional("contractId") is { } missing ? new ContractId(missing.Bytes()) : null,
        },
        var other => other,
    };

    /// <summary>A node's fields, of which results and logs need only some.</summary>
    public static Receipt FromFields(JsonElement json)
    {
        var id = json.Optional("id") is { } hex ? new ContractId(hex.Bytes()) : default;
        ulong Word(string name) => json.Number<ulong>(name);
        return json.Text("type") switch
        {
            "Call" => new Receipt.Call(id, new ContractId(json.Bytes("to")), Word("amount"), default, Word("gas"), 0, 0, 0, 0),
            "Return" => new Receipt.Return(id, Word("val"), 0, 0),
            "ReturnData" => new Receipt.ReturnData(id, 0, Word("len"), default, 0, 0) { Data = json.Bytes("data") },
            "LogData" => new Receipt.LogData(id, Word("ra"), Word("rb"), 0, Word("len"), default, 0, 0) { Data = json.Bytes("data") },
            "ScriptResult" when Word("result") == 0 => new Receipt.ScriptResult(new ScriptExecutionResult.Success(), Word("gasUsed")),
            var other => throw new NotSupportedException($"These tests do not read a {other} receipt."),
        };
    }
}
