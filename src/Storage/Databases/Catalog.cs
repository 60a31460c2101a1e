namespace FuelCodegen.Storage;

/// <summary>Holds a schema against the tables that a database has recorded, so that no row is read in a layout that it was not written in.</summary>
internal static class Catalog
{
    /// <summary>Checks every table, then records those that are new or renamed.</summary>
    public static void Register(IBackingStore store, Schema schema)
    {
        var recorded = Metadata.Tables(store);
        ThrowIfChanged(schema, recorded);
        var changes = new Changes();
        foreach (var table in schema.Tables.Select(table => table.Record))
        {
            var known = recorded.Find(table.Matches);
            ThrowIfTaken(store, table, known, recorded);
            if (known?.Name != table.Name)
            {
                Metadata.SetTable(changes, table.Column, table);
            }
        }

        if (changes.Count > 0)
        {
            Metadata.SetFormat(changes);
            store.Write(changes);
        }
    }

    public static void ThrowIfChanged(Schema schema, List<TableRecord> recorded)
    {
        foreach (var table in schema.Tables.Select(table => table.Record).Where(table => !recorded.Exists(table.Matches)))
        {
            if (recorded.Find(other => other.Column == table.Column) is { } known)
            {
                throw Mismatch(table, $"""
                    has another layout in the database. Declare the stored one as its older version, and open with a migration.
                      stored:   {Shown(known.Layout)}
                      declared: {table.Layout}
                    """);
            }

            // A table that changed its column would otherwise open without complaint, and empty.
            if (recorded.Find(other => other.Name == table.Name && schema.OwnerOf(other.Column) is null) is { } moved)
            {
                throw Mismatch(table, $"is in column {moved.Column} of the database. Declare that as its older version, and open with a migration.");
            }
        }
    }

    /// <summary>Refuses a table any column that has rows or an owner, but for those of the record that it succeeds.</summary>
    public static void ThrowIfTaken(IReadableStore store, TableRecord table, TableRecord? succeeded, List<TableRecord> recorded)
    {
        foreach (uint column in table.Columns.Except(succeeded?.Columns ?? []))
        {
            if (recorded.Find(other => other.Columns.Contains(column)) is { } owner)
            {
                throw Mismatch(table, $"uses column {column}, which in the database belongs to {Shown(owner.ToString())}.");
            }

            if (store.Scan(column, new KeyRange { KeysOnly = true }).Any())
            {
                throw Mismatch(table, $"uses column {column}, which in the database holds rows of no recorded layout.");
            }
        }
    }

    public static StorageException Mismatch(TableRecord table, string problem) =>
        new(StorageErrorKind.LayoutMismatch, $"The table {Shown(table.ToString())} {problem}");

    // Text from a file ends up on a terminal.
    private static string Shown(string stored) => string.Concat(stored.Select(character => char.IsControl(character) ? '?' : character));
}
