using System.Runtime.CompilerServices;

namespace FuelCodegen.Storage;

/// <summary>
/// The owner's handle on a database: the only one that can change it. Give everyone else <see cref="Reader"/>.
/// Commits from several threads take turns. Its own reads are live, so two of them may see different commits.
/// </summary>
public sealed class Database : IModifiable, IDisposable
{
    private static readonly ConditionalWeakTable<IBackingStore, Schema> Owned = [];

    private readonly Lock _writing = new();
    private readonly IBackingStore _store;
    private readonly UndoLog _undoLog;

    private Database(IBackingStore store, Schema schema, RewindPolicy rewind)
    {
        _store = store;
        _undoLog = new UndoLog(store, rewind);
        Schema = schema;
        Reader = new DatabaseReader(store, schema);
    }

    /// <summary>The version of the stored format that this release writes, and the newest that it opens.</summary>
    public static uint FormatVersion => 1;

    /// <summary>The tables.</summary>
    public Schema Schema { get; }

    /// <summary>A handle that can read the database and take views of it, and nothing else.</summary>
    public DatabaseReader Reader { get; }

    /// <inheritdoc cref="DatabaseReader.Height"/>
    public ulong? Height => Reader.Height;

    /// <summary>Makes an empty database in memory.</summary>
    public static Database InMemory(Schema schema, DatabaseOptions? options = null) => Open(new MemoryStore(), schema, options);

    /// <summary>Opens the database in a store, or starts one there. It takes the store over, and disposes of it even if opening fails.</summary>
    /// <exception cref="StorageException">The store has an owner, another format version, or a table in another layout.</exception>
    public static Database Open(IBackingStore store, Schema schema, DatabaseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(store);
        ArgumentNullException.ThrowIfNull(schema);
        if (!Owned.TryAdd(store, schema))
        {
            throw new StorageException(StorageErrorKind.Locked, "The store has already been given to another database.");
        }

        try
        {
            Metadata.CheckFormat(store);
            Migrator.Run(store, schema, options?.Migrations ?? []);
            Catalog.Register(store, schema);
            return new Database(store, schema, options?.Rewind ?? default);
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    /// <summary>Begins a transaction that commits to this database.</summary>
    /// <param name="policy">How the transaction treats changes that are committed to it.</param>
    public StorageTransaction BeginTransaction(ConflictPolicy policy = ConflictPolicy.Overwrite) => new(this, policy);

    /// <inheritdoc cref="DatabaseReader.LatestView"/>
    public StorageView LatestView() => Reader.LatestView();

    /// <inheritdoc cref="DatabaseReader.ViewAt"/>
    public StorageView ViewAt(ulong height) => Reader.ViewAt(height);

    /// <inheritdoc/>
    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value) => _store.TryGet(column, key, out value);

    /// <inheritdoc/>
    public IEnumerable<StoredRow> Scan(uint column, KeyRange range = default) => _store.Scan(column, range);

    /// <summary>Writes the changes atomically. Once the database has a height, they must insert the next one.</summary>
    public void Commit(Changes changes)
    {
        lock (_writing)
        {
            Check(changes);
            if (Heights.Next(Schema.HeightTable, changes, Height) is not { } height)
            {
                _store.Write(changes);
                return;
            }

            var own = new Changes();
            Metadata.SetHeight(own, height);
            _undoLog.Record(height, changes, own);
            _store.Write(changes, own);
        }
    }

    /// <summary>Writes several sets as one atomic commit. No two of them may touch the same key.</summary>
    public void Commit(IEnumerable<Changes> sets)
    {
        ArgumentNullException.ThrowIfNull(sets);
        var all = new Changes();
        foreach (var changes in sets)
        {
            all.ThrowIfConflicting(changes);
            all.Merge(changes);
        }

        Commit(all);
    }

    /// <summary>Writes starting state atomically, whatever heights it holds. It sets no height and keeps no history.</summary>
    /// <exception cref="InvalidOperationException">The database already has a height.</exception>
    public void ImportGenesis(Changes changes)
    {
        lock (_writing)
        {
            Check(changes);
            if (Height is { } height)
            {
                throw new InvalidOperationException($"Genesis comes before the first block, and the database is at height {height}.");
            }

            _store.Write(changes);
        }
    }

    /// <summary>Undoes the latest block atomically, and lowers the height by one: from 0, to none.</summary>
    /// <exception cref="StorageException">There is no height, or no history of it.</exception>
    public void Rollback()
    {
        lock (_writing)
        {
            ulong height = Height ?? throw new StorageException(StorageErrorKind.NotFound, "The database has no height, so there is no block to roll back.");
            var undo = _undoLog.Revert(height);
            Metadata.SetHeight(undo, height == 0 ? null : height - 1);
            _store.Write(undo);
        }
    }

    /// <summary>Undoes blocks, each atomically, until the database is at a height. If history does not reach that far, it undoes none.</summary>
    public void RollbackTo(ulong height)
    {
        lock (_writing)
        {
            UndoLog.Require(_store, height, Height);
            while (Height > height)
            {
                Rollback();
            }
        }
    }

    /// <summary>Closes the database. Views and scans that outlive it throw <see cref="ObjectDisposedException"/>.</summary>
    public void Dispose()
    {
        lock (_writing)
        {
            _store.Dispose();
        }
    }

    private void Check(Changes changes)
    {
        ArgumentNullException.ThrowIfNull(changes);
        foreach (uint column in changes.Columns.Where(column => Schema.OwnerOf(column) is null))
        {
            throw new StorageException(StorageErrorKind.UnknownTable, $"The changes touch column {column}, which belongs to no table in the database's schema.");
        }

        changes.ThrowIfTreesMoved(_store);
    }
}
