using RocksDbSharp;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>A backing store in a folder on disk. Give it to <see cref="Database.Open"/>.</summary>
public sealed class RocksDbStore : IBackingStore
{
    private readonly Lock _writing = new();
    private readonly Connection _connection;
    private readonly NativeLifetime _lifetime;
    private readonly RocksDbReader _live;
    private readonly WriteOptions _writeOptions;

    private RocksDbStore(Connection connection, bool durable)
    {
        _connection = connection;
        _lifetime = NativeLifetime.Process.Adopt("database", connection.Native.Dispose);
        _live = new RocksDbReader(connection, _lifetime, null);
        _writeOptions = new WriteOptions().SetSync(durable);
    }

    /// <summary>Opens the store in a folder, which one owner at a time may do.</summary>
    /// <exception cref="StorageException">It is open elsewhere, damaged, or cannot be reached.</exception>
    public static RocksDbStore Open(string path, RocksDbOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        options ??= new RocksDbOptions();
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        try
        {
            Prepare(path, options);
            return new RocksDbStore(new Connection(path, options), options.Durable);
        }
        catch (RocksDbException error)
        {
            throw RocksDbErrors.Explain(path, error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StorageException(StorageErrorKind.DatabaseError, $"The folder {path} cannot hold a database: {error.Message}", error);
        }
    }

    /// <inheritdoc/>
    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value) => _live.TryGet(column, key, out value);

    /// <inheritdoc/>
    public IEnumerable<StoredRow> Scan(uint column, KeyRange range = default) => _live.Scan(column, range);

    /// <inheritdoc/>
    public IStoreSnapshot Snapshot()
    {
        using var call = _lifetime.Enter();
        var snapshot = _connection.Native.CreateSnapshot();
        return new RocksDbReader(_connection, _lifetime.Adopt("view", snapshot.Dispose), snapshot);
    }

    /// <inheritdoc/>
    public void Write(params ReadOnlySpan<Changes> sets)
    {
        lock (_writing)
        {
            using var call = _lifetime.Enter();
            using var batch = new WriteBatch();
            try
            {
                foreach (var changes in sets)
                {
                    Fill(batch, changes);
                }

                _connection.Native.Write(batch, _writeOptions);
                GC.KeepAlive(_writeOptions);
            }
            catch (RocksDbException error)
            {
                throw RocksDbErrors.Explain(_connection.Path, error);
            }
        }
    }

    /// <summary>Waits for calls under way, then closes every scan and snapshot, and the store.</summary>
    public void Dispose() => _lifetime.Close();

    private static void Prepare(string path, RocksDbOptions options)
    {
        if (File.Exists(Path.Combine(path, "CURRENT")))
        {
            return;
        }

        // RocksDB would start afresh here, and delete such files as leftovers of its own.
        if (Directory.Exists(path) && Directory.EnumerateFiles(path).FirstOrDefault(IsDataFile) is { } file)
        {
            throw new StorageException(
                StorageErrorKind.Corrupt, $"The database at {path} is corrupt: it has the data file {Path.GetFileName(file)}, but its file CURRENT is missing.");
        }

        if (!options.CreateIfMissing)
        {
            throw new StorageException(StorageErrorKind.NotFound, $"There is no database at {path}.");
        }

        Directory.CreateDirectory(path);
    }

    private static bool IsDataFile(string file) => Path.GetExtension(file) is ".sst" or ".log" && Path.GetFileNameWithoutExtension(file).All(char.IsAsciiDigit);

    private void Fill(WriteBatch batch, Changes changes)
    {
        foreach (uint column in changes.Columns)
        {
            var family = _connection.FindOrCreate(column);
            foreach (var change in changes.In(column))
            {
                _ = change.IsRemoval ? batch.Delete(change.Key.Span, family) : batch.Put(change.Key.Span, change.Value.Span, family);
            }
        }
    }
}
