namespace FuelCodegen.Storage.RocksDb;

/// <summary>
/// Cuts a database's files back to their unbroken run, so that RocksDB replays just that. It can be interrupted and run again.
/// </summary>
internal static class Repair
{
    /// <summary>Gives a report, still without its height, if more than a torn last write had to go.</summary>
    /// <exception cref="StorageException">The run lacks acknowledged commits, and no salvage was asked for.</exception>
    public static SalvageReport? Run(string folder, Survey survey, bool salvage)
    {
        if (survey.Loss is not null && !salvage)
        {
            throw survey.Refusal();
        }

        List<(DataFile File, long Length)> cuts = [.. survey.Logs.Select(log => (log, survey.Run.LengthOf(log)))];
        cuts.Add((survey.Manifest.File, survey.Manifest.End));
        cuts.RemoveAll(cut => cut.Length == cut.File.Length);

        SalvageReport? report = null;
        if ((survey.Loss ?? (survey.Run.Break is { CommitsFollow: true } stop ? stop.Problem : null)) is { } problem)
        {
            // RocksDB deletes the table files that its manifest does not list.
            var unlisted = DataFile.Tables(folder).Where(table => !survey.Manifest.Tables.Contains(table.Number));
            report = new SalvageReport(problem, SetAside(folder, cuts.Select(cut => cut.File).Concat(unlisted)));
        }

        foreach (var (file, length) in cuts)
        {
            using var handle = File.OpenHandle(file.Path, access: FileAccess.Write);
            RandomAccess.SetLength(handle, length);
            RandomAccess.FlushToDisk(handle);
        }

        return report;
    }

    private static string SetAside(string folder, IEnumerable<DataFile> files)
    {
        string aside = Enumerable.Range(1, int.MaxValue)
            .Select(number => Path.Combine(folder, $"salvage-{number}")).First(path => !Path.Exists(path));
        Directory.CreateDirectory(aside);
        foreach (var file in files)
        {
            using var original = File.OpenRead(file.Path);
            using var copy = File.Create(Path.Combine(aside, file.Name));
            original.CopyTo(copy);
            copy.Flush(flushToDisk: true);
        }

        return aside;
    }
}
