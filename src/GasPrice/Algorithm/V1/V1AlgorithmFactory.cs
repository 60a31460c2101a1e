namespace FuelCodegen.GasPrice;

/// <summary>Starts or restores a <see cref="V1Algorithm"/>.</summary>
/// <param name="settings">Its settings.</param>
public sealed class V1AlgorithmFactory(V1Settings settings) : IGasPriceAlgorithmFactory
{
    private readonly V1Settings _settings = settings ?? throw new ArgumentNullException(nameof(settings));

    /// <inheritdoc/>
    public IGasPriceAlgorithm Start(uint height) => Fresh(height, Math.Max(_settings.StartingExecPrice, _settings.MinExecPrice));

    /// <summary>The state in a V1 row, or a fresh one at the height and execution price of a V0 row. Activity is not stored, and starts at its top.</summary>
    /// <exception cref="GasPriceException">The row holds no usable state.</exception>
    public IGasPriceAlgorithm Restore(ReadOnlySpan<byte> row)
    {
        if (!Postcard.TryDecode<StateRow>(row, out var stored, out DecodeException? error))
        {
            throw new GasPriceException(GasPriceErrorKind.InvalidState, $"The stored gas price state does not decode: {error.Message}", error);
        }

        return stored switch
        {
            StateRow.V0 old => Fresh(old.Height, old.ExecPrice),
            StateRow.V1 { Factor: > 0 } current => Resume(current),
            _ => throw new GasPriceException(GasPriceErrorKind.InvalidState, "The stored gas price state has a factor of 0."),
        };
    }

    private V1Algorithm Fresh(uint height, ulong execPrice) => new(_settings, new V1State
    {
        Height = height,
        ScaledExecPrice = Saturating.Multiply(execPrice, _settings.Factor),
        ScaledDaPrice = Saturating.Multiply(_settings.MinDaPrice, _settings.Factor),
        Activity = _settings.TopActivity,
    });

    private V1Algorithm Resume(StateRow.V1 row)
    {
        var state = new V1State
        {
            Height = row.Height,
            ScaledExecPrice = row.ScaledExecPrice,
            ScaledDaPrice = row.ScaledDaPrice,
            Rewards = row.Rewards,
            KnownCost = row.KnownCost,
            CostPerByte = row.CostPerByte,
            UnrecordedBytes = row.UnrecordedBytes,
            Profit = row.Profit,
            PreviousProfit = row.PreviousProfit,
            Activity = _settings.TopActivity,
        };
        state.ProjectCost();
        return new V1Algorithm(_settings with { Factor = row.Factor }, state);
    }
}
