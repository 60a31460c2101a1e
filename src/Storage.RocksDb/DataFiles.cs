namespace FuelCodegen.Storage.RocksDb;

/// <summary>Notices the lost files that RocksDB would open without, and silently drop commits.</summary>
internal static class DataFiles
{
    // There from opening until a close has emptied the log into table files. RocksDB itself keeps no track of its newest log.
    private const string Unflushed = "UNFLUSHED";

    public static bool HoldDatabase(string path) => File.Exists(Path.Combine(path, "CURRENT"));

    public static void ThrowIfLost(string path)
    {
        // RocksDB would start afresh here, and delete such files as leftovers of its own.
        if (!HoldDatabase(path) && (Find(path, ".sst") ?? Find(path, ".log")) is { } file)
        {
            throw Corrupt(path, $"it has the data file {Path.GetFileName(file)}, but its file CURRENT is missing.");
        }

        if (File.Exists(Path.Combine(path, Unflushed)) && Find(path, ".log") is null)
        {
            throw Corrupt(
                path,
                "it was not closed, and the write-ahead log (*.log) with its latest commits is missing. " +
                $"Restore the log or a backup. To try what is left, which may hold part of a commit, delete the file {Unflushed}.");
        }
    }

    public static void MarkUnflushed(string path) => File.WriteAllBytes(Path.Combine(path, Unflushed), []);

    public static void MarkFlushed(string path)
    {
        try
        {
            File.Delete(Path.Combine(path, Unflushed));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Closing must not throw, and a mark left behind only makes the next opening ask for the log.
        }
    }

    private static string? Find(string path, string extension) => Directory.EnumerateFiles(path)
        .FirstOrDefault(file => Path.GetExtension(file) == extension && Path.GetFileNameWithoutExtension(file).All(char.IsAsciiDigit));

    private static StorageException Corrupt(string path, string problem) => new(StorageErrorKind.Corrupt, $"The database at {path} is corrupt: {problem}");
}
