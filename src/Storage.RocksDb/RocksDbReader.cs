using static FuelCodegen.Storage.RocksDb.Native;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>Reads a connection: live, or at a snapshot. Disposing of the live one closes the connection.</summary>
internal sealed class RocksDbReader : IStoreSnapshot
{
    private readonly Connection _connection;
    private readonly NativeLifetime _lifetime;
    private readonly nint _snapshot;
    private readonly nint _options;

    private RocksDbReader(Connection connection, nint snapshot, Func<Action, NativeLifetime> guard, Action release)
    {
        _connection = connection;
        _snapshot = snapshot;
        _options = CreateOptions();
        _lifetime = guard(() =>
        {
            rocksdb_readoptions_destroy(_options);
            release();
        });
    }

    public static RocksDbReader Live(Connection connection) =>
        new(connection, snapshot: 0, release => new NativeLifetime("database", release), connection.Dispose);

    public NativeLifetime.Call Enter() => _lifetime.Enter();

    public RocksDbReader Snapshot()
    {
        using var call = Enter();
        nint snapshot = rocksdb_create_snapshot(_connection.Handle);
        return new RocksDbReader(_connection, snapshot, release => _lifetime.Adopt("view", release), () => rocksdb_release_snapshot(_connection.Handle, snapshot));
    }

    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value)
    {
        using var call = Enter();
        value = default;
        if (!_connection.TryGetFamily(column, out nint family))
        {
            return false;
        }

        nint error = 0;
        nint slice = rocksdb_get_pinned_cf(_connection.Handle, _options, family, ref key.Start(), (nuint)key.Length, ref error);
        RocksDbErrors.Check(_connection.Path, error);
        if (slice == 0)
        {
            return false;
        }

        value = Copy(rocksdb_pinnableslice_value(slice, out nuint length), length);
        rocksdb_pinnableslice_destroy(slice);
        return true;
    }

    public IEnumerable<StoredRow> Scan(uint column, KeyRange range)
    {
        using var cursor = Open(column, range);
        while (cursor?.Next() is { } row)
        {
            yield return row;
        }
    }

    public void Dispose() => _lifetime.Close();

    private nint CreateOptions()
    {
        nint options = rocksdb_readoptions_create();
        if (_snapshot != 0)
        {
            rocksdb_readoptions_set_snapshot(options, _snapshot);
        }

        return options;
    }

    private Cursor? Open(uint column, KeyRange range)
    {
        using var call = Enter();
        return !range.IsEmpty && _connection.TryGetFamily(column, out nint family) ? new Cursor(_connection, _lifetime, CreateOptions(), family, range) : null;
    }
}
