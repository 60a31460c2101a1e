using System.Runtime.InteropServices;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>
/// Keeps a second owner out of a folder. On Unix, RocksDB's own lock belongs to the process: it lets the process in again by another path,
/// and ends when anything in the process closes the file LOCK, as copying it does. A flock belongs to its descriptor instead.
/// It is taken on the folder, so that there is no file to delete, and none that a copy would stop at.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private const string Library = "libc";
    private const int Exclusive = 2;
    private const int DoNotWait = 4;
    private const int Unlock = 8;

    private nint _folder;

    public FolderLock(string path)
    {
        // There RocksDB opens LOCK with no sharing, which has neither fault.
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        // The descriptor of an open directory is not inherited by child processes.
        _folder = opendir(Native.Utf8(path));
        if (_folder == 0)
        {
            throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        }

        // Any other failure means a file system without flock, where RocksDB's lock is all there is.
        if (flock(dirfd(_folder), Exclusive | DoNotWait) != 0 && Marshal.GetLastPInvokeError() == WouldBlock)
        {
            Dispose();
            throw RocksDbErrors.InUse(path);
        }
    }

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public void Dispose()
    {
        if (_folder != 0)
        {
            // Closing alone would leave the lock with a child process that is just being started.
            _ = flock(dirfd(_folder), Unlock);
            _ = closedir(_folder);
            _folder = 0;
        }
    }

    [DllImport(Library, SetLastError = true)] private static extern nint opendir(byte[] path);
    [DllImport(Library, SetLastError = true)] private static extern int flock(int descriptor, int operation);
    [DllImport(Library)] private static extern int dirfd(nint folder);
    [DllImport(Library)] private static extern int closedir(nint folder);
}
