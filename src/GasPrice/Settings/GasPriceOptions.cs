using FuelCodegen.Storage;

namespace FuelCodegen.GasPrice;

/// <summary>The service's settings. Those that a production node has go by its names, and have its defaults.</summary>
public sealed class GasPriceOptions
{
    private static readonly V1Settings Stock = new();

    /// <summary>The execution price of a new database, unless <see cref="MinGasPrice"/> is higher. By default 1000.</summary>
    public ulong StartingGasPrice { get; set; } = Stock.StartingExecPrice;

    /// <summary>The execution price's step, the DA price's largest step, and the growth that estimates assume. By default 10.</summary>
    public ushort GasPriceChangePercent { get; set; } = Stock.ExecChangePercent;

    /// <summary>The lowest execution price. By default 0.</summary>
    public ulong MinGasPrice { get; set; } = Stock.MinExecPrice;

    /// <summary>A block at least this full raises the execution price, and any other lowers it. By default 50.</summary>
    public byte GasPriceThresholdPercent { get; set; } = Stock.FullnessThreshold;

    /// <summary>The lowest DA price. By default 1000.</summary>
    public ulong MinDaGasPrice { get; set; } = Stock.MinDaPrice;

    /// <summary>The highest DA price. By default 100,000.</summary>
    public ulong MaxDaGasPrice { get; set; } = Stock.MaxDaPrice;

    /// <inheritdoc cref="V1Settings.P"/>
    public long DaGasPricePComponent { get; set; } = Stock.P;

    /// <inheritdoc cref="V1Settings.D"/>
    public long DaGasPriceDComponent { get; set; } = Stock.D;

    /// <summary>
    /// The block committer. Its path is not used, and a user name and password in it are sent as Basic authentication.
    /// Without it, no costs are charged.
    /// </summary>
    public Uri? DaCommitterUrl { get; set; }

    /// <summary>The pause between polls of the committer. By default 10 seconds.</summary>
    public TimeSpan DaPollInterval { get; set; } = TimeSpan.FromSeconds(10);

    /// <summary>For a new database, the height up to which bundles are not to be charged. By default the chain's height.</summary>
    public uint? DaStartingRecordedHeight { get; set; }

    /// <summary>How long one request to the committer may take, its whole reply included. By default 10 seconds.</summary>
    public TimeSpan DaRequestTimeout { get; set; } = TimeSpan.FromSeconds(10);

    /// <summary>Each failed poll doubles the pause, up to this or <see cref="DaPollInterval"/>, whichever is longer. By default 5 minutes.</summary>
    public TimeSpan DaMaxBackoff { get; set; } = TimeSpan.FromMinutes(5);

    /// <summary>The largest reply that is read from the committer. By default 1 MiB.</summary>
    public int DaMaxReplyBytes { get; set; } = 1 << 20;

    /// <summary>How far the database can be rolled back, at one block a second. By default 7 days.</summary>
    public TimeSpan StateRewindDuration { get; set; } = TimeSpan.FromDays(7);

    /// <summary>The folder of the service's RocksDB database. By default <c>gas_price</c>, in the working directory.</summary>
    public string GasPriceDbPath { get; set; } = "gas_price";

    /// <summary>Opens a store in place of <see cref="GasPriceDbPath"/>, such as a <see cref="MemoryStore"/>. The service disposes of it.</summary>
    public Func<IBackingStore>? OpenStore { get; set; }

    /// <summary>The algorithm's settings that these stand for.</summary>
    public V1Settings ToV1Settings() => new()
    {
        StartingExecPrice = StartingGasPrice,
        MinExecPrice = MinGasPrice,
        ExecChangePercent = GasPriceChangePercent,
        FullnessThreshold = GasPriceThresholdPercent,
        MinDaPrice = MinDaGasPrice,
        MaxDaPrice = MaxDaGasPrice,
        DaChangePercent = GasPriceChangePercent,
        P = DaGasPricePComponent,
        D = DaGasPriceDComponent,
    };
}
