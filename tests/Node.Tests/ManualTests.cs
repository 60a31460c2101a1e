using Auctions;
using FuelCodegen.Contracts;

namespace FuelCodegen.Node.Tests;

/// <summary>The code of docs/node.md and docs/blocks.md, with a contract that is generated from its ABI.</summary>
public class ManualTests : NodeTest
{
    [Fact]
    public async Task The_clients_first_page_runs()
    {
        using var key = PrivateKey.Parse(new string('2', 64));
        using var output = new StringWriter();
        var (url, recipient, asset, auction) = (Server.Url, Bob, Token, new Auction(ContractId.Parse(new string('a', 64))));
        var logged = new Auction.BidEvent(LotId: 7, key.Address, Amount: 500);
        Chain.Give(key.Address, Plenty);
        Chain.Give(key.Address, 600, Token);
        Chain.Vm = _ => MadeUpReceipts.Accepted(auction.Bid(7, key.Address).WithCoins(500, asset), logged, nextBid: 550);

        using var http = new HttpClient { BaseAddress = url };      // with or without /v1/graphql; there is no default
        var node = new FuelNode(http);

        await node.TransferAsync(key, recipient, amount: 250);      // funds, checks, signs, submits and waits

        var bid = auction.Bid(lotId: 7, key.Address).WithCoins(500, asset);
        ulong preview = await node.ReadAsync(bid);                  // a dry run: no key, no coins
        var (nextBid, transaction) = await node.CallAsync(bid, key);

        await foreach (var block in node.ReadBlocksAsync(from: 1, to: 2))
        {
            output.WriteLine(block);
        }

        Assert.Equal((550ul, 550ul), (preview, nextBid));
        Assert.Equal((250ul, 100ul), (Chain.BalanceOf(Bob), Chain.BalanceOf(key.Address, Token)));
        Assert.Equal([logged], auction.ReadLogs<Auction.BidEvent>(transaction.Receipts).ToList());
        Assert.EndsWith("Block 2 of 1970-01-01 00:00:02Z, transactions 2", output.ToString().TrimEnd());
    }

    [Fact]
    public async Task The_page_on_blocks_runs()
    {
        Chain.Produce();
        var blocks = await Node.ReadBlocksAsync(from: 0, to: 1).ToListAsync();
        var (bytes, chainId) = (Postcard.Encode(blocks[1].Block), Chain.Parameters.ChainId);
        var (parent, first, next) = (blocks[0].Header, blocks[0].Header, blocks[1].Header);

        Block block = Postcard.Decode<Block>(bytes);
        BlockId id = block.Header.ComputeId();
        DateTimeOffset when = block.Header.Time.ToDateTimeOffset();
        BlockError? error = block.Check(chainId) ?? block.Header.CheckParent(parent);

        var tip = ChainTip.At(first);
        tip = tip.Append(next); // throws unless tip.CheckNext(next) is null
        byte[] stored = Postcard.Encode(tip);

        Assert.Null(error);
        Assert.Equal(((string?)Chain.Blocks[1]["header"]!["id"], DateTimeOffset.UnixEpoch.AddSeconds(1)), ($"{id:0x}", when));
        Assert.Equal(blocks[1].Tip, Postcard.Decode<ChainTip>(stored));
    }
}
