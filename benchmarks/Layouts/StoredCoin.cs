using FuelCodegen.Transactions;
using MessagePack;
using MessagePack.Formatters;

namespace FuelCodegen.Benchmarks.Layouts;

/// <summary>A value of a node's Coins table. Both serializers are given this one record.</summary>
[PostcardSerializable, MessagePackObject]
public sealed partial record StoredCoin(
    [property: Key(0)] byte Version,
    [property: Key(1), MessagePackFormatter(typeof(FixedBytesFormatter<Address>))] Address Owner,
    [property: Key(2)] ulong Amount,
    [property: Key(3), MessagePackFormatter(typeof(FixedBytesFormatter<AssetId>))] AssetId AssetId,
    [property: Key(4)] uint BlockHeight,
    [property: Key(5)] ushort TxIndex);

/// <summary>Spares MessagePack the array that it would allocate for each id.</summary>
public sealed class FixedBytesFormatter<T> : IMessagePackFormatter<T>
    where T : unmanaged, IFixedBytes<T>
{
    public void Serialize(ref MessagePackWriter writer, T value, MessagePackSerializerOptions options)
    {
        var bytes = FixedBytes.AsSpan(in value);
        writer.WriteBinHeader(bytes.Length);
        bytes.CopyTo(writer.GetSpan(bytes.Length));
        writer.Advance(bytes.Length);
    }

    public T Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options) => FixedBytes.From<T>(reader.ReadBytes().GetValueOrDefault().FirstSpan);
}
