namespace FuelCodegen.Storage.RocksDb;

/// <summary>A backing store in a folder on disk. Give it to <see cref="Database.Open"/>.</summary>
public sealed class RocksDbStore : IBackingStore
{
    private readonly Lock _writing = new();
    private readonly FolderLock _owner;
    private readonly Connection _connection;
    private readonly RocksDbReader _live;

    private RocksDbStore(FolderLock owner, Connection connection)
    {
        _owner = owner;
        _connection = connection;
        _live = RocksDbReader.Live(connection);
    }

    /// <summary>
    /// What opening gave up, or null if it kept every whole commit in the logs. It takes <see cref="RocksDbOptions.Salvage"/> to give up a
    /// durable commit. With <see cref="RocksDbOptions.Durable"/> off, a power cut can leave a gap, and the commits beyond it are given up
    /// unasked.
    /// </summary>
    public SalvageReport? Salvaged { get; private init; }

    /// <summary>Opens the store in a folder, which one owner at a time may do.</summary>
    /// <exception cref="StorageException">It is open elsewhere, damaged or out of reach, or the native library does not load.</exception>
    public static RocksDbStore Open(string path, RocksDbOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        options ??= new RocksDbOptions();
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        NativeLoader.ThrowIfUnavailable();
        try
        {
            return Connect(path, options);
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
    public IStoreSnapshot Snapshot() => _live.Snapshot();

    /// <inheritdoc/>
    public void Write(params ReadOnlySpan<Changes> sets)
    {
        lock (_writing)
        {
            using var call = _live.Enter();
            _connection.Write(sets);
        }
    }

    /// <summary>Waits for calls under way, closes every scan and snapshot, empties the log into table files, and closes the store.</summary>
    public void Dispose()
    {
        lock (_writing)
        {
            _live.Dispose();
            _owner.Dispose();
        }
    }

    private static RocksDbStore Connect(string path, RocksDbOptions options)
    {
        if (!options.CreateIfMissing && !Directory.Exists(path))
        {
            throw NoDatabase(path);
        }

        Directory.CreateDirectory(path);
        var owner = new FolderLock(path);
        RocksDbStore? store = null;
        try
        {
            var survey = Survey.Of(path);
            if (survey is null && !options.CreateIfMissing)
            {
                throw NoDatabase(path);
            }

            var report = survey is null ? null : Repair.Run(path, survey, options.Salvage);
            if (survey is not { Loss: null })
            {
                // It vouches for commits that have been given up, or for a database that is gone.
                File.Delete(Path.Combine(path, MarkFile.OnceClosed));
            }

            store = new RocksDbStore(owner, new Connection(path, options)) { Salvaged = report };
            report?.Height = Metadata.Height(store);
            return store;
        }
        catch
        {
            store?.Dispose();
            owner.Dispose();
            throw;
        }
    }

    private static StorageException NoDatabase(string path) => new(StorageErrorKind.NotFound, $"There is no database at {path}.");
}
