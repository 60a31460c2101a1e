using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using FuelCodegen.LoopbackNode;
using FuelCodegen.Node;
using FuelCodegen.Transactions;

namespace FuelCodegen.Fuzz;

/// <summary>The node client's readers. Whatever a node replies gives a value or a <see cref="NodeException"/>.</summary>
internal static class NodeTarget
{
    private static readonly ConsensusParameters Chain = ConsensusParameters.Mainnet;
    private static readonly byte[] Parameters = Reply("chain", Shapes.Of(new { consensusParameters = Shapes.Parameters(Chain) }));

    public static Target Replies => new("node", ReplySeeds, input =>
    {
        Ask(node => node.GetParametersAsync(), input);
        Ask(node => node.GetTransactionAsync(Seeds.Script.ComputeId(Chain.ChainId)), Parameters, input);
        Ask(node => node.ReadBlocksAsync(4, to: 4, withReceipts: true).CountAsync().AsTask(), Parameters, input);
        Ask(node => node.ReadCoinsAsync(default).CountAsync().AsTask(), input);
        Ask(node => node.TransferAsync(new PredicateAccount([1, 2, 3]), default, 1), Parameters, input);
    });

    private static byte[] Reply(string field, JsonNode value) =>
        Encoding.UTF8.GetBytes(new JsonObject { ["data"] = new JsonObject { [field] = value } }.ToJsonString());

    private static IEnumerable<byte[]> ReplySeeds()
    {
        var block = SerdeTargets.Block;
        var status = Shapes.Status(SerdeTargets.Receipts, 1, 2, block.Header);
        var page = new[] { Shapes.Block(block, new BlockConsensus.PoA(default), block.Transactions.Select(_ => status)) };
        var coins =
            new[] { Shapes.Of(new { utxoId = default(UtxoId), owner = default(Address), amount = 1, assetId = default(AssetId) }) };
        (coins[0]["blockCreated"], coins[0]["txCreatedIdx"]) = ("2", "3");
        var funded = TransactionBuilder.ForScript().AddPayment(default, 1, Chain.BaseAssetId)
            .AddPredicateCoin(default, 9, Chain.BaseAssetId, [1, 2, 3]).AddChange(Address.OfPredicate([1, 2, 3]), Chain.BaseAssetId)
            .WithMaxFee(1).Build();
        return
        [
            Parameters,
            Reply("transaction", Shapes.Transaction(Seeds.Script, status)),
            Reply("blocks", Shapes.Of(new { nodes = page })),
            Reply("coins", Shapes.Of(new { pageInfo = Shapes.Of(new { hasNextPage = true, endCursor = "1" }), nodes = coins })),
            Reply("assembleTx", Shapes.Of(new { transaction = Shapes.Transaction(funded, null), status = Shapes.Status([], 1, 2, null) })),
            Encoding.UTF8.GetBytes(Shapes.Errors("Query is too complex.").ToJsonString()),
        ];
    }

    private static void Ask(Func<FuelNode, Task> ask, params byte[][] replies)
    {
        using var http = new HttpClient(new Replay(new(replies))) { BaseAddress = new Uri("http://localhost") };
        try
        {
            ask(new FuelNode(http, new() { Retries = 0, PollInterval = TimeSpan.FromTicks(1) })).GetAwaiter().GetResult();
        }
        catch (NodeException error)
        {
            Target.Require(!error.Message.Any(char.IsControl), "no control character reaches the terminal");
        }
    }

    /// <summary>Gives its replies in turn, in this process, and then refuses.</summary>
    private sealed class Replay(Queue<byte[]> replies) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(replies.TryDequeue(out byte[]? reply)
                ? new HttpResponseMessage { Content = new ByteArrayContent(reply) }
                : new HttpResponseMessage(HttpStatusCode.BadRequest));
    }
}
