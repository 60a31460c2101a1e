using System.Collections.Immutable;
using MemoryColumns = System.Collections.Immutable.ImmutableDictionary<uint, System.Collections.Immutable.ImmutableSortedSet<FuelCodegen.Storage.Change>>;

namespace FuelCodegen.Storage;

/// <summary>A backing store in memory. It behaves as the RocksDB one does, and a snapshot of it costs nothing.</summary>
public sealed class MemoryStore : IBackingStore
{
    private readonly Lock _writing = new();
    private volatile State _state;
    private volatile bool _disposed;

    /// <summary>An empty store.</summary>
    public MemoryStore() => _state = new State(this, MemoryColumns.Empty);

    /// <summary>A separate store with the same rows. It works after disposal too, which is how a test restarts a database.</summary>
    public MemoryStore Copy()
    {
        var copy = new MemoryStore();
        copy._state = new State(copy, _state.Columns);
        return copy;
    }

    /// <inheritdoc/>
    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value) => _state.TryGet(column, key, out value);

    /// <inheritdoc/>
    public IEnumerable<StoredRow> Scan(uint column, KeyRange range = default)
    {
        foreach (var row in _state.Scan(column, range))
        {
            yield return row;
        }
    }

    /// <inheritdoc/>
    public IStoreSnapshot Snapshot()
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        return new State(this, _state.Columns);
    }

    /// <inheritdoc/>
    public void Write(params ReadOnlySpan<Changes> sets)
    {
        lock (_writing)
        {
            ObjectDisposedException.ThrowIf(_disposed, this);
            var columns = _state.Columns;
            foreach (var changes in sets)
            {
                foreach (uint column in changes.Columns)
                {
                    columns = columns.SetItem(column, Apply(columns.GetValueOrDefault(column, SortedRows.Empty), changes.In(column)));
                }
            }

            _state = new State(this, columns);
        }
    }

    /// <inheritdoc/>
    public void Dispose() => _disposed = true;

    private static ImmutableSortedSet<Change> Apply(ImmutableSortedSet<Change> rows, IEnumerable<Change> changes)
    {
        var builder = rows.ToBuilder();
        foreach (var change in changes)
        {
            builder.Remove(change);
            if (!change.IsRemoval)
            {
                builder.Add(change);
            }
        }

        return builder.ToImmutable();
    }

    private sealed class State(MemoryStore store, MemoryColumns columns) : IStoreSnapshot
    {
        private volatile bool _disposed;

        public MemoryColumns Columns => columns;

        public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value)
        {
            ThrowIfDisposed();
            bool found = Rows(column).TryGetValue(new Change(key.ToArray(), null), out var row);
            value = row.Value;
            return found;
        }

        public IEnumerable<StoredRow> Scan(uint column, KeyRange range) => Rows(column).In(range).Select(row => row.Row).Guarded(ThrowIfDisposed);

        public void Dispose() => _disposed = true;

        private ImmutableSortedSet<Change> Rows(uint column) => columns.GetValueOrDefault(column, SortedRows.Empty);

        private void ThrowIfDisposed()
        {
            ObjectDisposedException.ThrowIf(store._disposed, store);
            ObjectDisposedException.ThrowIf(_disposed, typeof(IStoreSnapshot));
        }
    }
}
