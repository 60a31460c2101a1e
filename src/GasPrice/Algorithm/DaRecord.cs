namespace FuelCodegen.GasPrice;

/// <summary>What it cost to post one bundle of blocks to the data availability layer.</summary>
/// <param name="FirstHeight">The bundle's first block.</param>
/// <param name="LastHeight">Its last block, which is included.</param>
/// <param name="Size">The bytes posted.</param>
/// <param name="Cost">The cost in wei.</param>
public readonly record struct DaRecord(uint FirstHeight, uint LastHeight, uint Size, UInt128 Cost)
{
    /// <summary>Stands for a malformed bundle that has been warned of. It is never charged, but polling can page past it.</summary>
    internal static DaRecord Unreadable(uint lastHeight) => new(uint.MaxValue, lastHeight, 0, 0);
}
