namespace FuelCodegen.GasPrice;

/// <summary>Keeps the stored state in step with the chain, a block at a time. One caller uses it at a time.</summary>
internal sealed class ChainFollower(StateStore store, IBlockSource chain, RecordPoller records, Telemetry telemetry, Committed state)
{
    /// <summary>The state as of the last commit.</summary>
    public Committed State { get; private set; } = state;

    public uint Height => State.Algorithm.Height;

    /// <summary>The state to go on from: the stored one, rolled back if it is ahead of the chain, or else a fresh one.</summary>
    public static async Task<Committed> ResumeAsync(
        StateStore store, IBlockSource chain, uint tip, IGasPriceAlgorithmFactory factory, GasPriceOptions options, Telemetry telemetry, CancellationToken cancellationToken)
    {
        if (tip < chain.GenesisHeight)
        {
            throw new GasPriceException(GasPriceErrorKind.MissingBlock, $"The chain's height, {tip}, is below its genesis height, {chain.GenesisHeight}.");
        }

        if (store.Height is { } ahead && ahead > tip)
        {
            store.RollBackTo(tip);
            telemetry.RolledBack(ahead, tip);
        }

        uint? stored = store.Height;
        var algorithm = stored is { } height ? store.Load(height, factory) : factory.Start(tip);

        // A block that was applied gave its own price to the estimates, and must again. Where the service began, the chain's price
        // may have nothing to do with the starting one.
        bool blockHasPrice = algorithm.Height == tip && (tip == chain.GenesisHeight || store.Holds(tip - 1));
        var block = blockHasPrice ? await chain.GetBlockAsync(tip, cancellationToken).ConfigureAwait(false) : null;
        var state = new Committed(algorithm, block?.GasPrice ?? algorithm.Prices.Total, store.RecordedHeight ?? options.DaStartingRecordedHeight ?? tip);

        // Unless a fresh state is stored now, a restart before the next block would start afresh again, and miss the blocks between.
        return stored is null ? store.Commit(_ => state) : state;
    }

    /// <summary>Applies the queued records and the next block to a copy of the state, which replaces it only once it is committed.</summary>
    public async Task ApplyNextAsync(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        uint height = Height + 1;
        var block = await chain.GetBlockAsync(height, cancellationToken).ConfigureAwait(false)
            ?? throw new GasPriceException(GasPriceErrorKind.MissingBlock, $"The chain does not hold block {height}, which the gas price service needs next.");

        var due = records.Peek();
        State = store.Commit(unrecorded =>
        {
            var algorithm = State.Algorithm.Copy();
            foreach (var record in due)
            {
                algorithm.ApplyRecord(record, unrecorded);
            }

            algorithm.ApplyBlock(block, unrecorded);
            return new Committed(algorithm, block.GasPrice, due is [.., var last] ? last.LastHeight : State.RecordedHeight);
        });
        records.Dequeue(due.Length);
        telemetry.BlockCommitted(State.Algorithm, due.Length);
    }

    public async Task CatchUpAsync(uint tip, CancellationToken cancellationToken)
    {
        while (Height < tip)
        {
            await ApplyNextAsync(cancellationToken).ConfigureAwait(false);
        }
    }
}
