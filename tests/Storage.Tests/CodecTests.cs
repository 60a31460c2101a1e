using System.Collections.Immutable;
using System.Text;

namespace FuelCodegen.Storage.Tests;

[PackedSerializable]
public readonly partial record struct CoinKey(Bytes32 TxId, ushort OutputIndex);

[PostcardSerializable]
public abstract partial record Coin
{
    [Variant(0)]
    public sealed partial record V1(Bytes32 Owner, ulong Amount, Bytes32 AssetId, uint BlockHeight, ushort TxIndex) : Coin;
}

[Table<CoinKey, Coin>(40, TableCodec.Primitive, TableCodec.Postcard)]
public static partial class Coins;

[Table<Bytes32, Unit>(41, TableCodec.Raw, TableCodec.Postcard)]
public static partial class Processed;

[Table<Unit, UInt128>(42, TableCodec.Postcard, TableCodec.Primitive)]
public static partial class Total;

[Table<ImmutableArray<byte>, List<short>>(43, TableCodec.Raw, TableCodec.Postcard)]
public static partial class Readings;

public sealed class Utf8Codec : IRowCodec<string>
{
    public byte[] Encode(string value) => Encoding.UTF8.GetBytes(value);

    public string Decode(ReadOnlySpan<byte> bytes) => Encoding.UTF8.GetString(bytes);
}

[Table<string, ulong>(44, typeof(Utf8Codec), TableCodec.Postcard)]
public static partial class Names;

public sealed class CodecTests : IDisposable
{
    private readonly Database _database = Database.InMemory(new Schema(Coins.Table, Processed.Table, Total.Table, Readings.Table, Names.Table, Numbers.Table, Slots.Table));

    [Fact]
    public void A_coin_has_a_nodes_bytes()
    {
        var coin = new Coin.V1(Id(0x22), 300, Id(0x33), BlockHeight: 128, TxIndex: 5);

        _database.Write(tx => tx.Coins.Insert(new CoinKey(Id(0x11), 258), coin));

        Assert.Equal($"{Id(0x11)}0102=00{Id(0x22)}AC02{Id(0x33)}800105", _database.Coins.Rows.Show());
        Assert.Equal((new CoinKey(Id(0x11), 258), coin), _database.Coins.Rows.Select(row => (row.Key, row.Value)).Single());
    }

    [Fact]
    public void Each_codec_writes_its_bytes_and_reads_them_back()
    {
        _database.Write(tx =>
        {
            tx.Processed.Insert(Id(1), Unit.Value);
            tx.Total.Insert(Unit.Value, 258);
            tx.Readings.Insert([7], [-1, 300]);
            tx.Names.Insert("é", 300);
            tx.Slots.Insert(new Slot(Id(2), 3), new byte[] { 4 });
        });

        Assert.Equal(
            [$"{Id(1)}=", "=00000000000000000000000000000102", "07=0201D804", "C3A9=AC02", $"{Id(2)}0000000000000003=04"],
            [_database.Processed.Rows.Show(), _database.Total.Rows.Show(), _database.Readings.Rows.Show(), _database.Names.Rows.Show(), _database.Slots.Rows.Show()]);
        Assert.Equal((Id(1), (UInt128)258, "é", 300ul), (_database.Processed.Rows.Keys.Single(), _database.Total[default], _database.Names.Rows.Keys.Single(), _database.Names["é"]));
        Assert.Equal([-1, 300], _database.Readings[[7]]);
    }

    [Fact]
    public void A_corrupt_row_is_an_error_in_its_own_place_that_names_the_table_and_the_key()
    {
        _database.Write(tx =>
        {
            tx.Numbers.InsertBatch([(1, 1), (3, 3)]);
            tx.Changes.Insert(Numbers.Table.Column, Hex("0000000000000002"), [1, 2, 3]);
            tx.Changes.Insert(Numbers.Table.Column, [9], new byte[8]);
        });
        var rows = _database.Numbers.Rows.ToList();

        Assert.Equal(
            "The row 0x0000000000000002 of Numbers is corrupt: its value does not decode. It has 3 bytes, and must have 8.",
            Fails(StorageErrorKind.Codec, () => _database.Numbers.TryGet(2, out _)));
        Assert.Equal((1ul, 2ul, 3ul), (rows[0].Value, rows[1].Key, rows[2].Value));
        Fails(StorageErrorKind.Codec, () => _ = rows[1].Value);
        Assert.Contains("its key does not decode", Fails(StorageErrorKind.Codec, () => _ = rows[3].Key));
    }

    [Fact]
    public void Postcard_ignores_bytes_left_over_and_names_the_member_that_is_cut_short()
    {
        using var tx = _database.BeginTransaction();
        tx.Changes.Insert(Names.Table.Column, "a"u8, [5, 9, 9]);
        tx.Changes.Insert(Coins.Table.Column, new byte[34], new byte[40]);

        Assert.Equal(5ul, tx.Names["a"]);
        Assert.Contains("AssetId at byte 34", Fails(StorageErrorKind.Codec, () => _ = tx.Coins[default]));
    }

    public void Dispose() => _database.Dispose();
}
