using System.Collections.Immutable;
using System.Text;
using FuelCodegen.Codecs;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests.Layouts;

public partial class PostcardTests
{
    [Flags]
    private enum Rights : byte
    {
        Read = 1,
        Own = 128,
    }

    private enum Level : byte
    {
        High = 128,
    }

    [PostcardSerializable]
    private sealed partial record Account(
        string Name,
        long Balance,
        uint? Limit,
        Dictionary<ushort, bool> Options,
        [WireCodec(typeof(PostcardBigEndian<ulong>))] ulong Created);

    [PostcardSerializable]
    private sealed partial record Grant(Rights Rights, Level Level, char Initial);

    [PostcardSerializable]
    private sealed partial record Counts(Dictionary<ushort, byte> Entries);

    [PostcardSerializable]
    private sealed partial record Indexes(ImmutableDictionary<byte[], int[]> ByBytes, ImmutableSortedDictionary<string, byte> ByText, IDictionary<TxPointer, byte> ByPointer);

    [PostcardSerializable]
    private readonly partial record struct Nothing;

    [PostcardSerializable]
    private sealed partial record Lists(Nothing[] Units, List<Bytes32> Roots, string[] Names);

    [Fact]
    public void Members_follow_one_another_as_in_Rust()
    {
        var account = new Account("é", -65, 300, new() { [256] = true, [129] = false }, 7);
        byte[] bytes = Postcard.Encode(account);
        Account back = Postcard.Decode<Account>(bytes);

        Assert.Equal("02c3a9" + "8101" + "01ac02" + "02" + "810100" + "800201" + "0000000000000007", Convert.ToHexStringLower(bytes));
        Assert.Equal(account, back);
    }

    [Fact]
    public void Flags_are_their_integer_and_other_enums_a_variant_number()
    {
        Assert.Equal([0x81, 0x80, 0x01, 1, (byte)'a'], Postcard.Encode(new Grant(Rights.Read | Rights.Own, Level.High, 'a')));
        Assert.Equal("Rights at byte 0: Rights has no value 2", Refusal<Grant>("0280010161").Message);
        Assert.Equal("Level at byte 1: Level has no value 384", Refusal<Grant>("0180030161").Message);
        Assert.Throws<EncodeException>(() => Postcard.Encode(new Grant(0, 0, 'a')));
    }

    [Fact]
    public void A_char_holds_only_what_UTF16_fits_in_one_unit()
    {
        Assert.Contains("Rune", Refusal<Grant>("01800104f0908d88").Message);
        Assert.Throws<EncodeException>(() => Postcard.Encode(new Grant(0, Level.High, '\ud800')));
        Assert.Equal(new Rune(0x10348), Postcard.Decode<Rune, PostcardRune>([4, 0xf0, 0x90, 0x8d, 0x88]));
    }

    [Theory]
    [InlineData("8100" + "0507", "01" + "0507")]
    [InlineData("01" + "85800007", "01" + "0507")]
    [InlineData("02" + "0601" + "0502", "02" + "0502" + "0601")]
    [InlineData("02" + "0501" + "0502", "01" + "0502")]
    public void Only_lenient_decoding_takes_overlong_varints_and_keys_out_of_order(string hex, string canonical)
    {
        Assert.Equal(DecodeErrorKind.NonCanonical, Refusal<Counts>(hex).Kind);
        Assert.Equal(canonical, Convert.ToHexStringLower(Postcard.Encode(Postcard.Decode<Counts>(Convert.FromHexString(hex), DecodeOptions.Lenient))));
    }

    [Theory]
    [InlineData("ffffffffffffffffff02")]
    [InlineData("8080808080808080808000")]
    public void No_decoding_takes_a_varint_that_is_too_large_or_too_long(string hex)
    {
        Assert.False(Postcard.TryDecode<ulong, PostcardInteger<ulong>>(Convert.FromHexString(hex), out _, out var error, DecodeOptions.Lenient));
        Assert.Equal(DecodeErrorKind.OutOfRange, error.Kind);
    }

