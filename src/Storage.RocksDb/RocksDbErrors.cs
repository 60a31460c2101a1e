using System.Runtime.InteropServices;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>Names the cause of a RocksDB error, which its C interface gives only as text.</summary>
internal static class RocksDbErrors
{
    private const string Locked = "is open in another process, or elsewhere in this one";
    private const string DiskFull = "cannot be written, because the disk is full";

    private static readonly (string Sign, StorageErrorKind Kind, string Cause)[] Causes =
    [
        ("While lock file", StorageErrorKind.Locked, Locked),
        ("lock hold by current process", StorageErrorKind.Locked, Locked),
        ("Failed to create lock file", StorageErrorKind.Locked, Locked),
        ("No space left on device", StorageErrorKind.DiskFull, DiskFull),
        ("Disk quota exceeded", StorageErrorKind.DiskFull, DiskFull),
        ("Corruption:", StorageErrorKind.Corrupt, "is corrupt"),
    ];

    private static readonly (string Sign, StorageErrorKind Kind, string Cause) Other = ("", StorageErrorKind.DatabaseError, "failed");

    /// <summary>Throws for an error that a native call has set, and frees it.</summary>
    public static void Check(string path, nint error)
    {
        if (error != 0)
        {
            throw Explain(path, error);
        }
    }

    public static StorageException InUse(string path) => new(StorageErrorKind.Locked, $"The database at {path} {Locked}.");

    private static StorageException Explain(string path, nint error)
    {
        string message = Marshal.PtrToStringUTF8(error)!;
        Native.rocksdb_free(error);

        // The path is the user's text, and must not be taken for a sign.
        string text = message.Replace(path, "", StringComparison.Ordinal);
        var (_, kind, cause) = Causes.FirstOrDefault(known => text.Contains(known.Sign, StringComparison.Ordinal), Other);
        return new StorageException(kind, $"The database at {path} {cause}. RocksDB says: {message}");
    }
}
