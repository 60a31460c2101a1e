using FuelCodegen.Storage;
using FuelCodegen.Transactions;

namespace FuelCodegen.Benchmarks.Storage;

[PostcardSerializable]
internal readonly partial record struct StoredCoin(Address Owner, ulong Amount, AssetId AssetId, TxPointer TxPointer);

[Table<UtxoId, StoredCoin>(5, TableCodec.Packed, TableCodec.Postcard)]
internal static partial class Coins;

[Table<UtxoId, StoredCoin>(6, TableCodec.Packed, TableCodec.Postcard)]
[Sparse(nodes: 7, metadata: 8)]
internal static partial class ProvenCoins;

internal static class CoinRows
{
    public static Schema Schema { get; } = new(Coins.Table, ProvenCoins.Table);

    public static (UtxoId Key, StoredCoin Value)[] Make(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(index => (
            new UtxoId(new TxId(Id()), (ushort)(index % 4)),
            new StoredCoin(new Address(Id()), (ulong)random.NextInt64(1_000_000_000), new AssetId(Id()), new TxPointer((uint)index, 1))))];

        byte[] Id()
        {
            byte[] id = new byte[32];
            random.NextBytes(id);
            return id;
        }
    }
}
