using System.Collections.Immutable;
using System.Security.Cryptography;
using FuelCodegen.Merkle;

namespace FuelCodegen.Transactions.Tests;

public class BlockTests
{
    private static readonly Bytes32 Other = Bytes32.Parse(new string('7', 64));
    private static readonly byte[] Payload = [1, 2, 3];

    private static readonly Receipt.MessageOut Sent =
        new(default, default, 5, default, 3, new Bytes32(SHA256.HashData(Payload))) { Data = Payload };
    private static readonly ImmutableArray<Receipt> Succeeded = [Sent, new Receipt.ScriptResult(new ScriptExecutionResult.Success(), 9)];
    private static readonly ImmutableArray<Receipt> Reverted = [Sent, new Receipt.Revert(default, 1, 2, 3)];
    private static readonly ImmutableArray<Receipt>[] Receipts = [Succeeded, Reverted, []];

    private static readonly ImmutableArray<Transaction> Transactions =
    [
        Transfer with { ReceiptsRoot = Roots.OfReceipts(Succeeded) },
        Transfer with { ReceiptsRoot = Roots.OfReceipts(Reverted) },
        new Mint(default, default, default, 1, default, 2),
    ];

    private static readonly BlockHeader Header = Hashed(new(
        DaHeight: 4, 0, 0, TransactionsCount: 3, MessageReceiptCount: 1, Roots.OfTransactions(Transactions),
        Roots.OfMessages([MessageId.Compute(default, default, default, 5, Payload)]), default, default, Height: 0, new Tai64(100),
        default));

    private static readonly Block Block = new(Header, Transactions);

    [Fact]
    public void A_block_fails_the_commitment_that_it_breaks()
    {
        Assert.Null(Block.Check(0));
        Assert.Equal(BlockErrorKind.ApplicationHash, (Block with { Header = Header with { DaHeight = 5 } }).Check(0)?.Kind);
        Assert.Equal(BlockErrorKind.TransactionsCount, (Block with { Transactions = Transactions[1..] }).Check(0)?.Kind);
        Assert.Equal(BlockErrorKind.TransactionsRoot, (Block with { Transactions = [.. Transactions.Reverse()] }).Check(0)?.Kind);
        Assert.Equal(
            BlockErrorKind.TxIdCommitment, (Block with { Header = Hashed(Header with { TxIdCommitment = Other }) }).Check(0)?.Kind);
    }

    [Fact]
    public void The_root_covers_a_transaction_of_any_size()
    {
        Transaction[] transactions = [Transfer with { ScriptData = new byte[200_000] }, Transfer];

        Assert.Equal(
            BinaryMerkleTree.ComputeRoot(transactions.Select(each => new ReadOnlyMemory<byte>(Canonical.Encode(each)))),
            Roots.OfTransactions(transactions));
    }

    [Fact]
    public void Receipts_must_be_the_scripts_own_and_only_a_success_sends_messages()
    {
        BlockError? With(Receipt message) => Block.CheckReceipts([Succeeded.SetItem(0, message), Reverted, []]);

        Assert.Null(Block.CheckReceipts(Receipts));
        Assert.Contains("have the root", With(Sent with { Amount = 6 })?.Message);
        Assert.Contains("payload of receipt 0", With(Sent with { Data = new byte[] { 1, 2, 4 } })?.Message);
        Assert.Contains("lacks its payload", With(Sent with { Data = null })?.Message);
        Assert.Contains("only a script has", Block.CheckReceipts([Succeeded, Reverted, Reverted])?.Message);
        Assert.Contains("2 lists", Block.CheckReceipts([Succeeded, Reverted])?.Message);
        Assert.Equal(
            BlockErrorKind.MessageOutbox,
            (Block with { Header = Header with { MessageOutboxRoot = Other } }).CheckReceipts(Receipts)?.Kind);
    }

    [Fact]
    public void A_header_fails_the_link_that_it_breaks()
    {
        var child = Chain(2)[1];

        Assert.Null(child.CheckParent(Header));
        Assert.Equal(BlockErrorKind.Height, (child with { Height = 2 }).CheckParent(Header)?.Kind);
        Assert.Equal(BlockErrorKind.Height, Header.CheckParent(Header with { Height = uint.MaxValue })?.Kind);
        Assert.Equal(BlockErrorKind.DaHeight, (child with { DaHeight = 3 }).CheckParent(Header)?.Kind);
        Assert.Equal(BlockErrorKind.Time, (child with { Time = new Tai64(99) }).CheckParent(Header)?.Kind);
        Assert.Equal(BlockErrorKind.PrevRoot, (child with { PrevRoot = Other }).CheckParent(Header)?.Kind);
        Assert.Throws<ArgumentException>(() => ChainTip.At(Header).Append(Header));
    }

    [Fact]
    public void A_tip_knows_the_next_root_from_the_first_power_of_two_that_it_passes_and_keeps_it_when_stored()
    {
        var chain = Chain(40);
        var tip = ChainTip.At(chain[5]);

        foreach (var header in chain[6..])
        {
            Assert.Equal(header.Height > 8 ? header.PrevRoot : null, tip.NextPrevRoot);
            tip = Postcard.Decode<ChainTip>(Postcard.Encode(tip.Append(header)));
        }
    }

    [Fact]
    public void A_time_is_a_date_by_the_nodes_count_of_leap_seconds()
    {
        var time = new Tai64((1UL << 62) + 10 + 1_700_000_000);

        Assert.Equal(DateTimeOffset.FromUnixTimeSeconds(1_700_000_000), time.ToDateTimeOffset());
        Assert.Equal(time, Tai64.From(time.ToDateTimeOffset().ToOffset(TimeSpan.FromHours(2)).AddMilliseconds(999)));
        Assert.Equal(("2023-11-14 22:13:20Z", "7"), (time.ToString(), new Tai64(7).ToString()));
        Assert.Throws<OverflowException>(() => new Tai64(ulong.MaxValue).ToDateTimeOffset());
    }

    private static BlockHeader Hashed(BlockHeader header) => header with { ApplicationHash = header.ComputeApplicationHash() };

    private static List<BlockHeader> Chain(int length)
    {
        List<BlockHeader> chain = [Header];
        var ids = new BinaryRootBuilder();
        while (chain.Count < length)
        {
            ids.Append(chain[^1].ComputeId().AsSpan());
            chain.Add(Header with { Height = (uint)chain.Count, PrevRoot = ids.Root });
        }

        return chain;
    }
}
