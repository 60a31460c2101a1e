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

    /// <summary>Waits for calls under way, then closes every scan and snapshot, and the store.</summary>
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
        var owner = new FolderLock(path);
        try
        {
            return new RocksDbStore(owner, new Connection(path, options));
        }
        catch
        {
            owner.Dispose();
            throw;
        }
    }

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
}
