using Microsoft.Win32.SafeHandles;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>
/// Keeps the <see cref="Mark"/> of an open database in the file UNFLUSHED, which a close renames to FLUSHED.
/// Release 0.1.0 empties UNFLUSHED when it opens a database, so a mark there always describes the logs beside it.
/// It leaves FLUSHED alone, which stays true as a lower bound.
/// </summary>
internal sealed class MarkFile : IDisposable
{
    public const string WhileOpen = "UNFLUSHED";
    public const string OnceClosed = "FLUSHED";

    private readonly string _folder;
    private readonly SafeFileHandle _file;
    private Mark _mark;

    /// <summary>
    /// Call it once RocksDB has opened, when all up to <paramref name="sequence"/> is in table files and there is sure to be a log.
    /// </summary>
    public MarkFile(string folder, ulong sequence, bool durable)
    {
        _folder = folder;
        _mark = WithManifest(new Mark { Sequence = sequence, Durable = durable });
        _file = File.OpenHandle(Path.Combine(folder, WhileOpen), FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
        try
        {
            // The one wait for the disk: the previous owner's mark must not be taken for this one's.
            Write();
            RandomAccess.FlushToDisk(_file);
        }
        catch
        {
            _file.Dispose();
            throw;
        }
    }

    /// <summary>Notes a commit that has succeeded.</summary>
    public void Acknowledge(ulong sequence)
    {
        _mark = _mark with { Sequence = sequence };
        if (_mark.Durable)
        {
            Try(static self => self.Write());
        }
    }

    /// <summary>Notes that RocksDB has closed with every commit in table files.</summary>
    public void MarkFlushed() => Try(static self =>
    {
        self._mark = self.WithManifest(self._mark);
        self.Write();
        self.Dispose();
        File.Move(Path.Combine(self._folder, WhileOpen), Path.Combine(self._folder, OnceClosed), overwrite: true);
    });

    public void Dispose() => _file.Dispose();

    private Mark WithManifest(Mark mark) =>
        DataFile.CurrentManifest(_folder) is { } manifest
            ? mark with { Manifest = manifest.Number, ManifestLength = manifest.Length }
            : mark;

    private void Write()
    {
        Span<byte> bytes = stackalloc byte[Mark.Size];
        _mark.Write(bytes);
        RandomAccess.Write(_file, bytes, fileOffset: 0);
    }

    private void Try(Action<MarkFile> update)
    {
        try
        {
            update(this);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The commit or the close has succeeded all the same, and the older mark is still a lower bound.
        }
    }
}
