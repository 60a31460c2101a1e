using System.Text.Json.Nodes;
using static FuelCodegen.Node.Request;

namespace FuelCodegen.Node;

/// <summary>Everything that the client asks a node. Each selection stands beside the code that reads it.</summary>
internal static class Requests
{
    private const string Query = "query";
    private const string Subscription = "subscription";
    private const string PageInfo = "pageInfo { hasNextPage endCursor }";

    public static Request Height() => For(Query, "chain", "latestBlock { height }");

    public static Request Parameters() => For(Query, "chain", $"consensusParameters {{ {ParameterReplies.Selection} }}");

    public static Request Parameters(uint version) =>
        For(Query, "consensusParameters", ParameterReplies.Selection, ("version", "Int!", version));

    public static Request GasPrice(uint blocks) => For(Query, "estimateGasPrice", "gasPrice", ("blockHorizon", "U32", Number(blocks)));

    public static Request Balance(Address owner, AssetId asset) =>
        For(Query, "balance", "amountU128", ("owner", "Address!", $"{owner:0x}"), ("assetId", "AssetId!", $"{asset:0x}"));

    public static Request Balances(Address owner, int first, string? after) => For(
        Query, "balances", $"{PageInfo} nodes {{ assetId amountU128 }}",
        ("filter", "BalanceFilterInput!", new JsonObject { ["owner"] = $"{owner:0x}" }), ("first", "Int", first),
        ("after", "String", after));

    public static Request Coins(Address owner, AssetId? asset, int first, string? after) => For(
        Query, "coins", $"{PageInfo} nodes {{ utxoId owner amount assetId blockCreated txCreatedIdx }}",
        ("filter", "CoinFilterInput!", new JsonObject { ["owner"] = $"{owner:0x}", ["assetId"] = asset?.ToString("0x") }),
        ("first", "Int", first), ("after", "String", after));

    public static Request Transaction(TxId id) =>
        For(Query, "transaction", $"rawPayload status {{ {StatusReplies.Selection} }}", ("id", "TransactionId!", $"{id:0x}"));

    public static Request DryRun(Transaction transaction, bool checkInputs, ulong? gasPrice) => For(
        Query, "dryRun", $"status {{ {StatusReplies.DryRunSelection} }}",
        ("txs", "[HexString!]!", new JsonArray(Bytes(transaction))), ("utxoValidation", "Boolean", checkInputs),
        ("gasPrice", "U64", gasPrice is { } price ? Number(price) : null));

    /// <summary>Asks the node to fund a transaction. The first of the balances pays the fee.</summary>
    public static Request Assemble(
        Transaction draft, JsonArray balances, JsonObject excluded, uint blocks, bool hasPredicate, ulong reserveGas) => For(
        Query, "assembleTx", $"transaction {{ rawPayload }} status {{ {StatusReplies.DryRunSelection} }}",
        ("tx", "HexString!", Bytes(draft)), ("blockHorizon", "U32!", Number(blocks)),
        ("requiredBalances", "[RequiredBalance!]!", balances),
        ("feeAddressIndex", "U16!", Number(0)), ("excludeInput", "ExcludeInput", excluded),
        ("estimatePredicates", "Boolean", hasPredicate),
        ("reserveGas", "U64", Number(reserveGas)));

    public static Request Submit(Transaction transaction) =>
        For(Subscription, "submitAndAwaitStatus", StatusReplies.Selection, ("tx", "HexString!", Bytes(transaction)));

    public static Request StatusChange(TxId id) =>
        For(Subscription, "statusChange", StatusReplies.Selection, ("id", "TransactionId!", $"{id:0x}"));

    /// <summary>A block's cursor is its height, and a page starts after its cursor.</summary>
    public static Request Blocks(uint from, int first, bool withReceipts) => For(
        Query, "blocks", $"nodes {{ {BlockReplies.Selection(withReceipts)} }}",
        ("first", "Int", first), ("after", "String", from == 0 ? null : Number(from - 1)));

    private static JsonNode Bytes(Transaction transaction) => Hex(Canonical.Encode(transaction));
}
