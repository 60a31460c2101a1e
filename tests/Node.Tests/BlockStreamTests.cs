using FuelCodegen.Conformance;

namespace FuelCodegen.Node.Tests;

public class BlockStreamTests : NodeTest
{
    private static readonly string Other = $"0x{new string('5', 64)}";

    [Fact]
    public async Task A_stream_pages_from_a_height_follows_the_tip_and_ends_when_cancelled()
    {
        Grow(25);
        using var stop = new CancellationTokenSource();
        List<uint> heights = [];

        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
        {
            await foreach (var block in Node.ReadBlocksAsync(from: 3, cancellationToken: stop.Token))
            {
                heights.Add(block.Header.Height);
                _ = block.Header.Height switch
                {
                    25 => UntilAsync(() => Server.RequestsFor("blocks").Count > 4).ContinueWith(_ => Grow(2), TaskScheduler.Default),
                    27 => stop.CancelAsync(),
                    _ => Task.CompletedTask,
                };
            }
        });

        Assert.Equal(Enumerable.Range(3, 25).Select(height => (uint)height), heights);
    }

    [Fact]
    public async Task A_full_page_has_receipts_and_signatures_and_fits_the_default_complexity()
    {
        await PayAsync();
        Grow(8);

        var blocks = await Server.Connect(Quick with { Producer = FakeChain.Producer.Address })
            .ReadBlocksAsync(0, to: 9, withReceipts: true).ToListAsync();

        Assert.Equal(10, (int)Assert.Single(Server.RequestsFor("blocks")).Variables["first"]!);
        Assert.Equal("Block 1 of 1970-01-01 00:00:01Z, transactions 2", blocks[1].ToString());
        Assert.IsType<BlockConsensus.Genesis>(blocks[0].Consensus);
        Assert.Equal([2, 0], blocks[1].Results.Select(result => result.Receipts.Length));
        Assert.Equal(blocks[1].Transactions[0].ComputeId(9889), blocks[1].Results[0].Id);
    }

    [Fact]
    public async Task A_stored_tip_resumes_the_stream_and_exposes_another_history()
    {
        Grow(7);
        var last = await Node.ReadBlocksAsync(0, to: 5).LastAsync();
        var tip = Postcard.Decode<ChainTip>(Postcard.Encode(last.Tip));
        Assert.Equal([6, 7], await Node.ReadBlocksAsync(tip, to: 7).Select(block => block.Header.Height).ToListAsync());

        var fork = new FakeChain { GasPrice = 1 };
        Enumerable.Range(0, 7).ToList().ForEach(_ => fork.Produce());
        Chain.Blocks[6] = fork.Blocks[6];

        Assert.Contains(
            "previous root", (await FailsAsync(NodeErrorKind.BadBlock, Node.ReadBlocksAsync(tip).FirstAsync().AsTask())).Message);
    }

    [Fact]
    public async Task Every_forgery_is_refused_after_the_sound_blocks_before_it()
    {
        await PayAsync();
        Grow(1);
        var honest = Chain.Blocks[1];
        var node = Server.Connect(Quick with { Producer = FakeChain.Producer.Address });
        (Action<JsonNode> Forge, string Message)[] forgeries =
        [
            (block => block["header"]!["id"] = Other, "states the id"),
            (block => block["header"]!["time"] = "7", "states the id"),
            (block => block["header"]!["daHeight"] = "7", "application hash"),
            (block => block["header"] = Chain.Blocks[2]["header"]!.DeepClone(), "block 2 in place of block 1"),
            (block => block["transactions"]!.AsArray().RemoveAt(0), "count of transactions"),
            (block => block["transactions"]![1] = Chain.Blocks[2]["transactions"]![0]!.DeepClone(), "transactions root"),
            (block => block["consensus"] = Chain.Blocks[2]["consensus"]!.DeepClone(), "not signed by the producer"),
            (block => block["consensus"] = Chain.Blocks[0]["consensus"]!.DeepClone(), "not signed by the producer"),
            (block => Status(block)["receipts"]![0]!["val"] = "2", "receipts have the root"),
            (block => Status(block)["blockHeight"] = "2", "disagrees"),
            (block => (Status(block)["__typename"], Status(block)["reason"]) = ("FailureStatus", "Revert(0)"), "disagrees"),
        ];

        foreach (var (forge, message) in forgeries)
        {
            forge(Chain.Blocks[1] = honest.DeepClone().AsObject());
            await using var blocks = node.ReadBlocksAsync(0, withReceipts: true).GetAsyncEnumerator();

            Assert.True(await blocks.MoveNextAsync());
            Assert.Contains(message, (await FailsAsync(NodeErrorKind.BadBlock, blocks.MoveNextAsync().AsTask())).Message);
        }
    }

    [Fact]
    public async Task A_newer_seal_does_no_harm_and_a_newer_receipt_is_not_passed_off_as_checked()
    {
        await PayAsync();
        Tamper("blocks", page =>
        {
            page["nodes"]![0]!["consensus"] = new JsonObject { ["__typename"] = "PoSConsensus" };
            page["nodes"]![0]!["transactions"]![0]!["status"]?["receipts"]!.AsArray().Add(new JsonObject { ["receiptType"] = "TELEPORT" });
        });

        Assert.Null((await Node.ReadBlocksAsync(1).FirstAsync()).Consensus);
        Assert.Contains("TELEPORT",
            (await FailsAsync(NodeErrorKind.BadBlock, Node.ReadBlocksAsync(1, withReceipts: true).FirstAsync().AsTask())).Message);
    }

    [Fact]
    public async Task Statuses_that_lag_behind_their_block_are_asked_for_again_with_its_height_required()
    {
        Grow(1);
        int lagging = 2;
        Tamper("blocks", page => page["nodes"]![0]!["transactions"]![0]!.AsObject().Remove(lagging-- > 0 ? "status" : ""));

        Assert.Single((await Node.ReadBlocksAsync(1, withReceipts: true).FirstAsync()).Results);
        Assert.Equal(
            [null, 1, 1], Server.RequestsFor("blocks").Select(request => (int?)request.Body["extensions"]?["required_fuel_block_height"]));

        lagging = int.MaxValue;
        await FailsAsync(NodeErrorKind.Lagging, Node.ReadBlocksAsync(1, withReceipts: true).FirstAsync().AsTask());
    }

    [Fact]
    public async Task A_page_that_is_too_large_is_halved()
    {
        Grow(9);

        Assert.Equal(10, await Server.Connect(Quick with { MaxReplyBytes = 8000 }).ReadBlocksAsync(0, to: 9).CountAsync());
        Assert.Equal([10, 5], Server.RequestsFor("blocks").Take(2).Select(request => (int)request.Variables["first"]!));
    }

    [VectorFact("third-party/node")]
    public async Task A_page_that_is_too_complex_is_halved()
    {
        Grow(5);
        Server.MaxComplexity = 20_000;

        Assert.Equal(6, await Node.ReadBlocksAsync(0, to: 5).CountAsync());
        Assert.Equal([6, 3, 1, 1, 1, 1, 1, 1], Server.RequestsFor("blocks").Select(request => (int)request.Variables["first"]!));
    }

    [Fact]
    public async Task A_node_that_lacks_the_first_block_says_where_it_starts()
    {
        Grow(3);
        Chain.Blocks.RemoveRange(0, 2);

        Assert.Contains("block 2 in place of block 0",
            (await FailsAsync(NodeErrorKind.BadBlock, Node.ReadBlocksAsync(0).FirstAsync().AsTask())).Message);
    }

    private static JsonNode Status(JsonNode block) => block["transactions"]![0]!["status"]!;

    private void Grow(int blocks) => Enumerable.Range(0, blocks).ToList().ForEach(_ => Chain.Produce());

    private Task<TransactionResult> PayAsync()
    {
        Chain.Give(Address, Plenty);
        return Node.TransferAsync(Alice, Bob, 5);
    }
}
