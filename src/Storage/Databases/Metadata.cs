namespace FuelCodegen.Storage;

/// <summary>The rows of column 0. The empty key holds the height as a Fuel node writes it; the rest are this library's.</summary>
internal static class Metadata
{
    private static readonly byte[] HeightKey = [];
    private static readonly byte[] FormatKey = [0];
    private static readonly byte[] TablePrefix = [1];
    private static readonly byte[] HistoryKey = [2];
    private static readonly byte[] MigrationKey = [3];

    /// <summary>Refuses a store of another format version, before any row that depends on the version is read.</summary>
    public static void CheckFormat(IReadableStore store)
    {
        uint? version = Read<FormatRow>(store, FormatKey)?.Version;
        if (version is null && store.Scan(ReservedColumns.Metadata).Any())
        {
            throw new StorageException(
                StorageErrorKind.InvalidDatabaseVersion, "The database records no format version, so another program wrote it. A Fuel node's database cannot be opened.");
        }

        if (version is not null && version != Database.FormatVersion)
        {
            throw new StorageException(
                StorageErrorKind.InvalidDatabaseVersion,
                $"The database has format version {version}, and this release of FuelCodegen.Storage reads version {Database.FormatVersion}.");
        }
    }

    public static void SetFormat(Changes changes) => Write(changes, FormatKey, new FormatRow(Database.FormatVersion));

    public static ulong? Height(IReadableStore store) => (Read<HeightRow>(store, HeightKey) as HeightRow.V2)?.Height;

    public static void SetHeight(Changes changes, ulong? height) =>
        Write<HeightRow>(changes, HeightKey, height is null ? null : new HeightRow.V2(Database.FormatVersion, height.Value, []));

    /// <summary>The height from which every block up to the latest has an undo record, or null if the latest has none.</summary>
    public static ulong? HistoryStart(IReadableStore store) => Read<HistoryRow>(store, HistoryKey)?.Start;

    public static void SetHistoryStart(Changes changes, ulong? start) => Write(changes, HistoryKey, start is null ? null : new HistoryRow(start.Value));

    public static List<TableRecord> Tables(IReadableStore store) =>
        [.. store.Scan(ReservedColumns.Metadata, new KeyRange(TablePrefix)).Select(row => OwnRows.Decode<TableRecord>(ReservedColumns.Metadata, row))];

    public static void SetTable(Changes changes, uint column, TableRecord? table) => Write(changes, [.. TablePrefix, .. Keys.Of(column)], table);

    public static MigrationRow? Migration(IReadableStore store) => Read<MigrationRow>(store, MigrationKey);

    public static void SetMigration(Changes changes, MigrationRow? migration) => Write(changes, MigrationKey, migration);

    private static T? Read<T>(IReadableStore store, byte[] key)
        where T : class, IPostcard<T> => OwnRows.TryGet<T>(store, ReservedColumns.Metadata, key, out var row) ? row : null;

    private static void Write<T>(Changes changes, byte[] key, T? row)
        where T : class, IPostcard<T> => changes.Set(ReservedColumns.Metadata, key, row is null ? null : OwnRows.Encode(row));
}
