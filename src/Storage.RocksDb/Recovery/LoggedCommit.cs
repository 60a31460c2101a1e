using System.Buffers.Binary;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>
/// A record of a write-ahead log. RocksDB numbers every change of a row, so each commit begins where the one before it ended.
/// </summary>
/// <param name="First">The sequence number of its first change.</param>
/// <param name="Count">How many changes it has.</param>
/// <param name="LastFamily">The highest id of a column family that it changes.</param>
internal readonly record struct LoggedCommit(ulong First, uint Count, ulong LastFamily)
{
    private enum Tag : ulong
    {
        Delete = 0,
        Put = 1,
        DeleteInFamily = 4,
        PutInFamily = 5,
    }

    public static LoggedCommit Read(ReadOnlySpan<byte> record)
    {
        var fields = new FieldReader(record);
        ulong first = BinaryPrimitives.ReadUInt64LittleEndian(fields.Take(sizeof(ulong)));
        uint count = BinaryPrimitives.ReadUInt32LittleEndian(fields.Take(sizeof(uint)));
        ulong lastFamily = 0;
        while (fields.HasMore)
        {
            var tag = (Tag)fields.Number();
            ulong family = tag switch
            {
                Tag.PutInFamily or Tag.DeleteInFamily => fields.Number(),
                Tag.Put or Tag.Delete => 0,
                _ => throw FieldReader.Unknown((ulong)tag),
            };
            lastFamily = Math.Max(lastFamily, family);
            fields.Bytes(); // key
            if (tag is Tag.Put or Tag.PutInFamily)
            {
                fields.Bytes(); // value
            }
        }

        return new LoggedCommit(first, count, lastFamily);
    }
}
