using System.Buffers;
using System.Buffers.Binary;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>What comes after the last whole record of a file.</summary>
internal enum Ending
{
    /// <summary>Nothing.</summary>
    Clean,

    /// <summary>What a write leaves that did not reach the disk whole: too few bytes, or zeros in place of some.</summary>
    Torn,

    /// <summary>Other bytes than were written.</summary>
    Damaged,
}

/// <summary>
/// Reads a write-ahead log or a manifest, up to its first fault. RocksDB's own reader steps over some faults, and does not say where it
/// stopped. A file is blocks of 32 KiB, and a record is a fragment in each block that it touches: a checksum, a length, a kind, and the
/// bytes.
/// </summary>
internal sealed class LogReader(string path) : IDisposable
{
    private const int BlockSize = 32 << 10;
    private const int HeaderSize = 7;
    private const int KindOffset = 6;
    private const int SectorSize = 512;

    // Rows often end in a few zeros of their own.
    private const int TellingZeros = 16;

    private readonly FileStream _file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
    private readonly ArrayBufferWriter<byte> _record = new();
    private readonly byte[] _block = new byte[BlockSize];
    private long _blockStart = -BlockSize;
    private int _blockLength;
    private int _offset = BlockSize;

    private enum Kind : byte
    {
        Invalid,
        Whole,
        First,
        Middle,
        Last,
    }

    /// <summary>Where the last whole record ends.</summary>
    public long End { get; private set; }

    /// <summary>Why <see cref="TryRead"/> returned false.</summary>
    public Ending Ending { get; private set; }

    /// <summary>Whether another record begins somewhere beyond the fault.</summary>
    public bool RecordFollows { get; private set; }

    private ReadOnlySpan<byte> Rest => _block.AsSpan(Math.Min(_offset, _blockLength).._blockLength);

    /// <summary>Gives the next record, which lasts until the next call. Do not call it again once it has returned false.</summary>
    public bool TryRead(out ReadOnlySpan<byte> record)
    {
        record = default;
        _record.ResetWrittenCount();
        for (bool begun = false; ; begun = true)
        {
            if (!HasMore())
            {
                Ending = _file.Length == End ? Ending.Clean : Ending.Torn;
                return false;
            }

            var kind = Peek(out var bytes);
            if (begun ? kind is not (Kind.Middle or Kind.Last) : kind is not (Kind.Whole or Kind.First))
            {
                ExamineFault();
                return false;
            }

            _record.Write(bytes);
            _offset += HeaderSize + bytes.Length;
            if (kind is Kind.Whole or Kind.Last)
            {
                End = _blockStart + _offset;
                record = _record.WrittenSpan;
                return true;
            }
        }
    }

    public void Dispose() => _file.Dispose();

    private static int ClaimedSize(ReadOnlySpan<byte> fragment) =>
        HeaderSize + (fragment.Length < HeaderSize ? 0 : BinaryPrimitives.ReadUInt16LittleEndian(fragment[sizeof(uint)..]));

    private static bool IsIntact(ReadOnlySpan<byte> fragment) =>
        fragment.Length >= HeaderSize && BinaryPrimitives.ReadUInt32LittleEndian(fragment) == Checksum.Of(fragment[KindOffset..]);

    private bool HasMore()
    {
        // The last bytes of a block are padding if no header fits them.
        if (BlockSize - _offset < HeaderSize)
        {
            _blockStart += BlockSize;
            _blockLength = _file.ReadAtLeast(_block, BlockSize, throwOnEndOfStream: false);
            _offset = 0;
        }

        return _offset < _blockLength;
    }

    private Kind Peek(out ReadOnlySpan<byte> bytes)
    {
        var rest = Rest;
        int size = ClaimedSize(rest);
        bool valid = size <= rest.Length && (Kind)rest[KindOffset] is >= Kind.Whole and <= Kind.Last && IsIntact(rest[..size]);
        bytes = valid ? rest[HeaderSize..size] : default;
        return valid ? (Kind)rest[KindOffset] : Kind.Invalid;
    }

    private void ExamineFault()
    {
        int size = ClaimedSize(Rest);
        bool zeroed = HasUnwrittenPart(Rest[..Math.Min(size, Rest.Length)]);

        // The checksum leaves out the length, so it still fits a last fragment whose length alone is wrong.
        bool cutShort = size > Rest.Length && _offset + size <= BlockSize && !IsIntact(Rest);
        RecordFollows = FindRecord();
        Ending = zeroed || (cutShort && !RecordFollows) ? Ending.Torn : Ending.Damaged;
    }

    // A disk writes whole sectors, in any order.
    private bool HasUnwrittenPart(ReadOnlySpan<byte> fragment)
    {
        for (int start = 0, end; start < fragment.Length; start = end)
        {
            end = Math.Min(start + SectorSize - ((_offset + start) % SectorSize), fragment.Length);
            if (!fragment[start..end].ContainsAnyExcept((byte)0))
            {
                return true;
            }
        }

        int written = fragment.LastIndexOfAnyExcept((byte)0) + 1;
        return written <= HeaderSize || fragment.Length - written >= TellingZeros;
    }

    private bool FindRecord()
    {
        while (HasMore())
        {
            var kind = Peek(out var bytes);
            if (kind is Kind.Whole or Kind.First)
            {
                return true;
            }

            _offset += kind == Kind.Invalid ? 1 : HeaderSize + bytes.Length;
        }

        return false;
    }
}
