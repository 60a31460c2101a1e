namespace FuelCodegen.Storage.Tests;

/// <summary>A store whose writes stop after a number of them, as if the process had died there.</summary>
internal sealed class FailingStore(IBackingStore store, int writes = int.MaxValue) : IBackingStore
{
    public int WritesLeft { get; set; } = writes;

    /// <summary>The most bytes that one write has held.</summary>
    public long LargestWrite { get; private set; }

    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value) => store.TryGet(column, key, out value);

    public IEnumerable<StoredRow> Scan(uint column, KeyRange range = default) => store.Scan(column, range);

    public IStoreSnapshot Snapshot() => store.Snapshot();

    public void Write(params ReadOnlySpan<Changes> sets)
    {
        if (WritesLeft-- <= 0)
        {
            throw new StorageException(StorageErrorKind.DiskFull, "No more writes.");
        }

        LargestWrite = Math.Max(LargestWrite, sets.ToArray().SelectMany(set => set.Columns.SelectMany(set.In)).Sum(change => change.Key.Length + change.Value.Length));
        store.Write(sets);
    }

    public void Dispose() => store.Dispose();
}
