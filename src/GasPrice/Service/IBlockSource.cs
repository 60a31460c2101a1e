namespace FuelCodegen.GasPrice;

/// <summary>The host's chain, as the service reads it. While the service runs, the chain only grows.</summary>
public interface IBlockSource
{
    /// <summary>The height of the chain's first block.</summary>
    uint GenesisHeight => 0;

    /// <summary>The height of the latest block.</summary>
    ValueTask<uint> GetHeightAsync(CancellationToken cancellationToken);

    /// <summary>A block's figures, or null if the chain does not hold it, or if it is a genesis block with no Mint.</summary>
    /// <seealso cref="BlockFigures.FromMint"/>
    ValueTask<BlockFigures?> GetBlockAsync(uint height, CancellationToken cancellationToken);

    /// <summary>Completes once the chain has reached a height: at once, if it already has.</summary>
    ValueTask WaitForHeightAsync(uint height, CancellationToken cancellationToken);
}
