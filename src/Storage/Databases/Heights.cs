namespace FuelCodegen.Storage;

/// <summary>The rules that link one commit's height to the next.</summary>
internal static class Heights
{
    /// <summary>The height that the changes bring the database to, or null if it has none before or after.</summary>
    public static ulong? Next(Table? table, Changes changes, ulong? current)
    {
        byte[][] keys = table is null ? [] : [.. changes.In(table.Column).Where(change => !change.IsRemoval).Select(change => change.KeyBytes)];
        if (keys.Length == 0)
        {
            return current is null ? null : throw new StorageException(
                StorageErrorKind.NewHeightIsNotSet,
                $"The database is at height {current}, so a commit must insert the next height into {table?.Name ?? "the table that defines it, which the schema lacks"}.");
        }

        foreach (byte[] key in keys.Where(key => key.Length is 0 or > sizeof(ulong)))
        {
            throw new StorageException(StorageErrorKind.Codec, $"The key {Keys.Show(key)} of {table} is no height: a height takes 1 to 8 bytes.");
        }

        ulong next = Keys.Number(keys[0]);
        if (keys.Length > 1)
        {
            throw new StorageException(
                StorageErrorKind.MultipleHeightsInCommit,
                $"A commit may insert one height into {table}, and this one inserts {keys.Length}, from {next} to {Keys.Number(keys[^1])}.");
        }

        if (current == ulong.MaxValue >> (8 * (sizeof(ulong) - keys[0].Length)))
        {
            throw new StorageException(StorageErrorKind.FailedToAdvanceHeight, $"The database is at height {current}, the largest that a key of {table} holds.");
        }

        return current is null || next == current + 1 ? next : throw new StorageException(
            StorageErrorKind.HeightsAreNotLinked, $"The database is at height {current}, so the next is {current + 1}, but the commit inserts {next} into {table}.");
    }
}
