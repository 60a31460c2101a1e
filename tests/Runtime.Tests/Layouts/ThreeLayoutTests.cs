using FuelCodegen.Codecs;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests.Layouts;

public partial class ThreeLayoutTests
{
    [CanonicalSerializable, PackedSerializable]
    private readonly partial record struct OldUtxoId(TxId TxId, byte OutputIndex);

    [PostcardSerializable]
    private abstract partial record StoredCoin
    {
        [Variant(0)]
        public sealed partial record V1(Address Owner, ulong Amount, AssetId AssetId, TxPointer TxPointer) : StoredCoin;
    }

    [CanonicalSerializable, PackedSerializable, PostcardSerializable]
    private sealed partial record Range(byte Low, byte High)
    {
        [WireInvariant]
        private static string? Check(byte low, byte high) => low <= high ? null : "the ends are swapped";

        [WireRepair]
        private static void Repair(byte low, ref byte high) => high = high == 0 ? low : high;
    }

    [Theory]
    [InlineData(0, 33)]
    [InlineData(127, 33)]
    [InlineData(128, 34)]
    [InlineData(16383, 34)]
    [InlineData(16384, 35)]
    [InlineData(65535, 35)]
    public void One_UtxoId_declaration_gives_40_and_34_and_33_to_35_bytes(ushort index, int postcardSize)
    {
        var id = new UtxoId(new TxId(Filled(0x11)), index);

        Assert.Equal((40, 34, postcardSize), (Canonical.Encode(id).Length, Packed.Encode(id).Length, Postcard.Encode(id).Length));
        Assert.Equal(id, Packed.Decode<UtxoId>(Packed.Encode(id)));
        Assert.Equal(id, Postcard.Decode<UtxoId>(Postcard.Encode(id)));
    }

    [Fact]
    public void A_one_byte_index_gives_40_and_33()
    {
        var id = new OldUtxoId(default, 7);

        Assert.Equal((40, 33), (Canonical.Encode(id).Length, Packed.Encode(id).Length));
        Assert.Equal((33, 34), (OldUtxoId.PackedSize, UtxoId.PackedSize));
    }

    [Fact]
    public void A_row_of_the_Coins_table_comes_out_as_a_node_stores_it()
    {
        StoredCoin coin = new StoredCoin.V1(new Address(Filled(0x22)), 300, new AssetId(Filled(0x33)), new TxPointer(128, 5));
        byte[] value = [0x00, .. Filled(0x22), 0xac, 0x02, .. Filled(0x33), 0x80, 0x01, 0x05];

        Assert.Equal([.. Filled(0x11), 0x01, 0x02], Packed.Encode(new UtxoId(new TxId(Filled(0x11)), 258)));
        Assert.Equal(value, Postcard.Encode(coin));
        Assert.Equal(coin, Postcard.Decode<StoredCoin>(value));
    }

    [Fact]
    public void Invariants_run_both_ways_and_repairs_only_when_lenient()
    {
        Assert.Contains("swapped", Assert.Throws<EncodeException>(() => Packed.Encode(new Range(2, 1))).Message);
        Assert.Contains("swapped", Assert.Throws<EncodeException>(() => Postcard.Encode(new Range(2, 1), new byte[8])).Message);
        Assert.Equal(DecodeErrorKind.InvalidValue, Assert.Throws<DecodeException>(() => Packed.Decode<Range>([2, 0])).Kind);
        Assert.Equal(DecodeErrorKind.InvalidValue, Assert.Throws<DecodeException>(() => Postcard.Decode<Range>([2, 0])).Kind);
        Assert.Equal(new Range(2, 2), Packed.Decode<Range>([2, 0], DecodeOptions.Lenient));
        Assert.Equal(new Range(2, 2), Postcard.Decode<Range>([2, 0], DecodeOptions.Lenient));
        Assert.False(Postcard.TryDecode<Range>([2, 1], out _, DecodeOptions.Lenient));
    }

    [Fact]
    public void Validation_makes_the_checks_of_decoding()
    {
        Assert.True(Packed.TryValidate<Range>([1, 2], out _) && Postcard.TryValidate<Range>([1, 2], out _));
        Assert.False(Packed.TryValidate<Range>([2, 1], out _) || Postcard.TryValidate<Range>([2, 1], out _));
        Assert.Equal(DecodeErrorKind.TrailingBytes, Assert.Throws<DecodeException>(() => Packed.Validate<Range>([1, 2, 3])).Kind);
        Assert.Equal(DecodeErrorKind.UnexpectedEnd, Assert.Throws<DecodeException>(() => Postcard.Validate<Range>([1])).Kind);
    }

    [Fact]
    public void Values_of_no_marked_type_go_through_the_built_in_codecs()
    {
        Assert.Equal([0xac, 0x02], Postcard.Encode<ulong, PostcardInteger<ulong>>(300));
        Assert.Equal([7, 8], Postcard.Decode<byte[], PostcardBytes>([2, 7, 8]));
        Assert.Equal([0, 0, 1, 2], Packed.Encode<uint, PackedInteger<uint>>(258));
        Assert.Equal(Filled(9), Postcard.Encode(new Bytes32(Filled(9))));
    }

    private static byte[] Filled(byte value) => [.. Enumerable.Repeat(value, 32)];
}
