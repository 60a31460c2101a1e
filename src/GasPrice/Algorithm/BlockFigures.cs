using FuelCodegen.Transactions;

namespace FuelCodegen.GasPrice;

/// <summary>What pricing needs to know of a block.</summary>
/// <param name="Height">The block's height.</param>
/// <param name="GasUsed">The gas that its transactions used.</param>
/// <param name="GasCapacity">The block gas limit, which is not 0.</param>
/// <param name="Bytes">Its size.</param>
/// <param name="Fee">The fees that it collected, in wei.</param>
/// <param name="GasPrice">The price that it was produced at. Only the universal provider uses it.</param>
public readonly record struct BlockFigures(uint Height, ulong GasUsed, ulong GasCapacity, ulong Bytes, UInt128 Fee, ulong GasPrice = 0)
{
    private const ulong WeiPerGwei = 1_000_000_000;

    /// <summary>Derives a block's figures from its Mint transaction.</summary>
    /// <param name="mint">The block's last transaction, which also gives its height.</param>
    /// <param name="bytes">The length of the block's Postcard encoding, with its whole transactions.</param>
    /// <param name="gasPriceFactor">The gas price factor of the block's consensus parameters.</param>
    /// <param name="blockGasLimit">The block gas limit of the same parameters.</param>
    public static BlockFigures FromMint(Mint mint, ulong bytes, ulong gasPriceFactor, ulong blockGasLimit)
    {
        ArgumentNullException.ThrowIfNull(mint);
        ArgumentOutOfRangeException.ThrowIfZero(blockGasLimit);

        // A node refuses a product past 64 bits. That block would fail on every retry, and so hold the price for good.
        ulong used = mint.GasPrice == 0 ? blockGasLimit : (ulong)UInt128.Min((UInt128)mint.MintAmount * gasPriceFactor / mint.GasPrice, blockGasLimit);
        return new BlockFigures(mint.TxPointer.BlockHeight, used, blockGasLimit, bytes, (UInt128)mint.MintAmount * WeiPerGwei, mint.GasPrice);
    }

    /// <summary>Derives a block's figures from its transactions, as <see cref="FromMint"/> does from the last of them.</summary>
    /// <exception cref="ArgumentException">The last transaction is no Mint.</exception>
    public static BlockFigures FromTransactions(IReadOnlyList<Transaction> transactions, ulong bytes, ulong gasPriceFactor, ulong blockGasLimit)
    {
        ArgumentNullException.ThrowIfNull(transactions);
        return transactions is [.., Mint mint]
            ? FromMint(mint, bytes, gasPriceFactor, blockGasLimit)
            : throw new ArgumentException("A block's last transaction must be a Mint.", nameof(transactions));
    }
}
