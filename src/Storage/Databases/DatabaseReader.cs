namespace FuelCodegen.Storage;

/// <summary>A database as everyone but its owner holds it. It is thread-safe. Its own reads are live; for several that agree, take a view.</summary>
public sealed class DatabaseReader : IReadableStore
{
    private readonly IBackingStore _store;

    internal DatabaseReader(IBackingStore store, Schema schema)
    {
        _store = store;
        Schema = schema;
    }

    /// <summary>The tables.</summary>
    public Schema Schema { get; }

    /// <summary>The height of the latest commit, or null before the first that has one.</summary>
    public ulong? Height => Metadata.Height(_store);

    /// <summary>A snapshot that later commits and rollbacks do not touch.</summary>
    public StorageView LatestView() => View(null);

    /// <summary>The state after the block at a height. While the database has no height, any height gives the latest view.</summary>
    /// <exception cref="StorageException">The height is in the future, or further back than history reaches.</exception>
    public StorageView ViewAt(ulong height) => View(height);

    /// <inheritdoc/>
    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value) => _store.TryGet(column, key, out value);

    /// <inheritdoc/>
    public IEnumerable<StoredRow> Scan(uint column, KeyRange range = default) => _store.Scan(column, range);

    // The height and the history are read from the snapshot itself, so no commit can come between them and the rows.
    private StorageView View(ulong? wanted)
    {
        var snapshot = _store.Snapshot();
        try
        {
            ulong? latest = Metadata.Height(snapshot);
            if (wanted is not { } height || latest is null || latest == height)
            {
                return new StorageView(snapshot, snapshot, Schema, latest);
            }

            UndoLog.Require(snapshot, height, latest);
            return new StorageView(snapshot, new PastState(snapshot, height), Schema, height);
        }
        catch
        {
            snapshot.Dispose();
            throw;
        }
    }
}
