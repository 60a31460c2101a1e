using System.Reflection;
using System.Runtime.InteropServices;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>Picks the build of RocksDB for this process's C library, and explains a failure to load it.</summary>
internal static class NativeLoader
{
    // Only glibc has this function.
    private static bool HasGlibc =>
        OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), nameof(gnu_get_libc_version), out _);

    /// <summary>Gives zero to leave the search to the runtime.</summary>
    public static nint Resolve(string name, Assembly assembly, DllImportSearchPath? path) =>
        name == Native.Library && OperatingSystem.IsLinux() && !HasGlibc
            && NativeLibrary.TryLoad($"{name}-musl", assembly, path, out nint musl)
            ? musl
            : 0;

    public static void ThrowIfUnavailable()
    {
        try
        {
            Native.rocksdb_free(0);
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            string glibc = HasGlibc ? $", with glibc {Marshal.PtrToStringUTF8(gnu_get_libc_version())}" : "";
            throw new StorageException(
                StorageErrorKind.DatabaseError,
                "RocksDB's native library could not be loaded. It must be deployed with the program. " +
                "It runs on Linux with glibc 2.34 or later or with musl, and on macOS, each on x64 and Arm64, and on Windows on x64. " +
                $"This is {RuntimeInformation.OSDescription} on {RuntimeInformation.ProcessArchitecture}{glibc}.",
                error);
        }
    }

    [DllImport("libc")]
    private static extern nint gnu_get_libc_version();
}
