using System.Globalization;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>One of RocksDB's numbered files: a log, a table file or a manifest.</summary>
internal sealed record DataFile(string Path, ulong Number, long Length)
{
    private const string Current = "CURRENT";

    public string Name => System.IO.Path.GetFileName(Path);

    public static bool HoldDatabase(string folder) => File.Exists(System.IO.Path.Combine(folder, Current));

    /// <summary>The write-ahead logs, oldest first.</summary>
    public static List<DataFile> Logs(string folder) => Find(folder, "", ".log");

    public static List<DataFile> Tables(string folder) => Find(folder, "", ".sst");

    /// <summary>The manifest that the file CURRENT names, if it is there.</summary>
    public static DataFile? CurrentManifest(string folder)
    {
        string current = File.ReadAllText(System.IO.Path.Combine(folder, Current));
        return Find(folder, "MANIFEST-", "").Find(file => current == $"{file.Name}\n");
    }

    private static List<DataFile> Find(string folder, string prefix, string suffix)
    {
        var found = new List<DataFile>();
        foreach (var file in new DirectoryInfo(folder).EnumerateFiles($"{prefix}*{suffix}"))
        {
            var digits = file.Name.AsSpan()[prefix.Length..^suffix.Length];
            if (ulong.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ulong number)
                && (file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Exists: true } target)
            {
                found.Add(new DataFile(file.FullName, number, target.Length));
            }
        }

        return [.. found.OrderBy(file => file.Number)];
    }
}
