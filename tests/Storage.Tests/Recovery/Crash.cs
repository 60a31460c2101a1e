using FuelCodegen.Storage.RocksDb;

namespace FuelCodegen.Storage.Tests.Recovery;

/// <summary>Where a block's commit lies in the logs, and what the file UNFLUSHED held once it was acknowledged.</summary>
internal sealed record Logged(uint Height, string Log, int Start, int End, byte[] Mark);

/// <summary>A database whose process died. Its first blocks are in table files, and the rest only in logs.</summary>
internal sealed record Crash(Files Files, List<Logged> Commits)
{
    public const uint Flushed = 2;
    public const uint Last = 40;

    /// <summary>With <paramref name="twoLogs"/> it died while the older log was being moved into table files.</summary>
    public static Crash Make(bool durable, bool twoLogs)
    {
        using var store = new TestStore(StoreKind.RocksDb);
        using (var first = store.Open())
        {
            Enumerable.Range(0, (int)Flushed + 1).ToList().ForEach(height => Chain.Commit(first, (uint)height));
        }

        var options = new RocksDbOptions { Durable = durable, MaxLogSize = twoLogs ? 230_000u : 1 << 30 };
        using var database = Database.Open(RocksDbStore.Open(store.Folder, options), TestTables.All);

        // The flush cannot be held up. So the manifest is taken before it, and the older log through a handle that outlasts its deletion.
        var files = Image.Of(store.Folder);
        var logs = new Dictionary<string, FileStream>();
        var commits = new List<Logged>();
        for (uint height = Flushed + 1; height <= Last; height++)
        {
            Chain.Commit(database, height);
            string path = Directory.GetFiles(store.Folder, "*.log").Max()!, log = Path.GetFileName(path);
            int start = logs.ContainsKey(log) ? commits[^1].End : 0;
            logs[log] = logs.GetValueOrDefault(log) ?? Image.OpenShared(path);
            byte[] mark = Image.Read(Image.OpenShared(Path.Combine(store.Folder, Image.Unflushed)));
            commits.Add(new Logged(height, log, start, (int)logs[log].Length, mark));
        }

        files = files.SetItems(logs.ToDictionary(log => log.Key, log => Image.Read(log.Value))).SetItem(Image.Unflushed, commits[^1].Mark);
        Assert.Equal(twoLogs ? 2 : 1, files.Logs.Length);
        return new Crash(files, commits);
    }

    public Logged this[uint height] => Commits.Single(commit => commit.Height == height);

    /// <summary>The files as they were when a block had been written and was yet to be acknowledged.</summary>
    public Files While(uint height) => Files
        .RemoveRange(Files.Logs.Where(log => string.CompareOrdinal(log, this[height].Log) > 0))
        .Cut(this[height].Log, this[height].End)
        .SetItem(Image.Unflushed, this[height - 1].Mark);

    /// <summary>The height of the last block before the first whose bytes differ.</summary>
    public uint IntactIn(Files damaged) => Flushed + (uint)Commits.TakeWhile(commit =>
        damaged.TryGetValue(commit.Log, out byte[]? bytes) && bytes.Length >= commit.End &&
        bytes.AsSpan(commit.Start..commit.End).SequenceEqual(Files[commit.Log].AsSpan(commit.Start..commit.End))).Count();

    /// <summary>One flipped bit, cut, zeroed page or deleted log. Half of the places are where a commit begins.</summary>
    public (Files Files, string What) Damage(Random random)
    {
        var commit = Commits[random.Next(Commits.Count)];
        int offset = random.Next(2) == 0 ? commit.Start + Math.Max(0, random.Next(-3, 7)) : random.Next(commit.Start, commit.End);
        int page = random.GetItems([512, 4096, 32768], 1)[0], pageStart = offset / page * page, bit = random.Next(8);
        return random.Next(10) switch
        {
            < 3 => (Files.Flip(commit.Log, offset, bit), $"bit {bit} of byte {offset} of {commit.Log} flipped"),
            < 6 => (Files.Cut(commit.Log, offset), $"{commit.Log} cut at {offset}"),
            < 9 => (Files.Zero(commit.Log, pageStart, pageStart + page), $"{page} bytes of {commit.Log} zeroed from {pageStart}"),
            _ => (Files.Remove(commit.Log), $"{commit.Log} deleted"),
        };
    }
}
