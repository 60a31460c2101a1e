using System.Collections.Immutable;

namespace FuelCodegen.Storage;

/// <summary>Writes, prunes and applies the records that undo blocks. It only prepares changes: the database writes them with the block.</summary>
internal sealed class UndoLog(IReadableStore store, RewindPolicy policy)
{
    // A lowered policy can leave any number of records behind. Each commit clears a few, so that none has to hold them all.
    private const int PrunedPerCommit = 8;

    // No record is below this height. Starting there keeps a scan from wading through deleted ones.
    private ulong _lowestRecord;

    /// <summary>Throws unless the state at a height can be had from that at the latest.</summary>
    public static void Require(IReadableStore store, ulong height, ulong? latest)
    {
        ulong? oldest = Metadata.HistoryStart(store) is { } start ? Math.Max(start, 1) - 1 : latest;
        if (!(height >= oldest && height <= latest))
        {
            throw new StorageException(StorageErrorKind.NoHistoryForRequestedHeight, $"There is no history for height {height}: " + (
                latest is null ? "the database has no height."
                : oldest == latest ? $"the database has only its latest height, {latest}. Its rewind policy decides how many it keeps."
                : $"the database has heights {oldest} to {latest}."));
        }
    }

    /// <summary>Adds to <paramref name="log"/> what undoes a block, and the removal of what the policy no longer keeps.</summary>
    public void Record(ulong height, Changes block, Changes log)
    {
        ulong? before = Metadata.HistoryStart(store);

        // A block without a record cuts off all before it, even if a later policy keeps history again.
        ulong? start = policy.Blocks == 0 ? null : Math.Max(before ?? height, height - Math.Min(height, policy.Blocks - 1));
        if (start != before)
        {
            Metadata.SetHistoryStart(log, start);
        }

        Prune(start ?? height, log);
        if (start is null)
        {
            return;
        }

        var record = new UndoRecord([.. block.Columns.Select(column => new ColumnUndos(column, UndosOf(block, column))).Where(column => !column.Undos.IsEmpty)]);
        log.Set(ReservedColumns.UndoRecords, Keys.Of(height), OwnRows.Encode(record));
        foreach (var (column, key, undo) in Entries(record))
        {
            log.Set(ReservedColumns.UndoIndexOf(column), UndoKey.Of(key, height), OwnRows.Encode(undo));
        }
    }

    /// <summary>The changes that undo the latest block and drop its history.</summary>
    public Changes Revert(ulong height)
    {
        if (Metadata.HistoryStart(store) is not { } start || !OwnRows.TryGet<UndoRecord>(store, ReservedColumns.UndoRecords, Keys.Of(height), out var record))
        {
            throw new StorageException(
                StorageErrorKind.NotFound, $"Block {height} cannot be rolled back: there is no record of how to undo it. The rewind policy decides how many are kept.");
        }

        var changes = new Changes();
        foreach (var (column, key, undo) in Entries(record))
        {
            changes.Set(column, key, undo.OldValue);
        }

        Drop(height, record, changes);
        Metadata.SetHistoryStart(changes, start < height ? start : null);
        _lowestRecord = 0;
        return changes;
    }

    private static IEnumerable<(uint Column, byte[] Key, Undo Undo)> Entries(UndoRecord record) =>
        record.Columns.SelectMany(column => column.Undos, (column, entry) => (column.Column, entry.Key, entry.Undo));

    private static void Drop(ulong height, UndoRecord record, Changes log)
    {
        log.Set(ReservedColumns.UndoRecords, Keys.Of(height), null);
        foreach (var (column, key, _) in Entries(record))
        {
            log.Set(ReservedColumns.UndoIndexOf(column), UndoKey.Of(key, height), null);
        }
    }

    private ImmutableArray<KeyUndo> UndosOf(Changes block, uint column)
    {
        var undos = ImmutableArray.CreateBuilder<KeyUndo>();
        foreach (var change in block.In(column))
        {
            bool existed = store.TryGet(column, change.KeyBytes, out var old);
            if (existed == change.IsRemoval || !old.Span.SequenceEqual(change.ValueBytes))
            {
                undos.Add(new KeyUndo(change.KeyBytes, existed ? new Undo.Insert(old.ToArray()) : new Undo.Remove()));
            }
        }

        return undos.DrainToImmutable();
    }

    private void Prune(ulong keptFrom, Changes log)
    {
        var stale = store.Scan(ReservedColumns.UndoRecords, KeyRange.Between(Keys.Of(_lowestRecord), Keys.Of(keptFrom))).Take(PrunedPerCommit).ToList();
        foreach (var row in stale)
        {
            Drop(Keys.Number(row.Key.Span), OwnRows.Decode<UndoRecord>(ReservedColumns.UndoRecords, row), log);
        }

        // This must hold even if the commit fails: the records found may stay, and the next commit may be at a lower first height.
        _lowestRecord = stale.Count > 0 ? Keys.Number(stale[0].Key.Span) : Math.Min(keptFrom, Metadata.Height(store) ?? 0);
    }
}
