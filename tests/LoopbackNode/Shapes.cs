using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using FuelCodegen.Transactions;

namespace FuelCodegen.LoopbackNode;

/// <summary>Values as a node spells them, with every field that the client could select.</summary>
public static class Shapes
{
    public static string Hex(ReadOnlySpan<byte> bytes) => $"0x{Convert.ToHexStringLower(bytes)}";

    public static JsonObject Errors(string message) =>
        new() { ["data"] = null, ["errors"] = new JsonArray(new JsonObject { ["message"] = message }) };

    /// <summary>An object from an anonymous one, whose numbers and ids become strings.</summary>
    public static JsonObject Of(object fields) =>
        new(fields.GetType().GetProperties().Select(field => KeyValuePair.Create(field.Name, Spell(field.GetValue(fields)))));

    public static JsonObject Block(Block block, BlockConsensus consensus, IEnumerable<JsonObject?> statuses) => Of(new
    {
        height = block.Header.Height,
        header = Header(block.Header),
        consensus = consensus is BlockConsensus.PoA(var signature)
            ? Of(new { __typename = "PoAConsensus", signature })
            : Members(consensus, "Genesis"),
        transactions = block.Transactions.Zip(statuses, Transaction),
    });

    public static JsonObject Transaction(Transaction transaction, JsonObject? status) =>
        Of(new { rawPayload = Hex(Canonical.Encode(transaction)), status });

    /// <summary>The status of a run: a dry one if there is no header.</summary>
    public static JsonObject Status(IReadOnlyList<Receipt> receipts, ulong totalGas, ulong totalFee, BlockHeader? header)
    {
        string? reason = receipts.Select(each => each switch
        {
            Receipt.Revert revert => $"Revert({revert.Val})",
            Receipt.Panic panic => $"{panic.Reason}",
            _ => null,
        }).FirstOrDefault(words => words is not null);
        string __typename = $"{(header is null ? "DryRun" : "")}{(reason is null ? "Success" : "Failure")}Status";
        return Of(new
        {
            __typename,
            reason,
            totalGas,
            totalFee,
            blockHeight = header?.Height,
            time = header?.Time,
            receipts = receipts.Select(Flat)
        });
    }

    public static JsonObject Parameters(ConsensusParameters all) => Of(new
    {
        chainId = all.ChainId,
        baseAssetId = all.BaseAssetId,
        privilegedAddress = all.PrivilegedAddress,
        blockGasLimit = all.BlockGasLimit,
        txParams = Members(all),
        predicateParams = Members(all),
        scriptParams = Members(all),
        contractParams = Members(all),
        feeParams = Members(all),
        gasCosts = Members(all.GasCosts),
    });

    private static JsonObject Header(BlockHeader header)
    {
        var json = Members(header);
        json["id"] = Spell(header.ComputeId());
        return json;
    }

    private static JsonObject Flat(Receipt receipt)
    {
        var json = Members(receipt);
        json["receiptType"] = JsonNamingPolicy.SnakeCaseUpper.ConvertName(receipt.GetType().Name);
        (string Field, object? Value)[] odd = receipt switch
        {
            Receipt.Panic panic => [("reason", ((ulong)panic.Reason!.Value << 56) | ((ulong)panic.Instruction << 24))],
            Receipt.Revert revert => [("ra", revert.Val), ("val", null)],
            Receipt.TransferOut transfer => [("toAddress", transfer.To), ("to", null)],
            Receipt.ScriptResult end =>
                [("result", end.Result switch { ScriptExecutionResult.Success => 0, ScriptExecutionResult.Revert => 1, _ => 2 })],
            Receipt.Mint or Receipt.Burn => [("id", json["contractId"]), ("contractId", null)],
            _ => [],
        };
        Array.ForEach(odd, each => json[each.Field] = Spell(each.Value));
        json["id"] = (string?)json["id"] == $"{default(ContractId):0x}" ? null : json["id"]?.DeepClone();
        return json;
    }

    private static JsonObject Members(object value, string? typeName = null) => new(value.GetType().GetProperties()
        .Where(member => member.CanWrite)
        .Select(member => KeyValuePair.Create(JsonNamingPolicy.CamelCase.ConvertName(member.Name), Spell(member.GetValue(value))))
        .Append(KeyValuePair.Create("__typename", Spell(typeName ?? value.GetType().Name))));

    private static JsonNode? Spell(object? value) => value switch
    {
        null => null,
        JsonNode node => node.Parent is null ? node : node.DeepClone(),
        bool flag => flag,
        Tai64 time => Spell(time.Label),
        ReadOnlyMemory<byte> bytes => Hex(bytes.Span),
        IConvertible or UInt128 => Convert.ToString(value, CultureInfo.InvariantCulture),
        IFormattable id => id.ToString("0x", null),
        IEnumerable<JsonObject> list => new JsonArray([.. list.Select(Spell)]),
        _ => Members(value),
    };
}
