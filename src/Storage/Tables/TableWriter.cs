using System.Diagnostics.CodeAnalysis;

namespace FuelCodegen.Storage;

/// <summary>
/// Reads and writes one table within a transaction, and keeps its Merkle trees in step. A write that throws, a batch included, has changed nothing.
/// In a Merklized table, writing to or removing a row that is there is an <see cref="StorageErrorKind.AlreadyExists"/> error.
/// </summary>
/// <param name="transaction">The transaction that takes the changes.</param>
/// <param name="table">The table.</param>
public class TableWriter<TKey, TValue>(StorageTransaction transaction, Table<TKey, TValue> table) : TableReader<TKey, TValue>(transaction, table)
{
    private StorageTransaction Transaction => (StorageTransaction)Store;

    /// <summary>Inserts or overwrites a row.</summary>
    public void Insert(TKey key, TValue value) => Table.Insert(Transaction, key, value);

    /// <summary>Inserts or overwrites a row, and returns whether there was an old value.</summary>
    public bool Replace(TKey key, TValue value, [MaybeNullWhen(false)] out TValue old)
    {
        bool existed = TryGet(key, out old);
        Insert(key, value);
        return existed;
    }

    /// <summary>Removes a row, if it is there.</summary>
    public void Remove(TKey key) => Table.Remove(Transaction, key);

    /// <summary>Removes a row, and returns whether there was an old value.</summary>
    public bool Take(TKey key, [MaybeNullWhen(false)] out TValue old)
    {
        bool existed = TryGet(key, out old);
        Remove(key);
        return existed;
    }

    /// <summary>Inserts first rows. It is <see cref="InsertBatch"/>, except that a Sparse table refuses to add to a tree that has rows.</summary>
    public void InitBatch(IEnumerable<(TKey Key, TValue Value)> rows) => Table.InsertBatch(Transaction, rows ?? throw new ArgumentNullException(nameof(rows)), init: true);

    /// <summary>Inserts or overwrites rows in order, updating each sparse tree once.</summary>
    public void InsertBatch(IEnumerable<(TKey Key, TValue Value)> rows) => Table.InsertBatch(Transaction, rows ?? throw new ArgumentNullException(nameof(rows)));

    /// <summary>Removes those of some rows that are there, updating each sparse tree once.</summary>
    public void RemoveBatch(IEnumerable<TKey> keys) => Table.RemoveBatch(Transaction, keys ?? throw new ArgumentNullException(nameof(keys)));
}
