namespace FuelCodegen.GasPrice;

/// <summary>The running state of <see cref="V1Algorithm"/>, but for the unrecorded blocks. Amounts are in wei.</summary>
public record struct V1State
{
    /// <summary>The height of the last block applied.</summary>
    public uint Height { get; set; }

    /// <summary>The execution price, times the factor.</summary>
    public ulong ScaledExecPrice { get; set; }

    /// <summary>The DA price, times the factor.</summary>
    public ulong ScaledDaPrice { get; set; }

    /// <summary>The DA share of all fees.</summary>
    public UInt128 Rewards { get; set; }

    /// <summary>The cost of all records.</summary>
    public UInt128 KnownCost { get; set; }

    /// <summary>The known cost, plus that of the unrecorded bytes at <see cref="CostPerByte"/>.</summary>
    public UInt128 ProjectedCost { get; set; }

    /// <summary>The cost of a byte in the last record.</summary>
    public UInt128 CostPerByte { get; set; }

    /// <summary>The size of all unrecorded blocks.</summary>
    public UInt128 UnrecordedBytes { get; set; }

    /// <summary>The rewards less the projected cost, as of the last block.</summary>
    public Int128 Profit { get; set; }

    /// <summary>The profit as of the block before.</summary>
    public Int128 PreviousProfit { get; set; }

    /// <summary>A count that busy blocks raise and idle ones lower.</summary>
    public ushort Activity { get; set; }

    internal void ProjectCost() => ProjectedCost = Saturating.Add(KnownCost, Saturating.Multiply(UnrecordedBytes, CostPerByte));
}
