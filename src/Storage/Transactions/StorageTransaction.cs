namespace FuelCodegen.Storage;

/// <summary>
/// Pending changes over any readable store. It reads its own writes, and all else live from the store below.
/// It is discarded unless committed, and is not thread-safe. Every declared table appears on it as a writable property.
/// </summary>
public sealed class StorageTransaction : IModifiable, IDisposable
{
    private readonly IReadableStore _below;
    private readonly IModifiable? _target;
    private Changes? _changes = new();

    /// <summary>Begins a transaction that only collects changes, to be taken with <see cref="TakeChanges"/>. It cannot commit.</summary>
    /// <param name="store">What it reads through to.</param>
    /// <param name="policy">How it treats changes that are committed to it.</param>
    /// <param name="changes">Changes to begin with, which are copied.</param>
    public StorageTransaction(IReadableStore store, ConflictPolicy policy = ConflictPolicy.Overwrite, Changes? changes = null)
    {
        ArgumentNullException.ThrowIfNull(store);
        _below = store;
        Schema = store.Schema;
        Policy = policy;
        if (changes is not null)
        {
            Changes.Merge(changes);
        }
    }

    /// <summary>Begins a transaction that commits to a database or to another transaction.</summary>
    /// <param name="store">What it reads through to, and commits to.</param>
    /// <param name="policy">How it treats changes that are committed to it.</param>
    /// <param name="changes">Changes to begin with, which are copied.</param>
    public StorageTransaction(IModifiable store, ConflictPolicy policy = ConflictPolicy.Overwrite, Changes? changes = null)
        : this((IReadableStore)store, policy, changes) => _target = store;

    /// <inheritdoc/>
    public Schema? Schema { get; }

    /// <summary>How it treats changes that are committed to it. Its own writes always overwrite.</summary>
    public ConflictPolicy Policy { get; }

    /// <summary>The pending changes. Bytes written here go past every codec and Merkle tree.</summary>
    public Changes Changes => _changes ?? throw new ObjectDisposedException(nameof(StorageTransaction), "The transaction has been committed or discarded.");

    /// <summary>Begins a transaction inside this one. Its commit reaches this one and no further.</summary>
    public StorageTransaction BeginTransaction(ConflictPolicy policy = ConflictPolicy.Overwrite)
    {
        ThrowIfEnded();
        return new StorageTransaction(this, policy);
    }

    /// <inheritdoc/>
    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value)
    {
        IReadableStore store = this;
        for (; store is StorageTransaction transaction; store = transaction._below)
        {
            if (transaction.Changes.Touches(column, key, out byte[]? pending))
            {
                value = pending;
                return pending is not null;
            }
        }

        return store.TryGet(column, key, out value);
    }

    /// <inheritdoc/>
    public IEnumerable<StoredRow> Scan(uint column, KeyRange range = default)
    {
        // Nesting has no limit, so the layers are flattened: one scan inside another for each would use up the stack.
        var layers = new List<IEnumerable<Change>>();
        IReadableStore store = this;
        for (; store is StorageTransaction transaction; store = transaction._below)
        {
            layers.Add(transaction.Changes.In(column, range));
        }

        var pending = SortedRows.Flatten(layers, range.Direction);
        foreach (var row in SortedRows.Overlay(pending, store.Scan(column, range), range.Direction))
        {
            yield return row;
            ThrowIfEnded();
        }
    }

    /// <summary>Hands the changes to the store below, and ends the transaction. If that fails, the transaction stays open.</summary>
    public void Commit()
    {
        var target = _target ?? throw new InvalidOperationException(
            "This transaction is over a read-only store. Give TakeChanges() to the database's owner to commit.");
        target.Commit(Changes);
        _changes = null;
    }

    /// <summary>Takes changes into this transaction under its <see cref="Policy"/>: all of them, or none.</summary>
    public void Commit(Changes changes)
    {
        ArgumentNullException.ThrowIfNull(changes);
        if (Policy == ConflictPolicy.Fail)
        {
            Changes.ThrowIfConflicting(changes);
        }

        changes.ThrowIfTreesMoved(this);
        Changes.Merge(changes);
    }

    /// <summary>Returns the pending changes, and goes on with none.</summary>
    public Changes TakeChanges()
    {
        var taken = Changes;
        _changes = new Changes();
        return taken;
    }

    /// <summary>Drops the pending changes, and goes on.</summary>
    public void Reset() => TakeChanges();

    /// <summary>Ends the transaction, and drops whatever was not committed.</summary>
    public void Dispose() => _changes = null;

    /// <summary>Throws if a commit to any store below has moved a tree that this transaction, or one around it, has built on.</summary>
    internal void ThrowIfTreesMoved()
    {
        for (var layer = this; layer is not null; layer = layer._below as StorageTransaction)
        {
            layer.Changes.ThrowIfTreesMoved(layer._below);
        }
    }

    private void ThrowIfEnded() => _ = Changes;
}
