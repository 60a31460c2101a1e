using FuelCodegen.Node;
using FuelCodegen.Transactions;

namespace FuelCodegen.GasPrice;

/// <summary>A node's chain as the service's source of blocks. Each block is checked against its header and the one before.</summary>
/// <param name="node">The node, whose options give the pause between looks for a new block.</param>
/// <param name="genesisHeight">The height of the chain's first block.</param>
public sealed class NodeBlockSource(FuelNode node, uint genesisHeight = 0) : IBlockSource
{
    private const uint BlocksAhead = 10;

    private readonly FuelNode _node = node ?? throw new ArgumentNullException(nameof(node));
    private Page? _page;
    private uint _height;

    /// <inheritdoc/>
    public uint GenesisHeight => genesisHeight;

    /// <inheritdoc/>
    public async ValueTask<uint> GetHeightAsync(CancellationToken cancellationToken) =>
        _height = await _node.GetHeightAsync(cancellationToken).ConfigureAwait(false);

    /// <inheritdoc/>
    /// <exception cref="NodeException">The node failed, or its block fails a check.</exception>
    public async ValueTask<BlockFigures?> GetBlockAsync(uint height, CancellationToken cancellationToken)
    {
        var page = _page;
        if (page?.Figures.ContainsKey(height) != true)
        {
            uint tip = height <= _height ? _height : await GetHeightAsync(cancellationToken).ConfigureAwait(false);
            if (height > tip || height < genesisHeight)
            {
                return null;
            }

            _page = page = await ReadAsync(height, height + Math.Min(tip - height, BlocksAhead - 1), page, cancellationToken)
                .ConfigureAwait(false);
        }

        return page.Figures[height];
    }

    /// <inheritdoc/>
    public async ValueTask WaitForHeightAsync(uint height, CancellationToken cancellationToken)
    {
        while (height > _height && height > await GetHeightAsync(cancellationToken).ConfigureAwait(false))
        {
            await Task.Delay(_node.Options.PollInterval, _node.Options.Clock, cancellationToken).ConfigureAwait(false);
        }
    }

    // No field of a node's gives a block's size, so it is measured as the node measures it.
    private static BlockFigures? FiguresOf(Block block, ConsensusParameters parameters) => block.Transactions is [.., Mint mint]
        ? BlockFigures.FromMint(mint, (ulong)Postcard.SizeOf(block), parameters.GasPriceFactor, parameters.BlockGasLimit ?? 0)
        : null;

    private async Task<Page> ReadAsync(uint from, uint to, Page? last, CancellationToken cancellationToken)
    {
        var blocks = last?.Tip.Header.Height + 1L == from
            ? _node.ReadBlocksAsync(last!.Tip, to, cancellationToken: cancellationToken)
            : _node.ReadBlocksAsync(from, to, cancellationToken: cancellationToken);
        Dictionary<uint, BlockFigures?> figures = [];
        await foreach (var block in blocks.ConfigureAwait(false))
        {
            uint version = block.Header.ConsensusParametersVersion;
            var parameters = last?.Tip.Header.ConsensusParametersVersion == version
                ? last.Parameters
                : await _node.GetParametersAsync(version, cancellationToken).ConfigureAwait(false);
            figures[block.Header.Height] = FiguresOf(block.Block, parameters);
            last = new Page(figures, block.Tip, parameters);
        }

        return last!;
    }

    /// <summary>The figures of the blocks that were fetched last, with the tip and the parameters of the last of them.</summary>
    private sealed record Page(Dictionary<uint, BlockFigures?> Figures, ChainTip Tip, ConsensusParameters Parameters);
}
