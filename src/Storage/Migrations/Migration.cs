namespace FuelCodegen.Storage;

/// <summary>
/// Leads from a table's older version to its newer one. List it in <see cref="DatabaseOptions.Migrations"/>.
/// It runs as the database opens, a batch at a time; if the process dies, the next opening resumes it.
/// </summary>
public sealed class Migration
{
    private Migration(TableRecord from, Table to, IRowMover? rows)
    {
        if (from.Matches(to.Record))
        {
            throw new ArgumentException($"{from.Name} and {to} have the same layout and columns, so a database could not tell whether it was migrated.", nameof(to));
        }

        From = from;
        To = to.Record;
        Rows = rows;
    }

    internal TableRecord From { get; }

    internal TableRecord To { get; }

    /// <summary>Null if the bytes stay as they are.</summary>
    internal IRowMover? Rows { get; }

    /// <summary>Re-encodes every row, and rebuilds the table's trees. It ends the database's history, which holds rows in the old layout.</summary>
    /// <param name="from">The older version.</param>
    /// <param name="to">The newer version.</param>
    /// <param name="convert">Gives each row its new key and value. If it throws, or gives two rows one key, the old table is left whole and the next opening starts over.</param>
    public static Migration Create<TOldKey, TOldValue, TKey, TValue>(
        Table<TOldKey, TOldValue> from, Table<TKey, TValue> to, Func<TOldKey, TOldValue, (TKey Key, TValue Value)> convert)
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        ArgumentNullException.ThrowIfNull(convert);
        return new Migration(from.Record, to, new RowMover<TOldKey, TOldValue, TKey, TValue>(from, to, convert));
    }

    /// <summary>Vouches that the stored rows read correctly in a changed layout, as after renaming a member, an enum value or a variant. No row is rewritten.</summary>
    /// <param name="table">The table as it is now.</param>
    /// <param name="storedLayout">Its layout before, as the refusal to open quotes it.</param>
    public static Migration Accept(Table table, string storedLayout)
    {
        ArgumentNullException.ThrowIfNull(table);
        ArgumentNullException.ThrowIfNull(storedLayout);
        return new Migration(table.Record with { Layout = storedLayout }, table, null);
    }
}
