namespace FuelCodegen.Storage.RocksDb;

/// <summary>What RocksDB's manifest says is in table files, and so what the logs have to supply.</summary>
internal sealed class Manifest
{
    private readonly Dictionary<ulong, ulong> _logOfFamily = [];
    private readonly Dictionary<ulong, long> _syncedLogs = [];
    private ulong _oldestLog;
    private bool _restated;

    public Manifest(DataFile file)
    {
        File = file;
        using var reader = new LogReader(file.Path);
        var group = new List<ManifestEdit>();
        while (reader.TryRead(out var record))
        {
            group.Add(new ManifestEdit(record));
            if (group[^1].EditsToCome == 0)
            {
                group.ForEach(Apply);
                group.Clear();
                End = reader.End;
            }
        }

        IsDamaged = reader.Ending == Ending.Damaged || reader.RecordFollows || !_restated;
    }

    public DataFile File { get; }

    /// <summary>Where the last edit that counts ends.</summary>
    public long End { get; }

    /// <summary>Whether it has a fault other than a torn last write.</summary>
    public bool IsDamaged { get; }

    /// <summary>The highest sequence number in any table file.</summary>
    public ulong LastSequence { get; private set; }

    /// <summary>The highest id of a column family.</summary>
    public ulong LastFamily { get; private set; }

    /// <summary>Logs before this one are leftovers.</summary>
    public ulong OldestLog => Math.Max(_oldestLog, _logOfFamily.Values.DefaultIfEmpty().Min());

    /// <summary>Table files may hold some columns of the commits in logs before this one.</summary>
    public ulong FirstUnflushedLog { get; private set; }

    /// <summary>The numbers of the table files.</summary>
    public HashSet<ulong> Tables { get; } = [];

    /// <summary>The lengths of the needed logs that are known to have reached the disk. Only release 0.1.0 records them.</summary>
    public Dictionary<ulong, long> SyncedLogs() => _syncedLogs.Where(log => log.Key >= OldestLog).ToDictionary();

    private void Apply(ManifestEdit edit)
    {
        _restated |= edit.HasNextFile;
        _oldestLog = Math.Max(_oldestLog, edit.OldestLog);
        LastSequence = Math.Max(LastSequence, edit.LastSequence);
        LastFamily = Math.Max(LastFamily, edit.Family);
        _logOfFamily[edit.Family] = Math.Max(_logOfFamily.GetValueOrDefault(edit.Family), edit.Log ?? 0);
        Tables.ExceptWith(edit.RemovedTables);
        Tables.UnionWith(edit.AddedTables);
        if (edit is { Log: { } log, AddedTables.Count: > 0 })
        {
            FirstUnflushedLog = Math.Max(FirstUnflushedLog, log);
        }

        if (edit.SyncedLog is var (number, length))
        {
            _syncedLogs[number] = length;
        }
    }
}
