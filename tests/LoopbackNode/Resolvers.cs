using System.Numerics;
using System.Runtime.CompilerServices;
using static FuelCodegen.LoopbackNode.FakeChain;

namespace FuelCodegen.LoopbackNode;

/// <summary>The root fields that the client uses.</summary>
internal static class Resolvers
{
    public static T Number<T>(this JsonNode json, string name)
        where T : INumber<T> => T.Parse(json[name]!.ToString(), null);

    public static byte[] Bytes(this JsonNode json, string name) => Convert.FromHexString(((string)json[name]!).AsSpan(2));

    public static Transaction Transaction(this JsonNode json, string name) => Canonical.Decode<Transaction>(json.Bytes(name));

    public static JsonNode? Query(FakeChain chain, string field, JsonObject arguments) => field switch
    {
        "chain" => Shapes.Of(
            new { latestBlock = Shapes.Of(new { height = chain.Height }), consensusParameters = Shapes.Parameters(chain.Parameters) }),
        "consensusParameters" => Shapes.Parameters(chain.Parameters),
        "estimateGasPrice" => EstimateGasPrice(chain, arguments),
        "balance" =>
            Shapes.Of(new { amountU128 = chain.BalanceOf(new(arguments.Bytes("owner")), new AssetId(arguments.Bytes("assetId"))) }),
        "balances" => Balances(chain, new(arguments["filter"]!.Bytes("owner")), arguments),
        "coins" => Coins(chain, arguments["filter"]!, arguments),
        "transaction" => Find(chain, new TxId(arguments.Bytes("id"))),
        "blocks" => Page(chain.Blocks.Select(block => (block.Number<uint>("height"), block)), arguments),
        "dryRun" => DryRun(chain, arguments),
        "assembleTx" => Assemble(chain, arguments),
        _ => throw new NotSupportedException($"There is no resolver for {field}."),
    };

    /// <summary>The current status, then each change, up to a final one. An unknown id gives silence.</summary>
    public static async IAsyncEnumerable<JsonNode> SubscribeAsync(
        FakeChain chain, string field, JsonObject arguments, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        TxId id;
        bool isPooled;
        lock (chain.Gate)
        {
            id = field == "statusChange" ? new TxId(arguments.Bytes("id")) : chain.Submit(arguments.Transaction("tx"));
            isPooled = field != "statusChange" || chain.Pool.ContainsKey(id);
        }

        if (isPooled)
        {
            yield return Submitted();
        }

        JsonNode? final;
        while ((final = FinalStatus(chain, id)) is null)
        {
            await Task.Delay(5, cancellationToken);
        }

        yield return final;
    }

    private static JsonObject Submitted() => Shapes.Of(new { __typename = "SubmittedStatus", time = 1UL << 62 });

    private static JsonNode? FinalStatus(FakeChain chain, TxId id)
    {
        lock (chain.Gate)
        {
            return chain.Dropped.TryGetValue(id, out string? reason)
                ? Shapes.Of(new { __typename = "SqueezedOutStatus", reason })
                : chain.Executed.GetValueOrDefault(id)?["status"]?.DeepClone();
        }
    }

    private static JsonNode? Find(FakeChain chain, TxId id) =>
        chain.Pool.TryGetValue(id, out var pooled)
            ? Shapes.Transaction(pooled, Submitted())
            : chain.Executed.GetValueOrDefault(id)?.DeepClone();

    private static JsonObject EstimateGasPrice(FakeChain chain, JsonObject arguments)
    {
        Require(arguments["blockHorizon"] is not null, "Invalid block horizon");
        return Shapes.Of(new { gasPrice = chain.GasPrice + arguments.Number<uint>("blockHorizon") });
    }

    private static JsonObject Balances(FakeChain chain, Address owner, JsonObject arguments) => Page(
        chain.Coins.Values.Where(coin => coin.Owner == owner).Select(coin => coin.AssetId).Distinct()
            .Select(assetId => (assetId, Shapes.Of(new { assetId, amountU128 = chain.BalanceOf(owner, assetId) }))),
        arguments);

    private static JsonObject Coins(FakeChain chain, JsonNode filter, JsonObject arguments) => Page(
        chain.Coins.Values
            .Where(coin => coin.Owner == new Address(filter.Bytes("owner")))
            .Where(coin => filter["assetId"] is null || coin.AssetId == new AssetId(filter.Bytes("assetId")))
            .Select(coin => ($"{coin.UtxoId:0x}", Shapes.Of(new
            {
                utxoId = coin.UtxoId,
                owner = coin.Owner,
                amount = coin.Amount,
                assetId = coin.AssetId,
                blockCreated = coin.TxPointer.BlockHeight,
                txCreatedIdx = coin.TxPointer.TxIndex,
            }))),
        arguments);

    private static JsonObject Page<TCursor>(IEnumerable<(TCursor Cursor, JsonObject Item)> all, JsonObject arguments)
        where TCursor : IParsable<TCursor>, IComparable<TCursor>
    {
        Require(arguments["first"] is not null && arguments["last"] is null && arguments["before"] is null,
            "Only `first`, with or without `after`, is served");
        int first = arguments.Number<int>("first");
        var rest = all.Where(
            entry => arguments["after"] is not { } after || entry.Cursor.CompareTo(TCursor.Parse((string)after!, null)) > 0)
            .OrderBy(entry => entry.Cursor).ToList();
        string? endCursor = rest.Take(first).Select(entry => entry.Cursor.ToString()).LastOrDefault();
        var pageInfo = Shapes.Of(new { hasNextPage = rest.Count > first, endCursor });
        return Shapes.Of(new { pageInfo, nodes = rest.Take(first).Select(entry => entry.Item.DeepClone().AsObject()) });
    }

    private static JsonArray DryRun(FakeChain chain, JsonObject arguments) =>
        new([.. arguments["txs"]!.AsArray().Select(hex => new JsonObject
    {
        ["status"] = chain.DryRun(
            Canonical.Decode<Transaction>(Convert.FromHexString(((string)hex!).AsSpan(2))),
            (bool?)arguments["utxoValidation"] ?? true,
            arguments["gasPrice"] is null ? chain.GasPrice : arguments.Number<ulong>("gasPrice")),
    })]);

    private static JsonObject Assemble(FakeChain chain, JsonObject arguments)
    {
        var (funded, status) = new Assembler(chain, arguments).Assemble();
        return Shapes.Of(new { transaction = Shapes.Transaction(funded, status: null), status, gasPrice = chain.GasPrice });
    }
}
