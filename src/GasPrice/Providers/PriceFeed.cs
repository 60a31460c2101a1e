namespace FuelCodegen.GasPrice;

/// <summary>What one committed block leaves for readers. Nothing is applied to its algorithm again.</summary>
/// <param name="Algorithm">The state after the block.</param>
/// <param name="BlockPrice">The price that the block was produced at.</param>
/// <param name="RecordedHeight">The last height of the last record charged.</param>
internal sealed record Committed(IGasPriceAlgorithm Algorithm, ulong BlockPrice, uint RecordedHeight);

/// <summary>Hands the latest committed state from the one writer to any number of readers, with no lock.</summary>
internal sealed class PriceFeed
{
    private volatile Committed? _latest;
    private volatile bool _closed;
    private TaskCompletionSource _changed = NewSignal();

    public Committed? LatestOrNull => _latest;

    public Committed Latest => _latest ?? throw new InvalidOperationException("There is no gas price until the gas price service has started.");

    public void Publish(Committed state)
    {
        _latest = state;
        Signal();
    }

    /// <summary>Fails all waits, now and later, for heights that will never come. The last prices stay readable.</summary>
    public void Close()
    {
        _closed = true;
        Signal();
    }

    public async Task<Committed> WaitForAsync(uint height, CancellationToken cancellationToken)
    {
        while (true)
        {
            // The signal is taken first, so that a state published after the look below sets it.
            var changed = Volatile.Read(ref _changed).Task;
            bool closed = _closed;
            if (_latest is { } latest && latest.Algorithm.Height >= height)
            {
                return latest;
            }

            if (closed)
            {
                throw new InvalidOperationException($"The gas price service stopped before block {height}.");
            }

            await changed.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    private void Signal() => Interlocked.Exchange(ref _changed, NewSignal()).SetResult();
}
