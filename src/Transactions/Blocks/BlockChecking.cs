using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace FuelCodegen.Transactions;

/// <summary>
/// Checks what a header commits to. Each check gives null, or the first difference. None runs or validates a transaction.
/// </summary>
public static class BlockChecking
{
    /// <summary>Checks the application hash, through which the id covers the header's other fields.</summary>
    public static BlockError? CheckHash(this BlockHeader header) =>
        BlockError.Unless(
            BlockErrorKind.ApplicationHash, header, "application hash", header.ApplicationHash, header.ComputeApplicationHash());

    /// <summary>Checks the application hash, and that the transactions are the header's, to the byte.</summary>
    /// <param name="block">The block.</param>
    /// <param name="chainId">Its chain. Only a V2 header, which commits to the transactions' ids too, depends on it.</param>
    public static BlockError? Check(this Block block, ulong chainId)
    {
        var (header, transactions) = (block.Header, block.Transactions.OrEmpty());
        return header.CheckHash()
            ?? BlockError.Unless(
                BlockErrorKind.TransactionsCount, header, "count of transactions", header.TransactionsCount, transactions.Length)
            ?? BlockError.Unless(
                BlockErrorKind.TransactionsRoot, header, "transactions root", header.TransactionsRoot, Roots.OfTransactions(transactions))
            ?? (header.TxIdCommitment is { } stated
                ? BlockError.Unless(BlockErrorKind.TxIdCommitment, header, "hash of transaction ids", stated, HashIds(block, chainId))
                : null);
    }

    /// <summary>Checks each transaction's receipts against its receipts root, payloads against digests, and the messages sent.</summary>
    /// <param name="block">A block that passes <see cref="Check"/>.</param>
    /// <param name="receipts">
    /// A list for each transaction, empty for all but scripts. A message with a payload needs its <c>Data</c>.
    /// </param>
    public static BlockError? CheckReceipts(this Block block, IReadOnlyList<ImmutableArray<Receipt>> receipts)
    {
        var (header, transactions) = (block.Header, block.Transactions.OrEmpty());
        if (receipts.Count != transactions.Length)
        {
            return new(BlockErrorKind.Receipts,
                $"Block {header.Height} has {transactions.Length} transactions, and {receipts.Count} lists of receipts.");
        }

        List<MessageId> sent = [];
        foreach (var (index, transaction) in transactions.Index())
        {
            var own = receipts[index].OrEmpty();
            if ((FindMismatch(transaction, own) ?? AddMessages(own, sent)) is { } problem)
            {
                return new(BlockErrorKind.Receipts, $"In transaction {index} of block {header.Height}, {problem}.");
            }
        }

        return header.CheckMessages(sent);
    }

    /// <summary>Checks the count and the root of the messages that a block sent to the base layer.</summary>
    /// <param name="header">The block's header.</param>
    /// <param name="sent">The ids, in order, without those of transactions that failed.</param>
    public static BlockError? CheckMessages(this BlockHeader header, IReadOnlyCollection<MessageId> sent) =>
        BlockError.Unless(BlockErrorKind.MessageOutbox, header, "count of messages", header.MessageReceiptCount, (uint)sent.Count)
        ?? BlockError.Unless(BlockErrorKind.MessageOutbox, header, "outbox root", header.MessageOutboxRoot, Roots.OfMessages(sent));

    /// <summary>Checks that a header can follow another, as far as the two alone can tell: see <see cref="ChainTip"/>.</summary>
    public static BlockError? CheckParent(this BlockHeader header, BlockHeader parent) => ChainTip.At(parent).CheckNext(header);

    private static Bytes32 HashIds(Block block, ulong chainId) =>
        Sha256.Of(MemoryMarshal.AsBytes(block.ToStored(chainId).TransactionIds.AsSpan()));

    private static string? FindMismatch(Transaction transaction, ImmutableArray<Receipt> receipts) => transaction switch
    {
        not Script => receipts.IsEmpty ? null : "there are receipts, which only a script has",
        Script script when Roots.OfReceipts(receipts) is var root && root != script.ReceiptsRoot =>
            $"the receipts have the root {root}, not {script.ReceiptsRoot}",
        _ => receipts.Index().Where(each => !each.Item.HasTruePayload())
            .Select(each => $"the payload of receipt {each.Index} does not have its length and digest")
            .FirstOrDefault(),
    };

    private static string? AddMessages(ImmutableArray<Receipt> receipts, List<MessageId> sent)
    {
        if (receipts.Any(receipt => receipt is Receipt.Revert or Receipt.Panic))
        {
            return null;
        }

        foreach (var message in receipts.OfType<Receipt.MessageOut>())
        {
            if (message is { Data: null, Len: > 0 })
            {
                return "a message lacks its payload, which its id is computed from";
            }

            sent.Add(MessageId.Compute(
                message.Sender, message.Recipient, message.Nonce, message.Amount, message.Data.GetValueOrDefault().Span));
        }

        return null;
    }

    private static bool HasTruePayload(this Receipt receipt) => receipt switch
    {
        Receipt.ReturnData { Data: { } data } returned => Is(data, returned.Len, returned.Digest),
        Receipt.LogData { Data: { } data } logged => Is(data, logged.Len, logged.Digest),
        Receipt.MessageOut { Data: { } data } message => Is(data, message.Len, message.Digest),
        _ => true,
    };

    private static bool Is(ReadOnlyMemory<byte> data, ulong length, Bytes32 digest) =>
        (ulong)data.Length == length && Sha256.Of(data.Span) == digest;
}
