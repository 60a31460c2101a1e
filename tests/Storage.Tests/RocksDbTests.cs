using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using FuelCodegen.Storage.RocksDb;
using Microsoft.Win32.SafeHandles;

namespace FuelCodegen.Storage.Tests;

public sealed class RocksDbTests : IDisposable
{
    private readonly TestStore _store = new(StoreKind.RocksDb);
    private readonly TestStore _copy = new(StoreKind.RocksDb);

    [Fact]
    public void Column_n_is_the_family_col_n_and_commits_are_durable_by_default()
    {
        _store.Open().Write(tx => tx.Numbers.Insert(1, 1));

        Assert.Equal(
            ["default", "col-0", "col-9"],
            File.ReadLines(Directory.GetFiles(_store.Folder, "OPTIONS-*").Max()!).Where(line => line.StartsWith("[CFOptions", StringComparison.Ordinal)).Select(line => line.Split('"')[1]));
        Assert.True(new RocksDbOptions().Durable);
    }

    [Fact]
    public void A_path_may_be_new_nested_and_not_ASCII()
    {
        string path = Path.Combine(_store.Folder, "données 鎖", "chain");
        using (var database = Database.Open(RocksDbStore.Open(path), TestTables.All))
        {
            database.WriteBlock(5);
        }

        using var reopened = Database.Open(RocksDbStore.Open(path + "/", new RocksDbOptions { CreateIfMissing = false }), TestTables.All);
        Assert.Equal(5ul, reopened.Height);
        Assert.Contains("elsewhere in this one", Fails(StorageErrorKind.Locked, () => RocksDbStore.Open(path)));
    }

    [Fact]
    public void A_path_that_holds_no_database_is_named()
    {
        string file = Path.Combine(_store.Folder, "notes.txt");
        File.WriteAllText(file, "kept");

        Assert.Contains(file, Fails(StorageErrorKind.DatabaseError, () => RocksDbStore.Open(file)));
        Fails(StorageErrorKind.NotFound, () => RocksDbStore.Open(_store.Folder, new RocksDbOptions { CreateIfMissing = false }));
        Assert.Equal([file], Directory.GetFileSystemEntries(_store.Folder));
    }

    [Fact]
    public void A_database_that_lost_its_CURRENT_file_is_not_started_afresh()
    {
        Fill().Dispose();
        File.Delete(Path.Combine(_store.Folder, "CURRENT"));

        Assert.Contains("CURRENT is missing", Fails(StorageErrorKind.Corrupt, () => _store.Open()));
    }

    [Fact]
    public void A_damaged_table_file_fails_a_read_and_a_scan_instead_of_ending_it()
    {
        Fill().Dispose();
        Damage("*.sst");
        var database = _store.Open();

        Assert.Contains("is corrupt", Fails(StorageErrorKind.Corrupt, () => _ = database.PlainRows.Rows.Count()));
        Fails(StorageErrorKind.Corrupt, () => _ = Enumerable.Range(0, 200).Count(n => database.PlainRows.Contains([(byte)n])));
    }

    [Fact]
    public void Damage_in_the_middle_of_the_log_is_reported_instead_of_dropping_the_commits_after_it()
    {
        KillAWriter();
        Damage("*.log");

        Fails(StorageErrorKind.Corrupt, () => _store.Open());
    }

    [Fact]
    public void A_closed_database_needs_no_log()
    {
        Fill().Dispose();
        DeleteLogs();
        using (var database = Database.Open(RocksDbStore.Open(_store.Folder), TestTables.All))
        {
            database.WriteBlock(200);
        }

        DeleteLogs();

        var reopened = _store.Open();
        Assert.Equal((200ul, 200), (reopened.Height, reopened.PlainRows.Rows.Count()));
    }

    [Fact]
    public void A_database_that_was_not_closed_is_corrupt_without_its_log_until_the_loss_is_accepted()
    {
        KillAWriter();
        DeleteLogs();

        Assert.Contains("write-ahead log", Fails(StorageErrorKind.Corrupt, () => _store.Open()));
        Assert.Contains("RocksDbOptions.Salvage", Fails(StorageErrorKind.Corrupt, () => _store.Open()));

        File.Delete(Path.Combine(_store.Folder, "UNFLUSHED"));
        Assert.Null(_store.Open().Height);
    }

