namespace FuelCodegen.GasPrice;

/// <summary>The settings of <see cref="V1Algorithm"/>. The defaults are those of a production node.</summary>
public sealed record V1Settings
{
    /// <summary>What prices are held multiplied by, so that small moves add up. It is not 0. A restored state keeps its own.</summary>
    public ulong Factor
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfZero(value, nameof(Factor));
            field = value;
        }
    } = 100;

    /// <summary>The execution price of a fresh state, unless <see cref="MinExecPrice"/> is higher.</summary>
    public ulong StartingExecPrice { get; init; } = 1000;

    /// <summary>The lowest execution price. There is no highest.</summary>
    public ulong MinExecPrice { get; init; }

    /// <summary>The percentage by which each block moves the execution price.</summary>
    public ushort ExecChangePercent { get; init; } = 10;

    /// <summary>A block at least this full, in percent, raises the execution price, and any other lowers it. Over 100 counts as 100.</summary>
    public byte FullnessThreshold { get; init; } = 50;

    /// <summary>The lowest DA price, and that of a fresh state.</summary>
    public ulong MinDaPrice { get; init; } = 1000;

    /// <summary>The highest DA price, unless <see cref="MinDaPrice"/> is higher.</summary>
    public ulong MaxDaPrice { get; init; } = 100_000;

    /// <summary>The largest percentage by which a block or a record moves the DA price.</summary>
    public ushort DaChangePercent { get; init; } = 10;

    /// <summary>The wei of profit that move the DA price by 1. Zero turns the term off.</summary>
    public long P { get; init; } = 799_999_999_999_993;

    /// <summary>The wei of change in profit that move the DA price by 1. Zero turns the term off.</summary>
    public long D { get; init; } = 10_000_000_000_000_000;

    /// <summary>A block at least this full, in percent, raises the activity by one, and any other lowers it. Over 100 counts as 100.</summary>
    public byte ActivityThreshold { get; init; }

    /// <summary>The width of the top band of activity, where the DA price moves freely.</summary>
    public ushort NormalRange { get; init; } = 100;

    /// <summary>The width of the middle band, where the DA price does not rise.</summary>
    public ushort CappedRange { get; init; }

    /// <summary>The width of the bottom band, where the DA price falls when it would have risen.</summary>
    public ushort DecreaseRange { get; init; }

    internal ushort NormalFrom => ushort.CreateSaturating(DecreaseRange + CappedRange);

    internal ushort TopActivity => ushort.CreateSaturating(NormalFrom + NormalRange);
}
