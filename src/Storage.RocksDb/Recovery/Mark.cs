using System.Buffers.Binary;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>
/// A lower bound of what is on the disk, kept outside the logs because a log cannot show that it has been cut short.
/// It is written after what it vouches for has reached the disk, so a power cut can leave it behind or unreadable, but never ahead.
/// </summary>
/// <param name="Sequence">Every change up to this sequence number was on the disk.</param>
/// <param name="Manifest">The number of the manifest.</param>
/// <param name="ManifestLength">The length that it had.</param>
/// <param name="Durable">Whether each commit in the logs reached the disk before the next began.</param>
internal readonly record struct Mark(ulong Sequence, ulong Manifest, long ManifestLength, bool Durable)
{
    /// <summary>Four little-endian fields of 8, 8, 8 and 1 bytes, and their checksum.</summary>
    public const int Size = Checked + sizeof(uint);

    private const int Checked = 25;

    /// <summary>The mark in a file, or null if the file is missing, torn, or the empty one of release 0.1.0.</summary>
    public static Mark? Read(string path)
    {
        ReadOnlySpan<byte> bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
        if (bytes.Length < Size || BinaryPrimitives.ReadUInt32LittleEndian(bytes[Checked..]) != Checksum.Of(bytes[..Checked]))
        {
            return null;
        }

        return new Mark(
            BinaryPrimitives.ReadUInt64LittleEndian(bytes),
            BinaryPrimitives.ReadUInt64LittleEndian(bytes[8..]),
            BinaryPrimitives.ReadInt64LittleEndian(bytes[16..]),
            Durable: bytes[24] != 0);
    }

    public void Write(Span<byte> bytes)
    {
        BinaryPrimitives.WriteUInt64LittleEndian(bytes, Sequence);
        BinaryPrimitives.WriteUInt64LittleEndian(bytes[8..], Manifest);
        BinaryPrimitives.WriteInt64LittleEndian(bytes[16..], ManifestLength);
        bytes[24] = Convert.ToByte(Durable);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes[Checked..], Checksum.Of(bytes[..Checked]));
    }
}
