using System.Runtime.InteropServices;
using static FuelCodegen.Storage.RocksDb.Native;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>A native iterator over a range.</summary>
internal sealed class Cursor : IDisposable
{
    // Sharing an enumerator between threads is a mistake, but not one that should corrupt native memory.
    private readonly Lock _stepping = new();
    private readonly string _path;
    private readonly KeyRange _range;
    private readonly NativeLifetime _lifetime;
    private readonly nint _iterator;
    private bool _started;

    /// <summary>Takes over <paramref name="options"/>. Call it within the parent's <see cref="NativeLifetime.Enter"/>.</summary>
    public Cursor(Connection connection, NativeLifetime parent, nint options, nint family, KeyRange range)
    {
        _path = connection.Path;
        _range = range;

        // RocksDB keeps pointers to the bounds for as long as the iterator lives.
        nint lower = Unmanaged(range.Lower), upper = Unmanaged(range.Upper);
        rocksdb_readoptions_set_iterate_lower_bound(options, lower, (nuint)range.Lower.Length);
        rocksdb_readoptions_set_iterate_upper_bound(options, upper, (nuint)range.Upper.Length);
        _iterator = rocksdb_create_iterator_cf(connection.Handle, options, family);
        _lifetime = parent.Adopt("scan", () =>
        {
            rocksdb_iter_destroy(_iterator);
            rocksdb_readoptions_destroy(options);
            Marshal.FreeHGlobal(lower);
            Marshal.FreeHGlobal(upper);
        });
    }

    public StoredRow? Next()
    {
        lock (_stepping)
        {
            using var call = _lifetime.Enter();
            Step(_range.Direction == Direction.Forward);
            if (rocksdb_iter_valid(_iterator) != 0)
            {
                byte[] key = Copy(rocksdb_iter_key(_iterator, out nuint length), length);
                return new StoredRow(key, _range.KeysOnly ? default : Copy(rocksdb_iter_value(_iterator, out length), length));
            }

            // An iterator that meets damage just stops, which must not pass for the end of the rows.
            nint error = 0;
            rocksdb_iter_get_error(_iterator, ref error);
            RocksDbErrors.Check(_path, error);
            return null;
        }
    }

    public void Dispose() => _lifetime.Close();

    /// <summary>A copy in native memory; for an empty bound, the null pointer that means none.</summary>
    private static nint Unmanaged(ReadOnlySpan<byte> bound)
    {
        if (bound.IsEmpty)
        {
            return 0;
        }

        nint copy = Marshal.AllocHGlobal(bound.Length);
        Marshal.Copy(bound.ToArray(), 0, copy, bound.Length);
        return copy;
    }

    private void Step(bool forward)
    {
        if (!_started)
        {
            _started = true;
            (forward ? (Action<nint>)rocksdb_iter_seek_to_first : rocksdb_iter_seek_to_last)(_iterator);
        }
        else if (rocksdb_iter_valid(_iterator) != 0)
        {
            (forward ? (Action<nint>)rocksdb_iter_next : rocksdb_iter_prev)(_iterator);
        }
    }
}
