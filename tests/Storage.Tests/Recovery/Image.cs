global using Files = System.Collections.Immutable.ImmutableSortedDictionary<string, byte[]>;
using System.Collections.Immutable;
using System.IO.Compression;
using FuelCodegen.Storage.RocksDb;

namespace FuelCodegen.Storage.Tests.Recovery;

/// <summary>A database's files held in memory, from which any number of damaged copies can be opened.</summary>
internal static class Image
{
    public const string Unflushed = "UNFLUSHED";

    extension(Files files)
    {
        public string[] Logs => [.. files.Keys.Where(name => name.EndsWith(".log", StringComparison.Ordinal))];

        public string Manifest => files.Keys.Single(name => name.StartsWith("MANIFEST", StringComparison.Ordinal));

        public Files Cut(string name, int length) => files.SetItem(name, files[name][..length]);

        public Files Zero(string name, int start, int end) =>
            files.Edit(name, bytes => Array.Clear(bytes, start, Math.Min(end, bytes.Length) - start));

        public Files Flip(string name, int offset, int bit) => files.Edit(name, bytes => bytes[offset] ^= (byte)(1 << bit));

        public Files Edit(string name, Action<byte[]> edit)
        {
            byte[] bytes = [.. files[name]];
            edit(bytes);
            return files.SetItem(name, bytes);
        }

        public TestStore Restore()
        {
            var store = new TestStore(StoreKind.RocksDb);
            foreach (var (name, bytes) in files)
            {
                File.WriteAllBytes(Path.Combine(store.Folder, name), bytes);
            }

            return store;
        }

        /// <summary>Opens a copy as a user would: plainly, and to salvage if it is refused. It checks every row of what opens.</summary>
        public Outcome Open()
        {
            using var copy = files.Restore();
            if (TryOpen(copy.Folder, salvage: false, out ulong? height, out var report) is not { } refusal)
            {
                return new Outcome(height, Refusal: null, report);
            }

            AssertUnchanged(files, copy.Folder);
            if (TryOpen(copy.Folder, salvage: true, out height, out report) is { } hopeless)
            {
                Assert.Contains("cannot be salvaged", refusal);
                AssertUnchanged(files, copy.Folder);
                return new Outcome(Height: null, hopeless, Report: null);
            }

            Assert.Contains("RocksDbOptions.Salvage", refusal);
            Assert.NotNull(report);
            return new Outcome(height, refusal, report);
        }
    }

    /// <summary>Reading the files of an open database gives what killing its process would leave.</summary>
    public static Files Of(string folder) => Directory.GetFiles(folder)
        .Where(file => Path.GetFileName(file).Split('-', '.')[0] is not ("LOG" or "LOCK" or "OPTIONS"))
        .ToImmutableSortedDictionary(file => Path.GetFileName(file), file => Read(OpenShared(file)), StringComparer.Ordinal);

    public static Files OfFixture(string name)
    {
        using var zip = ZipFile.OpenRead(Path.Combine(AppContext.BaseDirectory, "Fixtures", "format-1-killed.zip"));
        return zip.Entries
            .Where(entry => entry.FullName == $"{name}/{entry.Name}")
            .ToImmutableSortedDictionary(entry => entry.Name, entry => Read(entry.Open()), StringComparer.Ordinal);
    }

    public static FileStream OpenShared(string file) => new(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static byte[] Read(Stream stream)
    {
        using (stream)
        {
            var bytes = new MemoryStream();
            stream.CopyTo(bytes);
            return bytes.ToArray();
        }
    }

    private static string? TryOpen(string folder, bool salvage, out ulong? height, out SalvageReport? report)
    {
        (height, report) = (null, null);
        try
        {
            var store = RocksDbStore.Open(folder, new RocksDbOptions { Salvage = salvage, Durable = false });
            using var database = Database.Open(store, TestTables.All);
            using var view = database.LatestView();
            (height, report) = (view.Height, store.Salvaged);
            Chain.AssertWhole(view);
            Assert.True(report is null || report.Height == height);
            return null;
        }
        catch (StorageException error) when (error.Kind == StorageErrorKind.Corrupt)
        {
            return error.Message;
        }
    }

    private static void AssertUnchanged(Files files, string folder)
    {
        var now = Of(folder);
        Assert.Equal(files.Keys, now.Keys);
        Assert.All(files, file => Assert.True(file.Value.AsSpan().SequenceEqual(now[file.Key]), $"{file.Key} has changed."));
    }
}

/// <summary>What came of opening a database.</summary>
/// <param name="Height">The height that it opened at, after a salvage if need be.</param>
/// <param name="Refusal">The message with which it was first refused as corrupt, if it was.</param>
/// <param name="Report">The store's report of what it gave up.</param>
internal sealed record Outcome(ulong? Height, string? Refusal, SalvageReport? Report)
{
    public bool IsHopeless => Refusal is not null && Report is null;

    /// <summary>It opened at this height with nothing to report.</summary>
    public static Outcome Opened(ulong? height) => new(height, Refusal: null, Report: null);
}
