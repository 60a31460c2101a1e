namespace FuelCodegen.GasPrice;

/// <summary>
/// One version of the pricing rules, with its running state. It is deterministic and does no I/O of its own.
/// While nothing is being applied to it, any number of threads may read it.
/// </summary>
public interface IGasPriceAlgorithm
{
    /// <summary>The height of the last block applied.</summary>
    uint Height { get; }

    /// <summary>The prices for the block after <see cref="Height"/>.</summary>
    GasPrices Prices { get; }

    /// <summary>The DA share of all fees, less the known and projected cost of posting all blocks, in wei.</summary>
    Int128 Profit { get; }

    /// <summary>Applies the block after <see cref="Height"/>, and adds it to the unrecorded blocks.</summary>
    /// <exception cref="GasPriceException">The block has another height.</exception>
    void ApplyBlock(in BlockFigures block, IUnrecordedBlocks unrecorded);

    /// <summary>Charges the cost of a posted bundle, and takes its blocks out of the unrecorded ones.</summary>
    /// <exception cref="GasPriceException">The record's size is 0.</exception>
    void ApplyRecord(in DaRecord record, IUnrecordedBlocks unrecorded);

    /// <summary>The gas price at a height, if each block until then raises both prices by a whole step.</summary>
    ulong WorstCase(uint height);

    /// <summary>A copy that shares no changing state with this one.</summary>
    IGasPriceAlgorithm Copy();

    /// <summary>The row to store, which <see cref="IGasPriceAlgorithmFactory.Restore"/> reads.</summary>
    byte[] Save();
}

/// <summary>Makes the algorithm that the service runs. Register one to replace <see cref="V1Algorithm"/>.</summary>
public interface IGasPriceAlgorithmFactory
{
    /// <summary>A fresh state, for a chain at a height.</summary>
    IGasPriceAlgorithm Start(uint height);

    /// <summary>The state in a stored row, which an older version may have written.</summary>
    /// <exception cref="GasPriceException">The row holds no usable state.</exception>
    IGasPriceAlgorithm Restore(ReadOnlySpan<byte> row);
}
