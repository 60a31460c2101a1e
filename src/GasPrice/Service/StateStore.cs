using FuelCodegen.Storage;
using FuelCodegen.Storage.RocksDb;

namespace FuelCodegen.GasPrice;

/// <summary>The service's database: one state for each block, each written in one commit.</summary>
internal sealed class StateStore(GasPriceOptions options) : IDisposable
{
    private readonly Database _database = Database.Open(
        options.OpenStore?.Invoke() ?? RocksDbStore.Open(options.GasPriceDbPath),
        GasPriceTables.Schema,
        new DatabaseOptions { Rewind = (ulong)options.StateRewindDuration.TotalSeconds is > 0 and var blocks ? RewindPolicy.RewindRange(blocks) : RewindPolicy.NoRewind });

    /// <summary>The height of the newest state. An imported one counts, though it gives the database no height.</summary>
    public uint? Height => _database.StateTable.Rows.Descending().Keys.Select(height => (uint?)height).FirstOrDefault();

    public uint? RecordedHeight => _database.RecordedHeightTable.TryGet(default, out uint height) ? height : null;

    public bool Holds(uint height) => _database.StateTable.Contains(height);

    public IGasPriceAlgorithm Load(uint height, IGasPriceAlgorithmFactory factory)
    {
        var algorithm = factory.Restore(_database.StateTable[height]);
        return algorithm.Height == height
            ? algorithm
            : throw new GasPriceException(GasPriceErrorKind.InvalidState, $"The gas price state stored for block {height} is that of block {algorithm.Height}.");
    }

    public void RollBackTo(uint height)
    {
        try
        {
            // The first commit can be undone too, which would leave a height with no state.
            _database.RollbackTo(Holds(height) ? height : throw Unreachable(null));
        }
        catch (StorageException error) when (error.Kind == StorageErrorKind.NoHistoryForRequestedHeight)
        {
            throw Unreachable(error);
        }

        GasPriceException Unreachable(Exception? cause) => new(
            GasPriceErrorKind.CannotRollBack,
            $"The gas price database is at height {Height}, and its history does not reach back to the chain's height, {height}. " +
            "Bring the chain up to that height, or move the database away to start afresh.",
            cause);
    }

    /// <summary>Works out a state and commits it, with what that did to the unrecorded blocks. If anything throws, nothing is written.</summary>
    public Committed Commit(Func<IUnrecordedBlocks, Committed> step)
    {
        using var transaction = _database.BeginTransaction();
        var state = step(new UnrecordedRows(transaction.UnrecordedTable));
        transaction.StateTable.Insert(state.Algorithm.Height, state.Algorithm.Save());
        transaction.RecordedHeightTable.Insert(default, state.RecordedHeight);
        transaction.Commit();
        return state;
    }

    public void Dispose() => _database.Dispose();

    private sealed class UnrecordedRows(TableWriter<uint, ulong> table) : IUnrecordedBlocks
    {
        public void Set(uint height, ulong bytes) => table.Insert(height, bytes);

        public UInt128 Remove(uint first, uint last)
        {
            UInt128 total = 0;
            foreach (var (height, bytes) in table.Rows.StartingAt(first).TakeWhile(row => row.Key <= last).ToList())
            {
                table.Remove(height);
                total += bytes;
            }

            return total;
        }
    }
}
