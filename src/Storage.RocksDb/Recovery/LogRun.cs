namespace FuelCodegen.Storage.RocksDb;

/// <summary>Where a run of commits stops.</summary>
/// <param name="Log">The number of the log.</param>
/// <param name="Problem">What is wrong there, in words.</param>
/// <param name="IsTorn">Whether writes that never reached the disk would leave this.</param>
/// <param name="CommitsFollow">Whether a later commit was begun.</param>
internal sealed record LogBreak(ulong Log, string Problem, bool IsTorn, bool CommitsFollow);

/// <summary>The unbroken run of commits that the logs add to the table files.</summary>
internal sealed class LogRun
{
    private readonly Manifest _manifest;
    private readonly Dictionary<ulong, long> _lengths = [];
    private ulong? _next;

    public LogRun(Manifest manifest, List<DataFile> logs)
    {
        _manifest = manifest;
        var synced = manifest.SyncedLogs();
        foreach (ulong number in logs.Select(log => log.Number).Union(synced.Keys).Order())
        {
            if (logs.Find(log => log.Number == number) is not { } log)
            {
                Stop(number, $"the write-ahead log {number:D6}.log is missing");
            }
            else if (log.Length > 0 || synced.ContainsKey(number))
            {
                Follow(log, isOldest: log == logs[0], synced.GetValueOrDefault(number));
            }

            if (Break is { CommitsFollow: true })
            {
                break;
            }
        }
    }

    /// <summary>Null if the run takes in all that the logs hold.</summary>
    public LogBreak? Break { get; private set; }

    /// <summary>The sequence number of the run's last change.</summary>
    public ulong Reached => _next - 1 ?? _manifest.LastSequence;

    /// <summary>False if table files hold some columns of commits beyond the run, so that no state has whole commits only.</summary>
    public bool IsWhole => _next is null ? Break is null || Break.Log >= _manifest.FirstUnflushedLog : Reached >= _manifest.LastSequence;

    /// <summary>The sequence number with which a log begins, if that can be read.</summary>
    public static ulong? StartOf(DataFile log)
    {
        using var reader = new LogReader(log.Path);
        return reader.TryRead(out var record) ? LoggedCommit.Read(record).First : null;
    }

    /// <summary>How much of a log belongs to the run.</summary>
    public long LengthOf(DataFile log) => _lengths.GetValueOrDefault(log.Number);

    private void Follow(DataFile log, bool isOldest, long syncedLength)
    {
        // After a write has failed, as on a full disk, RocksDB leaves its stump and goes on in a new log.
        if (Break is not null && !(IsWhole && StartOf(log) == Reached + 1))
        {
            Break = Break with { CommitsFollow = true };
            return;
        }

        Break = null;
        using var reader = new LogReader(log.Path);
        while (reader.TryRead(out var record))
        {
            var commit = LoggedCommit.Read(record);
            if (_next is null ? commit.First > Reached + 1 : commit.First != _next)
            {
                bool olderLogEndsEarly = !isOldest && LengthOf(log) == 0;
                Stop(log.Number, $"commits are missing before byte {LengthOf(log)} of the write-ahead log {log.Name}", olderLogEndsEarly);
                return;
            }

            // RocksDB would replay the rest of such a commit.
            if (commit.LastFamily > _manifest.LastFamily)
            {
                Stop(log.Number, $"the write-ahead log {log.Name} has rows of a column that {_manifest.File.Name} has lost");
                return;
            }

            _next = commit.First + commit.Count;
            _lengths[log.Number] = reader.End;
        }

        if (log.Length < syncedLength)
        {
            Stop(log.Number, $"the write-ahead log {log.Name} has {log.Length} of its {syncedLength} bytes");
        }
        else if (reader.Ending != Ending.Clean)
        {
            string problem = $"the write-ahead log {log.Name} cannot be read beyond byte {reader.End}";
            Break = new LogBreak(log.Number, problem, reader.Ending == Ending.Torn, reader.RecordFollows);
        }
    }

    private void Stop(ulong log, string problem, bool isTorn = false) =>
        Break = new LogBreak(Break?.Log ?? log, problem, isTorn, CommitsFollow: true);
}
