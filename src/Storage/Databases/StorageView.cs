namespace FuelCodegen.Storage;

/// <summary>A database at one height, which nothing later changes. It is thread-safe. Dispose of it: it holds old rows in place.</summary>
public sealed class StorageView : IReadableStore, IDisposable
{
    private readonly IStoreSnapshot _snapshot;
    private readonly IReadableStore _rows;

    internal StorageView(IStoreSnapshot snapshot, IReadableStore rows, Schema schema, ulong? height)
    {
        _snapshot = snapshot;
        _rows = rows;
        Schema = schema;
        Height = height;
    }

    /// <summary>The tables.</summary>
    public Schema Schema { get; }

    /// <summary>The height of the last block in the view, or null if the database had none.</summary>
    public ulong? Height { get; }

    /// <inheritdoc/>
    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value) => _rows.TryGet(column, key, out value);

    /// <inheritdoc/>
    public IEnumerable<StoredRow> Scan(uint column, KeyRange range = default) => _rows.Scan(column, range);

    /// <summary>Releases the snapshot. Scans of it that are under way throw at their next step.</summary>
    public void Dispose() => _snapshot.Dispose();
}
