namespace FuelCodegen.Storage;

/// <summary>
/// What a <see cref="Database"/> keeps its bytes in. It knows nothing of tables or heights. Reads may run on any thread
/// beside a write; once it is disposed, it and its snapshots and scans throw <see cref="ObjectDisposedException"/>.
/// </summary>
public interface IBackingStore : IReadableStore, IDisposable
{
    /// <summary>The rows as they are now, which later writes do not touch.</summary>
    IStoreSnapshot Snapshot();

    /// <summary>Applies the sets in order, as one atomic write.</summary>
    void Write(params ReadOnlySpan<Changes> sets);
}

/// <summary>A backing store's rows at one moment.</summary>
public interface IStoreSnapshot : IReadableStore, IDisposable;
