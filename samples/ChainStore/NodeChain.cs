using FuelCodegen.Node;

namespace ChainStore;

/// <summary>A node's blocks. Each carries the progress to store with it, so a run that stops anywhere resumes at the next block.</summary>
internal static class NodeChain
{
    /// <exception cref="InvalidDataException">The stored blocks are of another chain.</exception>
    public static async IAsyncEnumerable<IncomingBlock> BlocksAsync(Uri url, uint from, uint? to, NodeProgress? stored)
    {
        using var http = new HttpClient { BaseAddress = url };
        var node = new FuelNode(http);
        ulong chainId = (await node.GetParametersAsync()).ChainId;
        if (stored is not null && stored.ChainId != chainId)
        {
            throw new InvalidDataException($"The database holds chain {stored.ChainId}, and the node is on chain {chainId}.");
        }

        to ??= await node.GetHeightAsync();
        await foreach (var block in stored is null ? node.ReadBlocksAsync(from, to) : node.ReadBlocksAsync(stored.Tip, to))
        {
            var transactions = block.Transactions.Select(transaction => (transaction.ComputeId(chainId), transaction));
            yield return new IncomingBlock(
                $"node block {block.Header.Height} of {block.Header.Time}, root matches its header", [.. transactions], [])
            {
                Progress = new NodeProgress(chainId, block.Tip),
            };
        }
    }
}
