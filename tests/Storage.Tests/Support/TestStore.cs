using FuelCodegen.Storage.RocksDb;

namespace FuelCodegen.Storage.Tests;

public enum StoreKind
{
    Memory,
    RocksDb,
}

/// <summary>A store of either kind that can be closed and opened again with its rows.</summary>
internal sealed class TestStore(StoreKind kind) : IDisposable
{
    private readonly Lazy<DirectoryInfo> _folder = new(() => Directory.CreateTempSubdirectory("fuel-storage-"));
    private IBackingStore? _open;

    public static TheoryData<StoreKind> Both => [StoreKind.Memory, StoreKind.RocksDb];

    public string Folder => _folder.Value.FullName;

    /// <summary>Closes whatever is open, and opens the store underneath any database.</summary>
    public IBackingStore Reopen()
    {
        _open?.Dispose();
        return _open = kind == StoreKind.Memory
            ? (_open as MemoryStore)?.Copy() ?? new MemoryStore()
            : RocksDbStore.Open(Folder, new RocksDbOptions { Durable = false });
    }

    public Database Open(RewindPolicy rewind = default) => Database.Open(Reopen(), TestTables.All, new DatabaseOptions { Rewind = rewind });

    public Database Open(Schema schema, params Migration[] migrations) => Database.Open(Reopen(), schema, new DatabaseOptions { Migrations = migrations });

    public void Dispose()
    {
        _open?.Dispose();
        if (_folder.IsValueCreated)
        {
            _folder.Value.Delete(recursive: true);
        }
    }
}
