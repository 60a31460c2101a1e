namespace FuelCodegen.Storage.RocksDb;

/// <summary>How a RocksDB store is opened.</summary>
public sealed record RocksDbOptions
{
    /// <summary>
    /// Whether a commit waits for the disk, as it does by default. Without that it still survives the death of the process,
    /// but a power cut may take the latest commits.
    /// </summary>
    public bool Durable { get; init; } = true;

    /// <summary>Whether a folder that holds no database gets a new one, as it does by default.</summary>
    public bool CreateIfMissing { get; init; } = true;

    /// <summary>The bytes of memory that cache reads: 64 MiB by default.</summary>
    public ulong CacheSize { get; init; } = 64 << 20;

    /// <summary>The bytes of memory that gather writes before they are sorted into files, over all columns: 256 MiB by default.</summary>
    public ulong WriteBufferSize { get; init; } = 256 << 20;

    /// <summary>
    /// The bytes of write-ahead log at which its commits are moved into table files: 32 MiB by default. A new log grows meanwhile.
    /// An opening after a crash replays the logs, so a lower limit makes that quicker, and a higher one makes bulk writing quicker.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is zero.</exception>
    public ulong MaxLogSize
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfZero(value, nameof(MaxLogSize));
            field = value;
        }
    } = 32 << 20;

    /// <summary>
    /// Whether a database whose logs are damaged opens with the commits before the damage, instead of failing as corrupt.
    /// <b>That gives up acknowledged commits.</b> <see cref="RocksDbStore.Salvaged"/> says what height is left.
    /// </summary>
    public bool Salvage { get; init; }
}
