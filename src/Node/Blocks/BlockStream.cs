using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Node;

/// <summary>One pass over a chain's blocks. It holds one page and the tip, however many blocks go by.</summary>
internal sealed class BlockStream(Connection connection, bool withReceipts, ulong chainId)
{
    // Ten blocks with their receipts fit a node's default limit of complexity.
    private readonly Pager _pager = new(connection, largest: 10);
    private readonly NodeOptions _options = connection.Options;

    public async IAsyncEnumerable<NodeBlock> ReadAsync(
        long next, uint last, ChainTip? tip, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        while (next <= last)
        {
            var page = await NextPageAsync((uint)next, last - next + 1, cancellationToken).ConfigureAwait(false);
            foreach (var stated in page)
            {
                cancellationToken.ThrowIfCancellationRequested();
                var block = Check(stated, (uint)next++, tip);
                tip = block.Tip;
                yield return block;
            }
        }
    }

    private static bool HasResults(StatedBlock block) => block.Statuses.All(status => status is TransactionStatus.Included);

    private static string? FindBadReceipts(Block block, ImmutableArray<TransactionResult> results)
    {
        uint height = block.Header.Height;
        if (results.SelectMany(result => result.UnknownReceipts).FirstOrDefault() is { } type)
        {
            return $"Block {height} has a receipt of the unknown type {NodeWords.Quote(type)}, so its receipts cannot be checked.";
        }

        return results.FirstOrDefault(result => !AgreesWithReceipts(result) || result.BlockHeight != height) is { } odd
            ? $"In block {height}, the status of transaction {odd.Id:0x} disagrees with its receipts or its block."
            : block.CheckReceipts([.. results.Select(result => result.Receipts)])?.Message;
    }

    private static bool AgreesWithReceipts(TransactionResult result) =>
        result.Receipts.Any(receipt => receipt is Receipt.Revert or Receipt.Panic) == (result.FailureReason is not null);

    /// <summary>At least one block, once there is one.</summary>
    private async Task<List<StatedBlock>> NextPageAsync(uint from, long wanted, CancellationToken cancellationToken)
    {
        int failures = 0;
        while (true)
        {
            var page = await _pager.PageAsync(
                wanted,
                size => Requests.Blocks(from, size, withReceipts) with { RequiredHeight = failures == 0 ? 0 : from },
                reply => reply["nodes"].List(block => BlockReplies.Read(block, withReceipts, chainId)),
                cancellationToken).ConfigureAwait(false);

            // A node stores statuses after their block, so near the tip they may be missing.
            List<StatedBlock> whole = [.. page.Take(int.CreateSaturating(wanted)).TakeWhile(HasResults)];
            if (whole.Count > 0)
            {
                return whole;
            }

            if (!page.IsEmpty && ++failures > _options.Retries)
            {
                throw new NodeException(
                    NodeErrorKind.Lagging, $"The node has block {from}, but not the statuses of all its transactions.");
            }

            await Task.Delay(page.IsEmpty ? _options.PollInterval : _options.PauseAfter(failures), _options.Clock, cancellationToken)
                .ConfigureAwait(false);
        }
    }

    private NodeBlock Check(StatedBlock stated, uint height, ChainTip? tip)
    {
        var (block, header, id) = (stated.Block, stated.Block.Header, stated.Block.Header.ComputeId());
        ImmutableArray<TransactionResult> results =
            [.. stated.Statuses.Cast<TransactionStatus.Included>().Select(status => status.Result)];
        string? problem = (header.Height != height ? $"It gave block {header.Height} in place of block {height}." : null)
            ?? (id != stated.Id ? $"Block {height} states the id {stated.Id}, but it should be {id}." : null)
            ?? block.Check(chainId)?.Message
            ?? tip?.CheckNext(header)?.Message
            ?? FindBadSeal(stated, isFirst: tip is null)
            ?? (withReceipts ? FindBadReceipts(block, results) : null);
        return problem is null
            ? new NodeBlock(block, stated.Consensus, results, tip?.Append(header) ?? ChainTip.At(header))
            : throw new NodeException(NodeErrorKind.BadBlock, $"The node's block fails a check. {problem}");
    }

    // Nobody signs a genesis block, so that must not be a way to slip in transactions.
    private string? FindBadSeal(StatedBlock stated, bool isFirst) => (_options.Producer, stated.Consensus) switch
    {
        (null, _) => null,
        (_, BlockConsensus.Genesis) when isFirst && stated.Block.Transactions.IsEmpty => null,
        (var producer, BlockConsensus.PoA seal) when stated.Block.Header.RecoverSigner(seal.Signature) == producer => null,
        _ => $"Block {stated.Block.Header.Height} is not signed by the producer, {_options.Producer}.",
    };
}
