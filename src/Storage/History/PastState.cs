namespace FuelCodegen.Storage;

/// <summary>A snapshot as it was at an earlier height: each key's first undo above that height, or else its row as it stands.</summary>
internal sealed class PastState(IReadableStore snapshot, ulong height) : IReadableStore
{
    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value)
    {
        foreach (var row in Undos(column, UndoKey.From(key, height + 1)))
        {
            byte[]? old = OldValue(column, row);
            value = old;
            return old is not null;
        }

        return snapshot.TryGet(column, key, out value);
    }

    public IEnumerable<StoredRow> Scan(uint column, KeyRange range) =>
        SortedRows.Overlay(FirstUndos(column, range), snapshot.Scan(column, range), range.Direction).Guarded(ThrowIfClosed);

    private static byte[]? OldValue(uint column, StoredRow row) => OwnRows.Decode<Undo>(ReservedColumns.UndoIndexOf(column), row).OldValue;

    // Any read of a closed snapshot throws, and one of a column that does not exist costs next to nothing.
    private void ThrowIfClosed() => snapshot.TryGet(uint.MaxValue, [], out _);

    private IEnumerable<StoredRow> Undos(uint column, KeyRange range) =>
        ReservedColumns.Contains(column) ? [] : snapshot.Scan(ReservedColumns.UndoIndexOf(column), range);

    private IEnumerable<Change> FirstUndos(uint column, KeyRange range)
    {
        (byte[] Key, StoredRow Row)? first = null;
        foreach (var row in Undos(column, UndoKey.Covering(range)))
        {
            var (key, at) = UndoKey.Split(row.Key.Span);
            if (first is { } done && !done.Key.SequenceEqual(key))
            {
                yield return new Change(done.Key, OldValue(column, done.Row));
                first = null;
            }

            // In reverse a key's heights fall, so its first undo is the last one met.
            if (at > height && (first is null || range.Direction == Direction.Reverse))
            {
                first = (key, row);
            }
        }

        if (first is { } last)
        {
            yield return new Change(last.Key, OldValue(column, last.Row));
        }
    }
}