    [Fact]
    public void The_logs_stay_near_their_limit_however_much_is_written()
    {
        var options = new RocksDbOptions { Durable = false, MaxLogSize = 1 << 20 };
        using var database = Database.Open(RocksDbStore.Open(_store.Folder, options), TestTables.All);
        for (uint height = 0; height < 100; height++)
        {
            database.WriteBlock(height, tx => tx.PlainRows.Insert([(byte)height], new byte[100_000]));
            Assert.True(SpinWait.SpinUntil(() => Directory.GetFiles(_store.Folder, "*.log").Length == 1, TimeSpan.FromMinutes(1)));
            Assert.InRange(new DirectoryInfo(_store.Folder).GetFiles("*.log").Single().Length, 0, (1 << 20) + 101_000);
        }

        Assert.Throws<ArgumentOutOfRangeException>(() => options with { MaxLogSize = 0 });
    }

    [Fact]
    public void RocksDBs_own_LOG_rotates_while_the_database_is_open()
    {
        _store.Open();

        var settings = File.ReadLines(Directory.GetFiles(_store.Folder, "OPTIONS-*").Max()!).Select(line => line.Trim()).ToList();
        Assert.Contains("max_log_file_size=1048576", settings);
        Assert.Contains("keep_log_file_num=4", settings);
    }

    [LinuxFact]
    public void A_native_library_that_does_not_load_is_explained()
    {
        var assembly = new WithoutNativeLibraries().LoadFromAssemblyPath(typeof(RocksDbStore).Assembly.Location);
        var open = assembly.GetType(typeof(RocksDbStore).FullName!)!.GetMethod(nameof(RocksDbStore.Open))!;

        string message = Fails(
            StorageErrorKind.DatabaseError, () => open.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [_store.Folder, null], null));

