using System.Text.Json;
using System.Text.Json.Nodes;
using FuelCodegen.GasPrice;
using FuelCodegen.LoopbackNode;
using FuelCodegen.Node;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

/// <summary>Serves vectors and recorded replies from the loopback node, and reads them with the client.</summary>
public sealed class NodeVectors : IAsyncLifetime
{
    private const string Replies = "third-party/node/replies";
    private const string Mainnet = "third-party/mainnet-parameters";

    private static readonly Transaction Any = new Mint(default, default, default, 0, default, 0);

    private NodeServer Server { get; } = new(
        Vectors.Folder is not null && Vectors.PathOf("third-party/node/schema.graphql") is var path && File.Exists(path) ? path : null);

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => Server.DisposeAsync().AsTask();

    [VectorFact]
    public Task A_nodes_receipts_give_their_canonical_bytes_and_what_those_leave_out() =>
        Task.Run(() => Vectors.Each("node-receipts.jsonl", CheckReceipts));

    [VectorFact(Replies)]
    public async Task Recorded_transactions_have_their_ids_and_the_receipts_of_their_roots()
    {
        var recorded = Recorded().Where(reply => reply["rawPayload"] is not null).ToList();
        Assert.NotEmpty(recorded);
        foreach (var reply in recorded)
        {
            // Their owners selected other fields than the client does.
            var status = reply["status"]!;
            status["__typename"] ??= "SuccessStatus";
            status["blockHeight"] ??= status["block"]?["height"]?.DeepClone() ?? "0";
            var id = TxId.Parse((string)(reply["id"] ?? status["transactionId"])!);
            Server.Chain.Parameters = ConsensusParameters.Mainnet with { ChainId = (bool?)reply["isMint"] == true ? 9889ul : 0 };
            Server.Chain.Executed[id] = reply;

            var found = await Server.Connect().GetTransactionAsync(id);
            var result = Assert.IsType<TransactionStatus.Included>(found?.Status).Result;

            Assert.Equal((string?)status["totalFee"], $"{result.TotalFee}");
            Assert.InRange(result.Time!.Value.ToDateTimeOffset().Year, 2024, 2100);
            Assert.Equal((found.Transaction as Script)?.ReceiptsRoot ?? Roots.OfReceipts([]), Roots.OfReceipts(result.Receipts));
        }
    }

    [VectorFact(Replies)]
    public async Task The_recorded_chains_parameters_are_read()
    {
        var chains = Recorded().Select(reply => reply["consensusParameters"]).OfType<JsonObject>().ToList();
        Assert.NotEmpty(chains);
        foreach (var recorded in chains)
        {
            // The recording lacks these two.
            (recorded["privilegedAddress"], recorded["blockGasLimit"]) = ($"{default(Address):0x}", "1");
            Server.Edit = (_, reply) => reply["data"]!["chain"]!["consensusParameters"] = recorded.DeepClone();

            var parameters = await Server.Connect().GetParametersAsync();

            Assert.Equal((string?)recorded["feeParams"]!["gasPriceFactor"], $"{parameters.GasPriceFactor}");
            Assert.Equal((string?)recorded["gasCosts"]!["stateRoot"]!["base"], $"{parameters.GasCosts.StateRoot.For(0)}");
        }
    }

    // The recording is too large to keep its transactions, so the client reads it as far as their count.
    [VectorFact(Replies)]
    public async Task The_recorded_mainnet_header_gives_its_real_id_and_recovers_to_mainnets_signer()
    {
        var recorded = Recorded().Single(reply => reply["consensus"] is not null);
        var fields = JsonSerializer.SerializeToElement(recorded["header"]);
        var header = BlockVectors.HeaderFrom(fields);
        var config = JsonNode.Parse(File.ReadAllText(Vectors.PathOf($"{Mainnet}/chain_config.json")))!;

        Assert.Null(header.CheckHash());
        Assert.Equal(fields.Bytes("id"), header.ComputeId().ToArray());
        Assert.Equal(
            Address.Parse((string)config["consensus"]!["PoAV2"]!["genesis_signing_key"]!),
            header.RecoverSigner(Signature.Parse((string)recorded["consensus"]!["signature"]!)));

        recorded["transactions"] = new JsonArray();
        Server.Chain.Blocks.Add(recorded);
        var error = await Assert.ThrowsAsync<NodeException>(
            async () => await Server.Connect().ReadBlocksAsync(header.Height).FirstAsync());
        Assert.Contains($"states the count of transactions {header.TransactionsCount}, but it should be 0", error.Message);
    }

