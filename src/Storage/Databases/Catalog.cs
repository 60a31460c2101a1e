namespace FuelCodegen.Storage;

/// <summary>
/// Holds a schema against the tables that a database has recorded, so that no row is read in a layout that it was not written in.
/// An instance writes nothing: it follows migrations on paper, so that an opening is refused before the first one runs.
/// </summary>
internal sealed class Catalog(IReadableStore store)
{
    private readonly List<TableRecord> _recorded = Metadata.Tables(store);

    // Rows in these columns are a migration's to remove, so they are not strays.
    private readonly HashSet<uint> _vacated = [];

    /// <summary>Records the tables that are new or renamed, in a schema that has passed <see cref="Check"/>.</summary>
    public static void Register(IBackingStore store, Schema schema)
    {
        var recorded = Metadata.Tables(store);
        var changes = new Changes();
        foreach (var table in schema.Tables.Select(table => table.Record).Where(table => !recorded.Exists(table.IsSameTable)))
        {
            Metadata.SetTable(changes, table.Column, table);
        }

        if (changes.Count > 0)
        {
            Metadata.SetFormat(changes);
            store.Write(changes);
        }
    }

    public static StorageException Mismatch(TableRecord table, string problem) =>
        new(StorageErrorKind.LayoutMismatch, $"The table {Shown(table.ToString())} {problem}");

    /// <summary>Refuses a schema that the database, after the migrations followed so far, cannot be opened with.</summary>
    public void Check(Schema schema)
    {
        var declared = schema.Tables.Select(table => table.Record).ToList();
        declared.ForEach(table => ThrowIfChanged(table, declared));
        declared.ForEach(table => ThrowIfTaken(table, _recorded.Find(table.Matches)));
    }

    /// <summary>Changes the records as a migration will.</summary>
    public void Follow(Migration step)
    {
        // Accepting a layout vouches for the bytes, and not for whose rows they are.
        int index = _recorded.FindIndex(step.From.Matches);
        _recorded[index] = step.Rows is null ? step.To with { Name = _recorded[index].Name } : step.To;
        _vacated.UnionWith(step.From.Columns);
    }

    /// <summary>Refuses a table any column that has rows or an owner, but for those of the record that it succeeds.</summary>
    public void ThrowIfTaken(TableRecord table, TableRecord? succeeded)
    {
        foreach (uint column in table.Columns.Except(succeeded?.Columns ?? []))
        {
            if (_recorded.Find(other => other.Columns.Contains(column)) is { } owner)
            {
                throw Mismatch(table, $"uses column {column}, which in the database belongs to {Shown(owner.ToString())}.");
            }

            if (!_vacated.Contains(column) && store.Scan(column, new KeyRange { KeysOnly = true }).Any())
            {
                throw Mismatch(table, $"uses column {column}, which in the database holds rows of no recorded layout.");
            }
        }
    }

    // Text from a file ends up on a terminal.
    private static string Shown(string stored) => string.Concat(stored.Select(character => char.IsControl(character) ? '?' : character));

    private void ThrowIfChanged(TableRecord table, List<TableRecord> declared)
    {
        if (_recorded.Exists(table.IsSameTable))
        {
            return;
        }

        if (_recorded.Find(other => other.Column == table.Column) is { } known && !known.Matches(table))
        {
            throw Mismatch(table, $"""
                has another layout in the database. Declare the stored one as its older version, and open with a migration.
                  stored:   {Shown(known.Layout)}
                  declared: {table.Layout}
                """);
        }

        // A table that changed its column would otherwise open empty, or pass for a rename of the table whose column it took.
        // Tables of different namespaces can share a name, so a record that is still declared as it stands has not moved.
        if (_recorded.Find(other => other.Name == table.Name && !declared.Exists(other.IsSameTable)) is { } moved)
        {
            throw Mismatch(table, $"is in column {moved.Column} of the database. Declare that as its older version, and open with a migration.");
        }
    }
}
