namespace FuelCodegen.Storage.RocksDb;

/// <summary>
/// Holds a database's files to the rule of opening: an unbroken run of commits with every acknowledged durable one in it, or
/// <c>Corrupt</c>. None of RocksDB's recovery modes keeps that rule, and its opening deletes what it could not use. So this comes first,
/// and changes nothing.
/// </summary>
internal sealed class Survey
{
    private readonly string _folder;
    private readonly bool _wasClosed;
    private readonly Mark? _open;
    private readonly Mark? _closed;

    private Survey(string folder)
    {
        _folder = folder;
        _wasClosed = !File.Exists(Path.Combine(folder, MarkFile.WhileOpen));
        _open = Mark.Read(Path.Combine(folder, MarkFile.WhileOpen));
        _closed = Mark.Read(Path.Combine(folder, MarkFile.OnceClosed));
        Manifest = ReadManifest();
        Logs = DataFile.Logs(folder).FindAll(log => log.Number >= Manifest.OldestLog);
        Run = new LogRun(Manifest, Logs);
        Loss = FindLoss();
        if (!Run.IsWhole)
        {
            Run = RunAfterTables() ?? throw Hopeless(folder, $"{Loss}, and its table files hold parts of later commits");
        }
    }

    public Manifest Manifest { get; }

    /// <summary>The logs that RocksDB will replay.</summary>
    public List<DataFile> Logs { get; }

    public LogRun Run { get; }

    /// <summary>Why the run may lack an acknowledged commit, or null if it lacks none that was promised.</summary>
    public string? Loss { get; }

    /// <summary>Surveys a folder, and gives null if it holds no database.</summary>
    /// <exception cref="StorageException">Not even a salvage could open the database.</exception>
    public static Survey? Of(string folder)
    {
        if (!DataFile.HoldDatabase(folder))
        {
            // RocksDB would start afresh here, and delete such files as leftovers of its own.
            return DataFile.Tables(folder).Concat(DataFile.Logs(folder)).FirstOrDefault() is { } file
                ? throw Hopeless(folder, $"it has the data file {file.Name}, but its file CURRENT is missing")
                : null;
        }

        try
        {
            return new Survey(folder);
        }
        catch (InvalidDataException error)
        {
            throw Hopeless(folder, $"{error.Message}, which this store never writes");
        }
    }

    public StorageException Refusal() => Corrupt(
        _folder,
        $"{Loss}. Restore a backup, " +
        $"or open it with {nameof(RocksDbOptions)}.{nameof(RocksDbOptions.Salvage)} to keep the commits before the damage.");

    private static StorageException Hopeless(string folder, string problem) =>
        Corrupt(folder, $"{problem}. It cannot be salvaged: restore a backup.");

    private static StorageException Corrupt(string folder, string text) =>
        new(StorageErrorKind.Corrupt, $"The database at {folder} is corrupt: {text}");

    private Manifest ReadManifest()
    {
        var file = DataFile.CurrentManifest(_folder) ?? throw Hopeless(_folder, "its file CURRENT names no manifest that is there");
        var manifest = new Manifest(file);
        if (manifest.IsDamaged || (_wasClosed && manifest.End < file.Length) || FallsShortOf(_open) || FallsShortOf(_closed))
        {
            throw Hopeless(_folder, $"{file.Name}, the list of its files, is damaged or cut short at byte {manifest.End}");
        }

        var missing = manifest.Tables.Except(DataFile.Tables(_folder).Select(table => table.Number)).ToList();
        return missing is [] ? manifest : throw Hopeless(_folder, $"the table file {missing[0]:D6}.sst is missing");

        bool FallsShortOf(Mark? mark) => mark?.Manifest == file.Number && manifest.End < mark?.ManifestLength;
    }

    private string? FindLoss()
    {
        if (!_wasClosed && Logs is [])
        {
            return "it was not closed, and the write-ahead log (*.log) with its latest commits is missing";
        }

        if (!Run.IsWhole || Run.Reached < _open?.Sequence || Run.Reached < _closed?.Sequence)
        {
            return Run.Break?.Problem
                ?? "commits that had reached the disk are gone, as when a write-ahead log (*.log) is cut short or deleted";
        }

        return Run.Break is { } stop && !IsLeftByACrash(stop) ? stop.Problem : null;
    }

    // A durable commit begins only once the one before it is on the disk, so only the last can be torn. The others reach the disk in any
    // order.
    private bool IsLeftByACrash(LogBreak stop) => stop.CommitsFollow
        ? stop.IsTorn && _open is { Durable: false }
        : stop.IsTorn || (_open is { Durable: true } mark && mark.Sequence == Run.Reached);

    // An owner that keeps a mark flushes all columns at once. Its table files end between two commits, whatever became of the logs up to
    // there.
    private LogRun? RunAfterTables() => _open is null
        ? null
        : new LogRun(Manifest, [.. Logs.SkipWhile(log => LogRun.StartOf(log) != Manifest.LastSequence + 1)]);
}
