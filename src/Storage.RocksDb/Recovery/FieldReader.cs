namespace FuelCodegen.Storage.RocksDb;

/// <summary>Reads the fields of a record of RocksDB's: varints, and byte strings that follow their length.</summary>
internal ref struct FieldReader(ReadOnlySpan<byte> record)
{
    private ReadOnlySpan<byte> _rest = record;

    public readonly bool HasMore => !_rest.IsEmpty;

    public static InvalidDataException Unknown(ulong tag) => new($"a record has the unknown tag {tag}");

    public ulong Number()
    {
        ulong value = 0;
        for (int shift = 0; ; shift += 7)
        {
            byte next = Take(1)[0];
            value |= (ulong)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return value;
            }
        }
    }

    public ReadOnlySpan<byte> Bytes() => Take(Number());

    public ReadOnlySpan<byte> Take(ulong length)
    {
        var taken = length <= (ulong)_rest.Length ? _rest[..(int)length] : throw new InvalidDataException("a record ends within a field");
        _rest = _rest[taken.Length..];
        return taken;
    }
}
