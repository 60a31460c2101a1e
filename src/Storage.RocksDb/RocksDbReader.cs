using RocksDbSharp;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>Reads a connection: live, or at a snapshot.</summary>
internal sealed class RocksDbReader(Connection connection, NativeLifetime lifetime, Snapshot? snapshot) : IStoreSnapshot
{
    private readonly ReadOptions _options = NewOptions(snapshot);

    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value)
    {
        using var call = lifetime.Enter();
        try
        {
            byte[]? bytes = connection.Find(column) is { } family ? connection.Native.Get(key, family, _options) : null;
            GC.KeepAlive(_options);
            value = bytes;
            return bytes is not null;
        }
        catch (RocksDbException error)
        {
            throw RocksDbErrors.Explain(connection.Path, error);
        }
    }

    public IEnumerable<StoredRow> Scan(uint column, KeyRange range)
    {
        using var cursor = Open(column, range);
        while (cursor?.Next() is { } row)
        {
            yield return row;
        }
    }

    public void Dispose() => lifetime.Close();

    private static ReadOptions NewOptions(Snapshot? snapshot) => snapshot is null ? new ReadOptions() : new ReadOptions().SetSnapshot(snapshot);

    private Cursor? Open(uint column, KeyRange range)
    {
        using var call = lifetime.Enter();
        if (range.IsEmpty || connection.Find(column) is not { } family)
        {
            return null;
        }

        var options = NewOptions(snapshot);
        if (!range.Lower.IsEmpty)
        {
            options.SetIterateLowerBound(range.Lower.ToArray());
        }

        if (range.HasUpper)
        {
            options.SetIterateUpperBound(range.Upper.ToArray());
        }

        var iterator = connection.Native.NewIterator(family, options);
        return new Cursor(connection.Path, iterator, range, lifetime.Adopt("scan", () =>
        {
            iterator.Dispose();

            // The iterator reads its bounds from memory that the options free when they are finalized.
            GC.KeepAlive(options);
        }));
    }

    private sealed class Cursor(string path, Iterator iterator, KeyRange range, NativeLifetime lifetime) : IDisposable
    {
        // Sharing an enumerator between threads is a mistake, but not one that should corrupt native memory.
        private readonly Lock _stepping = new();
        private bool _started;

        public StoredRow? Next()
        {
            lock (_stepping)
            {
                using var call = lifetime.Enter();
                Step(range.Direction == Direction.Forward);
                if (iterator.Valid())
                {
                    return new StoredRow(iterator.GetKeySpan().ToArray(), range.KeysOnly ? default : iterator.GetValueSpan().ToArray());
                }

                // An iterator that meets damage just stops, which must not pass for the end of the rows.
                Native.Instance.rocksdb_iter_get_error(iterator.Handle, out nint error);
                return error == 0 ? null : throw RocksDbErrors.Explain(path, new RocksDbException(error));
            }
        }

        public void Dispose() => lifetime.Close();

        private void Step(bool forward)
        {
            if (!_started)
            {
                _started = true;
                _ = forward ? iterator.SeekToFirst() : iterator.SeekToLast();
            }
            else if (iterator.Valid())
            {
                _ = forward ? iterator.Next() : iterator.Prev();
            }
        }
    }
}
