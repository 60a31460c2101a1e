namespace FuelCodegen.Storage;

/// <summary>The two steps of a migration that need its tables' types.</summary>
internal interface IRowMover
{
    /// <summary>An old row in the new encoding, and its place in the old table's order of insertion.</summary>
    (byte[] Key, byte[] Value, ulong Order) Convert(IReadableStore store, StoredRow row);

    /// <summary>Inserts converted rows through the new table's blueprint.</summary>
    void Insert(StorageTransaction transaction, IEnumerable<StoredRow> rows);
}

internal sealed class RowMover<TOldKey, TOldValue, TKey, TValue>(
    Table<TOldKey, TOldValue> from, Table<TKey, TValue> to, Func<TOldKey, TOldValue, (TKey Key, TValue Value)> convert) : IRowMover
{
    public (byte[] Key, byte[] Value, ulong Order) Convert(IReadableStore store, StoredRow row)
    {
        var (oldKey, oldValue) = new TableRow<TOldKey, TOldValue>(from, row);
        var (key, value) = convert(oldKey, oldValue);
        var converted = (Key: to.KeyCodec.Encode(key), Value: to.ValueCodec.Encode(value), Order: from.OrderOf(store, oldKey));

        // A row that cannot be read back or put in its tree must fail now, while the old table is still whole.
        (key, value) = Decode(new StoredRow(converted.Key, converted.Value));
        to.ThrowIfUnfit(key, value);
        return converted;
    }

    public void Insert(StorageTransaction transaction, IEnumerable<StoredRow> rows) => to.InsertBatch(transaction, rows.Select(Decode));

    private (TKey Key, TValue Value) Decode(StoredRow row) => (to.DecodeKey(row.Key.Span), to.DecodeValue(row.Key.Span, row.Value.Span));
}
