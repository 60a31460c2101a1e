using static FuelCodegen.GasPrice.Saturating;

namespace FuelCodegen.GasPrice;

/// <summary>Fuel's V1 gas price algorithm, bit for bit: the order of the steps, each rounding and each clamp are a node's.</summary>
/// <param name="settings">The settings.</param>
/// <param name="state">The state to go on from. <see cref="V1AlgorithmFactory"/> makes a fresh one.</param>
public sealed class V1Algorithm(V1Settings settings, V1State state) : IGasPriceAlgorithm
{
    private V1State _state = state;

    /// <summary>The settings.</summary>
    public V1Settings Settings { get; } = settings ?? throw new ArgumentNullException(nameof(settings));

    /// <summary>A copy of the running state.</summary>
    public V1State State => _state;

    /// <inheritdoc/>
    public uint Height => _state.Height;

    /// <inheritdoc/>
    public GasPrices Prices => new(_state.ScaledExecPrice / Settings.Factor, _state.ScaledDaPrice / Settings.Factor);

    /// <inheritdoc/>
    public Int128 Profit => _state.Profit;

    /// <inheritdoc/>
    public void ApplyBlock(in BlockFigures block, IUnrecordedBlocks unrecorded)
    {
        ArgumentNullException.ThrowIfNull(unrecorded);
        ArgumentOutOfRangeException.ThrowIfZero(block.GasCapacity);
        uint expected = uint.CreateSaturating(Height + 1L);
        if (block.Height != expected)
        {
            throw new GasPriceException(GasPriceErrorKind.SkippedL2Block, $"The next block has height {expected}, but the one given has {block.Height}.");
        }

        unrecorded.Set(block.Height, block.Bytes);
        _state.Height = block.Height;
        _state.UnrecordedBytes = Add(_state.UnrecordedBytes, block.Bytes);
        _state.Rewards = Add(_state.Rewards, DaShareOf(block.Fee));
        _state.ProjectedCost = Add(_state.ProjectedCost, Multiply(block.Bytes, _state.CostPerByte));
        _state.PreviousProfit = _state.Profit;
        _state.Profit = Int128.CreateSaturating(_state.Rewards) - Int128.CreateSaturating(_state.ProjectedCost);

        ulong fullness = Multiply(block.GasUsed, 100) / block.GasCapacity;
        StepActivity(fullness);
        StepExecPrice(fullness);
        StepDaPrice();
    }

    /// <summary>
    /// Charges the cost of a posted bundle, and takes its blocks out of the unrecorded ones. A record whose first height is above its last
    /// does nothing. One that is applied twice is charged twice.
    /// </summary>
    /// <exception cref="GasPriceException">The record's size is 0. As on a node, its blocks are gone and its cost is known all the same.</exception>
    public void ApplyRecord(in DaRecord record, IUnrecordedBlocks unrecorded)
    {
        ArgumentNullException.ThrowIfNull(unrecorded);
        if (record.FirstHeight > record.LastHeight)
        {
            return;
        }

        _state.UnrecordedBytes = Subtract(_state.UnrecordedBytes, unrecorded.Remove(record.FirstHeight, record.LastHeight));
        _state.KnownCost = Add(_state.KnownCost, record.Cost);
        if (record.Size == 0)
        {
            throw new GasPriceException(
                GasPriceErrorKind.CouldNotCalculateCostPerByte, $"The DA record of blocks {record.FirstHeight} to {record.LastHeight} has a size of 0.");
        }

        _state.CostPerByte = record.Cost / record.Size;
        _state.ProjectCost();
        StepDaPrice();
    }

    /// <inheritdoc/>
    public ulong WorstCase(uint height)
    {
        var (exec, da) = Prices;
        return Add(Growth.Of(exec, Settings.ExecChangePercent, Height, height), Growth.Of(da, Settings.DaChangePercent, Height, height));
    }

    /// <inheritdoc/>
    public IGasPriceAlgorithm Copy() => new V1Algorithm(Settings, _state);

    /// <inheritdoc/>
    public byte[] Save() => Postcard.Encode<StateRow>(new StateRow.V1(
        _state.ScaledExecPrice,
        _state.Height,
        _state.ScaledDaPrice,
        Settings.Factor,
        _state.Rewards,
        _state.KnownCost,
        _state.Profit,
        _state.PreviousProfit,
        _state.CostPerByte,
        _state.UnrecordedBytes));

    /// <summary>One term of the controller. The one quotient that overflows counts as 0, like a division by 0.</summary>
    private static Int128 Term(Int128 error, long divisor) =>
        divisor == 0 || (divisor == -1 && error == Int128.MinValue) ? 0 : Subtract(Int128.Zero, error / divisor);

    private static bool Reaches(ulong fullness, byte threshold) => fullness >= Math.Min(threshold, 100UL);

    private UInt128 DaShareOf(UInt128 fee)
    {
        var (exec, da) = Prices;
        var price = (UInt128)exec + da;
        if (price == 0)
        {
            return 0;
        }

        var (share, remainder) = UInt128.DivRem(Multiply(fee, da), price);
        return remainder == 0 ? share : share + 1;
    }

    private void StepActivity(ulong fullness) => _state.Activity = (ushort)(Reaches(fullness, Settings.ActivityThreshold)
        ? Math.Min(_state.Activity + 1, Settings.TopActivity)
        : Math.Max(_state.Activity - 1, 0));

    private void StepExecPrice(ulong fullness)
    {
        ulong price = _state.ScaledExecPrice;
        ulong step = Percent(price, Settings.ExecChangePercent);
        price = Reaches(fullness, Settings.FullnessThreshold) ? Add(price, step) : price - Math.Min(price, step);
        _state.ScaledExecPrice = Math.Max(price, Scaled(Settings.MinExecPrice));
    }

    private void StepDaPrice()
    {
        var proportional = Term(_state.Profit, Settings.P);
        var derivative = Term(Subtract(_state.Profit, _state.PreviousProfit), Settings.D);
        Int128 limit = Percent(_state.ScaledDaPrice, Settings.DaChangePercent);
        var change = Int128.Clamp(Multiply(Add(proportional, derivative), (Int128)Settings.Factor), -limit, limit);

        // A quiet chain cannot earn back a loss, so a higher price would only keep users away.
        if (change > 0 && _state.Activity < Settings.NormalFrom)
        {
            change = _state.Activity < Settings.DecreaseRange ? -limit : 0;
        }

        _state.ScaledDaPrice = Math.Clamp(
            ulong.CreateSaturating(_state.ScaledDaPrice + change), Scaled(Settings.MinDaPrice), Scaled(Math.Max(Settings.MaxDaPrice, Settings.MinDaPrice)));
    }

    private ulong Scaled(ulong price) => Multiply(price, Settings.Factor);
}
