using System.Collections.Immutable;

namespace FuelCodegen.Node;

/// <summary>A block from a node, which has passed its checks.</summary>
public sealed class NodeBlock
{
    internal NodeBlock(Block block, BlockConsensus? consensus, ImmutableArray<TransactionResult> results, ChainTip tip) =>
        (Block, Consensus, Results, Tip) = (block, consensus, results, tip);

    /// <summary>The header and the transactions.</summary>
    public Block Block { get; }

    /// <summary>The block's header.</summary>
    public BlockHeader Header => Block.Header;

    /// <summary>The block's transactions.</summary>
    public ImmutableArray<Transaction> Transactions => Block.Transactions;

    /// <summary>Its seal, or null if that is of a kind newer than this library.</summary>
    public BlockConsensus? Consensus { get; }

    /// <summary>
    /// One for each transaction if receipts were asked for, and otherwise none. No header commits to their gas and fee.
    /// </summary>
    public ImmutableArray<TransactionResult> Results { get; }

    /// <summary>What to resume from after this block.</summary>
    public ChainTip Tip { get; }

    /// <inheritdoc cref="Block.ToString"/>
    public override string ToString() => Block.ToString();
}