        Assert.Matches(@"glibc 2\.34 or later.* This is .*, with glibc 2\.\d+\.$", message);
        Assert.Empty(Directory.GetFileSystemEntries(_store.Folder));
    }

    [LinuxFact]
    public void A_full_disk_fails_the_commit_by_name_and_loses_no_earlier_one()
    {
        var database = _store.Open();
        database.WriteBlock(0);

        OnAFullDisk(() => Assert.Contains("the disk is full", Fails(StorageErrorKind.DiskFull, () => database.WriteBlock(1))));
        Assert.Equal(0ul, database.Height);

        database = _store.Open();
        database.WriteBlock(1);
        Assert.Equal([0u, 1], database.Blocks.Rows.Keys);
    }

    [LinuxFact]
    public void A_commit_that_failed_on_a_full_disk_leaves_no_gap_before_those_that_follow()
    {
        using var database = Database.Open(RocksDbStore.Open(_store.Folder), TestTables.All);
        database.WriteBlock(0);
        OnAFullDisk(() => Fails(StorageErrorKind.DiskFull, () => database.WriteBlock(1)));

        // RocksDB finds that there is room, and goes on in a new log.
        Assert.True(SpinWait.SpinUntil(() => Record.Exception(() => database.WriteBlock(1)) is null, TimeSpan.FromMinutes(1)));
        Assert.True(SpinWait.SpinUntil(() => Directory.GetFiles(_store.Folder, "*.log").Length == 1, TimeSpan.FromMinutes(1)));
        CopyFiles();

        Assert.Equal([0u, 1], _copy.Open().Blocks.Rows.Keys);
    }

    [LinuxFact]
    public void The_owner_cannot_open_the_database_again_through_a_link()
    {
        var database = _store.Open();
        string link = Directory.CreateSymbolicLink(Path.Combine(_copy.Folder, "link"), _store.Folder).FullName;

        Fails(StorageErrorKind.Locked, () => RocksDbStore.Open(link));
        AssertLockedToOthers();

        database.Dispose();
        RocksDbStore.Open(link).Dispose();
    }

    [LinuxFact]
    public void The_lock_outlasts_a_copy_of_the_files_and_the_loss_of_the_file_LOCK()
    {
        _store.Open();

        CopyFiles();
        AssertLockedToOthers();

        File.Delete(Path.Combine(_store.Folder, "LOCK"));
        AssertLockedToOthers();
    }

    [Fact]
    public void A_copy_of_a_closed_database_opens_beside_the_original()
    {
        Fill().Dispose();
        CopyFiles();

        Assert.Equal(_store.Open().PlainRows.Rows.Show(), _copy.Open().PlainRows.Rows.Show());
        Assert.Equal(199ul, _copy.Open().Height);
    }

    [Fact]
    public void An_opening_that_fails_gives_the_lock_back()
    {
        Fill().Dispose();
        string current = Path.Combine(_store.Folder, "CURRENT"), text = File.ReadAllText(current);
        File.WriteAllText(current, "damaged");
        Fails(StorageErrorKind.Corrupt, () => _store.Open());

        File.WriteAllText(current, text);

        Assert.Equal(199ul, _store.Open().Height);
    }

    public void Dispose()
    {
        _store.Dispose();
        _copy.Dispose();
    }

    internal static void TryToOpen(string path) =>
        Console.WriteLine((Record.Exception(() => RocksDbStore.Open(path).Dispose()) as StorageException)?.Kind.ToString() ?? "not refused");

    [DllImport("libc")]
    private static extern int dup(int descriptor);

    [DllImport("libc")]
    private static extern int dup2(int from, int to);

    /// <summary>Sends the log's writes to a device that is always full, for as long as an action takes.</summary>
    private void OnAFullDisk(Action action)
    {
        string log = Directory.GetFiles(_store.Folder, "*.log").Single();
        int descriptor =
            int.Parse(new DirectoryInfo("/proc/self/fd").EnumerateFileSystemInfos().Single(link => link.LinkTarget == log).Name, null);
        using var original = new SafeFileHandle(dup(descriptor), ownsHandle: true);
        using var full = File.OpenHandle("/dev/full", access: FileAccess.Write, share: FileShare.ReadWrite);
        Assert.NotEqual(-1, dup2((int)full.DangerousGetHandle(), descriptor));
        action();
        Assert.NotEqual(-1, dup2((int)original.DangerousGetHandle(), descriptor));
    }

    private void AssertLockedToOthers()
    {
        using var child = new Child(nameof(TryToOpen), _store.Folder);
        Assert.Equal(nameof(StorageErrorKind.Locked), child.ReadLine());
    }

    private void CopyFiles() => Array.ForEach(Directory.GetFiles(_store.Folder), file => File.Copy(file, Path.Combine(_copy.Folder, Path.GetFileName(file))));

    private void DeleteLogs() => Array.ForEach(Directory.GetFiles(_store.Folder, "*.log"), File.Delete);

    /// <summary>Leaves 200 commits or more that are only in the log.</summary>
    private void KillAWriter()
    {
        using var child = new Child(nameof(CrashTests.CommitForever), _store.Folder);
        while (child.ReadLine() != "200")
        {
        }
    }

    private Database Fill()
    {
        var database = _store.Open();
        var random = new Random(1);
        for (uint height = 0; height < 200; height++)
        {
            byte[] noise = new byte[1000];
            random.NextBytes(noise);
            database.WriteBlock(height, tx => tx.PlainRows.Insert([(byte)height], noise));
        }

        return database;
    }

    private void Damage(string pattern)
    {
        string file = Directory.GetFiles(_store.Folder, pattern).MaxBy(name => new FileInfo(name).Length)!;
        byte[] bytes = File.ReadAllBytes(file);
        bytes[bytes.Length / 2] ^= 0xFF;
        File.WriteAllBytes(file, bytes);
    }

    private sealed class WithoutNativeLibraries : AssemblyLoadContext
    {
        protected override nint LoadUnmanagedDll(string name) => name == "libc" ? 0 : throw new DllNotFoundException(name);
    }

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux's devices, links or locks.";
    }
}
