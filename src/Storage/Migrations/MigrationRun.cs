namespace FuelCodegen.Storage;

/// <summary>
/// Carries out one migration. New keys may collide with old ones in the same column, so rows go by way of a staging column.
/// After every write, each row is whole in the old table, in staging or in the new table.
/// </summary>
internal sealed class MigrationRun(IBackingStore store, Migration migration)
{
    private const int BatchRows = 1000;
    private const int BatchBytes = 4 << 20;

    // Staging holds 00, key to catch two rows that get one key; and 01, order, key with the value, to keep an append-only table's order.
    private const byte Claims = 0;
    private const byte Values = 1;
    private const int ValueKeyOffset = 1 + sizeof(ulong);

    /// <summary>Gives up a migration that had not yet touched its table, if there is one.</summary>
    public static void Abandon(IBackingStore store)
    {
        // The row goes first: with it, a half-cleared staging column would pass for progress.
        if (Metadata.Migration(store) is not null)
        {
            var changes = new Changes();
            Metadata.SetMigration(changes, null);
            store.Write(changes);
        }

        Clear(store, ReservedColumns.Staging);
    }

    public void Start()
    {
        if (migration.Rows is null)
        {
            RecordNewLayout();
        }
        else
        {
            Finish(new MigrationRow(migration.From, migration.To, MigrationStage.Copying, []));
        }
    }

    public void Finish(MigrationRow progress)
    {
        if (progress.Stage == MigrationStage.Copying)
        {
            CopyOrAbandon(progress);
            Reach(progress with { Stage = MigrationStage.Clearing });
        }

        if (progress.Stage != MigrationStage.Filling)
        {
            foreach (uint column in migration.From.Columns)
            {
                Clear(store, column);
            }

            Reach(progress with { Stage = MigrationStage.Filling });
        }

        Fill();
        RecordNewLayout();
    }

    /// <summary>A column's rows from a key on. Each batch is a scan of its own, so that none pins what has been deleted since.</summary>
    private static IEnumerable<List<StoredRow>> Batches(IReadableStore store, uint column, byte[] from, bool keysOnly = false)
    {
        while (true)
        {
            long bytes = 0;
            var batch = new List<StoredRow>();
            foreach (var row in store.Scan(column, new KeyRange(start: from) { KeysOnly = keysOnly }))
            {
                batch.Add(row);
                bytes += row.Key.Length + row.Value.Length;
                if (batch.Count == BatchRows || bytes >= BatchBytes)
                {
                    break;
                }
            }

            if (batch.Count == 0)
            {
                yield break;
            }

            from = After(batch);
            yield return batch;
        }
    }

    private static byte[] After(List<StoredRow> batch) => [.. batch[^1].Key.Span, 0];

    private static void Clear(IBackingStore store, uint column)
    {
        foreach (var batch in Batches(store, column, [], keysOnly: true))
        {
            var changes = new Changes();
            batch.ForEach(row => changes.Remove(column, row.Key.Span));
            store.Write(changes);
        }
    }

    private void CopyOrAbandon(MigrationRow progress)
    {
        try
        {
            Copy(progress);
        }
        catch
        {
            // The next opening may bring a corrected function, which must not inherit the rows that this one made.
            try
            {
                Abandon(store);
            }
            catch (StorageException)
            {
                // The store takes no more writes, as if the process had died. The first error is the one that names the cause.
            }

            throw;
        }
    }

    private void Copy(MigrationRow progress)
    {
        foreach (var batch in Batches(store, migration.From.Column, progress.Next))
        {
            using var transaction = new StorageTransaction(store);
            foreach (var (key, value, order) in batch.Select(row => migration.Rows!.Convert(store, row)))
            {
                byte[] claim = [Claims, .. key];
                if (transaction.TryGet(ReservedColumns.Staging, claim, out _))
                {
                    throw new StorageException(
                        StorageErrorKind.AlreadyExists, $"The migration to {migration.To} gives two rows the key {Keys.Show(key)}. The old table is as it was.");
                }

                transaction.Changes.Set(ReservedColumns.Staging, claim, []);
                transaction.Changes.Set(ReservedColumns.Staging, [Values, .. Keys.Of(order), .. key], value);
            }

            Metadata.SetMigration(transaction.Changes, progress with { Next = After(batch) });
            store.Write(transaction.Changes);
        }
    }

    private void Fill()
    {
        foreach (var batch in Batches(store, ReservedColumns.Staging, [Values]))
        {
            using var transaction = new StorageTransaction(store);
            migration.Rows!.Insert(transaction, batch.Select(row => new StoredRow(row.Key[ValueKeyOffset..], row.Value)));
            foreach (var row in batch)
            {
                transaction.Changes.Remove(ReservedColumns.Staging, row.Key.Span);
                transaction.Changes.Remove(ReservedColumns.Staging, [Claims, .. row.Key.Span[ValueKeyOffset..]]);
            }

            store.Write(transaction.Changes);
        }
    }

    private void Reach(MigrationRow progress)
    {
        var changes = new Changes();
        Metadata.SetMigration(changes, progress);

        // Undo records hold rows in the old layout, which a view or a rollback would take for the new.
        Metadata.SetHistoryStart(changes, null);
        store.Write(changes);
    }

    private void RecordNewLayout()
    {
        var changes = new Changes();
        Metadata.SetTable(changes, migration.From.Column, null);
        Metadata.SetTable(changes, migration.To.Column, migration.To);
        Metadata.SetMigration(changes, null);
        store.Write(changes);
    }
}