    [VectorFact(Mainnet)]
    public async Task Mainnet_blocks_go_through_ChainStore_and_give_the_gas_price_service_its_figures()
    {
        var rows = Vectors.Rows("third-party/blocks.jsonl")
            .Where(row => row.Text("network") == "mainnet" && row.Optional("blockPostcard") is not null);
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var block = Postcard.Decode<Block>(row.Bytes("blockPostcard"));
            var (height, mint) = (block.Header.Height, (Mint)block.Transactions[^1]);
            var chain = Server.Chain.Parameters = ConsensusParameters.Load(
                Vectors.PathOf($"{Mainnet}/version-{block.Header.ConsensusParametersVersion}.json"));
            Server.Chain.Blocks[0] = Shapes.Block(
                block, new BlockConsensus.PoA(default), block.Transactions.Select(_ => default(JsonObject)));
            using var output = new StringWriter();

            Assert.Equal(0, await ChainStore.App.RunAsync(["--node", $"{Server.Url}", "--from", $"{height}"], output, output));
            Assert.Contains($"transactions {row.List("transactionIds").Length} (node block {height} ", output.ToString());
            Assert.Contains($"holds {mint.MintAmount} of", output.ToString());

            ulong bytes = (ulong)row.Bytes("blockPostcard").Length;
            ulong used = Math.Min(mint.MintAmount * chain.GasPriceFactor / mint.GasPrice, chain.BlockGasLimit!.Value);
            Assert.Equal(
                new BlockFigures(height, used, chain.BlockGasLimit.Value, bytes, mint.MintAmount * 1_000_000_000, mint.GasPrice),
                await new NodeBlockSource(Server.Connect()).GetBlockAsync(height, default));
        }
    }

    private static IEnumerable<JsonObject> Recorded() =>
        Directory.GetFiles(Vectors.PathOf(Replies), "*.json").Select(file => JsonNode.Parse(File.ReadAllText(file))!.AsObject());

    private static ReadOnlyMemory<byte>? PayloadOf(Receipt receipt) =>
        (receipt as Receipt.ReturnData)?.Data ?? (receipt as Receipt.LogData)?.Data ?? (receipt as Receipt.MessageOut)?.Data;

    private void CheckReceipts(JsonElement row)
    {
        if (row.Text("kind") == "root")
        {
            Assert.Equal(row.Bytes("root"), Roots.OfReceipts(ServeReceipts(row.List("nodes"))).ToArray());
            return;
        }

        var served = row.GetProperty("node");
        var receipt = Assert.Single(ServeReceipts([served]));
        var panic = receipt as Receipt.Panic;

        Assert.Equal(row.Bytes("hex"), Canonical.Encode(receipt));
        Assert.Equal(served.Optional("data")?.Bytes(), PayloadOf(receipt)?.ToArray());
        Assert.Equal(served.Optional("reason")?.Number<ulong>() >> 56, (ulong?)panic?.Reason);
        Assert.Equal(served.Optional("contractId")?.Bytes(), panic?.ContractId?.ToArray());
    }

    private Receipt[] ServeReceipts(JsonElement[] receipts)
    {
        var status = Shapes.Of(new { __typename = "SuccessStatus", blockHeight = 1, time = 1, totalGas = 0, totalFee = 0 });
        status["receipts"] = JsonNode.Parse(JsonSerializer.Serialize(receipts));
        var id = Any.ComputeId(Server.Chain.Parameters.ChainId);
        Server.Chain.Executed[id] = Shapes.Transaction(Any, status);
        var found = Server.Connect().GetTransactionAsync(id).GetAwaiter().GetResult();
        return [.. Assert.IsType<TransactionStatus.Included>(found?.Status).Result.Receipts];
    }
}