    [Fact]
    public void Keys_are_ordered_as_Rust_orders_them_and_found_by_content()
    {
        var indexes = new Indexes(
            ImmutableDictionary<byte[], int[]>.Empty.Add([2], []).Add([1, 9], [1]),
            ImmutableSortedDictionary.Create<string, byte>(StringComparer.Ordinal).Add("\U00010000", 1).Add("\uffff", 2),
            new Dictionary<TxPointer, byte> { [new(256, 0)] = 3, [new(129, 1)] = 4 });
        byte[] bytes = Postcard.Encode(indexes);
        var back = Postcard.Decode<Indexes>(bytes);

        Assert.Equal("02" + "0201090102" + "010200" + "02" + "03efbfbf02" + "04f090808001" + "02" + "81010104" + "80020003", Convert.ToHexStringLower(bytes));
        Assert.True(indexes == back);
        Assert.Equal([1], back.ByBytes[[1, 9]]);
        Assert.Equal(4, back.ByPointer[new(129, 1)]);
        Assert.Contains("same bytes", Assert.Throws<EncodeException>(() => Postcard.Encode(indexes with { ByBytes = indexes.ByBytes.Add([2], [5]) })).Message);
    }

    [Fact]
    public void Maps_are_equal_in_any_order_and_only_with_the_same_entries()
    {
        var counts = new Counts(new() { [1] = 2, [3] = 4 });
        var reversed = new Counts(new() { [3] = 4, [1] = 2 });

        Assert.True(counts == reversed);
        Assert.Equal(counts.GetHashCode(), reversed.GetHashCode());
        Assert.All(
            new Counts[] { new(new() { [1] = 2 }), new(new() { [1] = 2, [3] = 5 }), new(new() { [1] = 2, [5] = 4 }), new(new() { [1] = 2, [3] = 4, [5] = 6 }) },
            other => Assert.False(counts == other || other == counts));
    }

    [Fact]
    public void A_count_is_checked_before_anything_is_allocated()
    {
        Assert.Equal("Roots at byte 4: a count of 1000000 needs at least 32000000 bytes, 1 left", Refusal<Lists>("00c0843d00").Message);
        Assert.Equal(DecodeErrorKind.SizeLimit, Refusal<Lists>("ffffffffffffffffff010000").Kind);
        Assert.Equal(DecodeErrorKind.UnexpectedEnd, Refusal<Counts>("c0843d00").Kind);
        Assert.Equal(300, Postcard.Decode<Lists>([0xac, 0x02, 0, 0]).Units.Length);
    }

    [Fact]
    public void Errors_name_the_element()
    {
        Assert.Equal("Names[1] at byte 6: the string is not valid UTF-8", Refusal<Lists>("000002016101ff").Message);
        Assert.Equal("Shapes[0] at byte 2: Shape has no variant with tag 3", Refusal<Shape>("020103").Message);
        Assert.Equal("At byte 0: expected the tag 1, found 0", Refusal<Shape.Line>("0000").Message);
        Assert.Contains("Element 1", Assert.Throws<EncodeException>(() => Postcard.Encode(new Lists([], [], ["", null!]))).Message);
    }

    [Fact]
    public void Depth_is_limited_both_ways()
    {
        var cycle = new Shape.Group([]);
        cycle.Shapes.Add(cycle);

        Assert.Throws<EncodeException>(() => Postcard.Encode<Shape>(cycle));
        Assert.Throws<EncodeException>(() => Postcard.Encode<Shape>(cycle, new byte[4096]));
        Assert.Equal(DecodeErrorKind.DepthLimit, Refusal<Shape>(string.Concat(Enumerable.Repeat("0201", 100_000)) + "00").Kind);
    }

    [Fact]
    public void Values_are_read_in_a_row_from_a_sequence()
    {
        var lists = new Lists([], [.. new Bytes32[300]], []);
        byte[] bytes = Postcard.Encode(lists);
        var twice = Segments.Of([.. bytes, .. bytes], 700);

        Assert.Equal(lists, Postcard.Decode<Lists>(twice, out int consumed));
        Assert.Equal(lists, Postcard.Decode<Lists>(twice.Slice(consumed)));
        Assert.Equal(DecodeErrorKind.TrailingBytes, Assert.Throws<DecodeException>(() => Postcard.Decode<Lists>(twice)).Kind);
        Assert.Equal(DecodeErrorKind.UnexpectedEnd, Assert.Throws<DecodeException>(() => Postcard.Decode<Lists>(twice.Slice(0, consumed - 1))).Kind);
    }

    private static DecodeException Refusal<T>(string hex)
        where T : IPostcard<T> => Assert.Throws<DecodeException>(() => Postcard.Decode<T>(Convert.FromHexString(hex)));
}
