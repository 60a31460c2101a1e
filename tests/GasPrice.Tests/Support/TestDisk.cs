using FuelCodegen.Storage;

namespace FuelCodegen.GasPrice.Tests;

/// <summary>A store that outlives the services that open it, counts its use, and can be made to fail.</summary>
internal sealed class TestDisk : IDisposable
{
    private readonly MemoryStore _rows = new();

    public bool Full { get; set; }

    public int Reads { get; private set; }

    public int Writes { get; private set; }

    public bool IsOpen { get; private set; }

    public IBackingStore Open()
    {
        Assert.False(IsOpen);
        IsOpen = true;
        return new Handle(this);
    }

    /// <summary>A column's rows as "key=value" in hex.</summary>
    public string[] Column(uint column) =>
        [.. _rows.Scan(column).Select(row => $"{Convert.ToHexString(row.Key.Span)}={Convert.ToHexString(row.Value.Span)}")];

    public string[] Tables() => [.. Column(1), .. Column(2), .. Column(3)];

    public void Dispose() => _rows.Dispose();

    private MemoryStore Read()
    {
        Reads++;
        return _rows;
    }

    private sealed class Handle(TestDisk disk) : IBackingStore
    {
        public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value) => disk.Read().TryGet(column, key, out value);

        public IEnumerable<StoredRow> Scan(uint column, KeyRange range = default) => disk.Read().Scan(column, range);

        public IStoreSnapshot Snapshot() => disk.Read().Snapshot();

        public void Write(params ReadOnlySpan<Changes> sets)
        {
            if (disk.Full)
            {
                throw new StorageException(StorageErrorKind.DiskFull, "The disk is full.");
            }

            disk.Writes++;
            disk._rows.Write(sets);
        }

        public void Dispose() => disk.IsOpen = false;
    }
}
