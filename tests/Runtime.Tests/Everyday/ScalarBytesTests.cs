using System.Numerics;

namespace FuelCodegen.Runtime.Tests.Everyday;

[CanonicalSerializable, PackedSerializable, PostcardSerializable]
public sealed partial record Sale(Guid Id, DateTime At, decimal Price, (byte Row, short Seat) Place);

/// <summary>The bytes of .NET's everyday scalars are permanent.</summary>
public class ScalarBytesTests
{
    // 3,155,378,975,999,999,999: the last tick of the year 9999. In Postcard a signed number is doubled, and then a varint.
    private const string Last = "2bca2875f4373fff";
    private const string LastVarint = "feffb9c3be9d94ca57";
    private const string PastLast = "2bca2875f4374000";
    private const string PastLastVarint = "8080bac3be9d94ca57";

    // 29 February 2024 is day 738,944, and at noon 738,944.5 days of 864,000,000,000 ticks have passed.
    private const string Noon = "08dc391df494e000";
    private const string NoonVarint = "8080a7c9bec79cdc11";

    private const string Zero = "0000000000000000";
    private const string Ones = "ffffffffffffffff";
    private const string Id = "0011223344556677 8899aabbccddeeff";

    [Fact]
    public void A_Guid_is_16_bytes_in_the_order_of_its_text()
    {
        Expect.Bytes(Guid.Parse("00112233-4455-6677-8899-aabbccddeeff"), Id, $"10 {Id}", Id);
        Expect.Bytes(Guid.Empty, "0 0", $"10 {Zero} {Zero}", $"{Zero} {Zero}");
        Expect.Bytes(Guid.AllBitsSet, $"{Ones} {Ones}", $"10 {Ones} {Ones}", $"{Ones} {Ones}");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(15)]
    [InlineData(17)]
    public void A_Postcard_Guid_of_another_length_is_refused(byte length)
    {
        Assert.False(Postcard.TryDecode<Guid>([length, .. new byte[length]], out _, out var error, DecodeOptions.Lenient));
        Assert.Equal(0, error.Offset);
        Assert.Contains("16", error.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_TimeSpan_is_its_ticks()
    {
        Expect.Bytes(TimeSpan.FromSeconds(1), "989680", "80dac409", "0000000000989680");
        Expect.Bytes(TimeSpan.FromTicks(-1), Ones, "01", Ones);
        Expect.Bytes(TimeSpan.MinValue, "<80", "ffffffffffffffffff01", "8000000000000000");
        Expect.Bytes(TimeSpan.MaxValue, "7fffffffffffffff", "feffffffffffffffff01", "7fffffffffffffff");
    }

    [Fact]
    public void A_TimeOnly_is_its_ticks_within_a_day()
    {
        Expect.Bytes(TimeOnly.MinValue, "0", "00", Zero);
        Expect.Bytes(TimeOnly.MaxValue, "c92a69bfff", "feffcda6a532", "000000c92a69bfff");
        Expect.OutOfRange<TimeOnly>("c92a69c000", "8080cea6a532", "000000c92a69c000");
        Expect.OutOfRange<TimeOnly>(Ones, "01", Ones);
    }

    [Fact]
    public void A_DateOnly_is_its_day_number()
    {
        Expect.Bytes(DateOnly.MinValue, "0", "00", "00000000");
        Expect.Bytes(new DateOnly(2024, 2, 29), "b4680", "808d2d", "000b4680");
        Expect.Bytes(DateOnly.MaxValue, "37b9da", "daf3de01", "0037b9da");
        Expect.OutOfRange<DateOnly>("37b9db", "dbf3de01", "0037b9db");
        Expect.OutOfRange<DateOnly>("ffffffff", "ffffffff0f", "ffffffff");
    }

    [Fact]
    public void A_DateTime_is_its_ticks_and_its_kind()
    {
        Expect.Bytes(DateTime.MinValue, "0 0", "00 00", $"{Zero} 00");
        Expect.Bytes(DateTime.MaxValue, $"{Last} 0", $"{LastVarint} 00", $"{Last} 00");
        Expect.Bytes(new DateTime(2024, 2, 29, 12, 0, 0, DateTimeKind.Utc), $"{Noon} 1", $"{NoonVarint} 01", $"{Noon} 01");
        Expect.Bytes(new DateTime(2024, 2, 29, 12, 0, 0, DateTimeKind.Local), $"{Noon} 2", $"{NoonVarint} 02", $"{Noon} 02");
        Expect.OutOfRange<DateTime>($"{PastLast} 0", $"{PastLastVarint} 00", $"{PastLast} 00");
        Expect.OutOfRange<DateTime>($"{Ones} 0", "01 00", $"{Ones} 00");
        Expect.OutOfRange<DateTime>("0 3", "00 03", $"{Zero} 03");
    }

    [Fact]
    public void A_DateTimeOffset_is_its_ticks_in_UTC_and_its_minutes()
    {
        var noon = new DateTimeOffset(2024, 2, 29, 12, 0, 0, TimeSpan.Zero);
        Expect.Bytes(DateTimeOffset.MinValue, "0 0", "00 00", $"{Zero} 0000");
        Expect.Bytes(DateTimeOffset.MaxValue, $"{Last} 0", $"{LastVarint} 00", $"{Last} 0000");
        Expect.Bytes(noon.ToOffset(TimeSpan.FromMinutes(330)), $"{Noon} 14a", $"{NoonVarint} 9405", $"{Noon} 014a");
        Expect.Bytes(noon.ToOffset(TimeSpan.FromHours(14)), $"{Noon} 348", $"{NoonVarint} 900d", $"{Noon} 0348");
        Expect.Bytes(noon.ToOffset(TimeSpan.FromHours(-14)), $"{Noon} fffffffffffffcb8", $"{NoonVarint} 8f0d", $"{Noon} fcb8");
    }

    [Fact]
    public void A_DateTimeOffset_is_refused_if_its_offset_or_either_of_its_times_is_out_of_range()
    {
        Expect.OutOfRange<DateTimeOffset>($"{Noon} 349", $"{NoonVarint} 920d", $"{Noon} 0349");
        Expect.OutOfRange<DateTimeOffset>($"{Noon} fffffffffffffcb7", $"{NoonVarint} 910d", $"{Noon} fcb7");
        Expect.OutOfRange<DateTimeOffset>($"{PastLast} {Ones}", $"{PastLastVarint} 01", $"{PastLast} ffff");
        Expect.OutOfRange<DateTimeOffset>($"{Ones} 1", "01 02", $"{Ones} 0001");
        Expect.OutOfRange<DateTimeOffset>($"{Last} 1", $"{LastVarint} 02", $"{Last} 0001");
        Expect.OutOfRange<DateTimeOffset>($"0 {Ones}", "00 01", $"{Zero} ffff");
    }

    [Fact]
    public void A_decimal_is_its_signed_digits_and_its_scale()
    {
        Expect.Bytes(9.99m, "0 3e7 2", "ce0f 02", $"{Zero} 00000000000003e7 02");
        Expect.Bytes(0m, "0 0 0", "00 00", $"{Zero} {Zero} 00");
        Expect.Bytes(1.0m, "0 a 1", "14 01", $"{Zero} 000000000000000a 01");
        Expect.Bytes(1.00m, "0 64 2", "c801 02", $"{Zero} 0000000000000064 02");
        Expect.Bytes(-1e-28m, $"{Ones} {Ones} 1c", "01 1c", $"{Ones} {Ones} 1c");
        Expect.Bytes(decimal.MaxValue, $"ffffffff {Ones} 0", "feffffffffffffffffffffffff3f 00", $"00000000ffffffff {Ones} 00");
        Expect.Bytes(decimal.MinValue, "<ffffffff 1 0", "fdffffffffffffffffffffffff3f 00", "ffffffff00000000 0000000000000001 00");

        // The digits have no sign of their own for zero.
        Expect.Bytes(new decimal(0, 0, 0, isNegative: true, scale: 1), "0 0 1", "00 01", $"{Zero} {Zero} 01");
    }

    [Fact]
    public void A_decimal_is_refused_over_96_bits_or_with_a_scale_above_28()
    {
        Expect.OutOfRange<decimal>("100000000 0 0", "8080808080808080808080808040 00", $"0000000100000000 {Zero} 00");
        Expect.OutOfRange<decimal>("<ffffffff 0 0", "ffffffffffffffffffffffffff3f 00", $"ffffffff00000000 {Zero} 00");
        Expect.OutOfRange<decimal>("<80 0 0", $"{Ones} {Ones} ffff03 00", $"8000000000000000 {Zero} 00");
        Expect.OutOfRange<decimal>("0 1 1d", "02 1d", $"{Zero} 0000000000000001 1d");
    }

    [Theory]
    [InlineData(0, "00")]
    [InlineData(127, "7f")]
    [InlineData(128, "0080")]
    [InlineData(256, "0100")]
    [InlineData(-1, "ff")]
    [InlineData(-128, "80")]
    [InlineData(-129, "ff7f")]
    [InlineData(long.MinValue, "8000000000000000")]
    public void A_BigInteger_is_its_shortest_big_endian_twos_complement(long value, string hex) =>
        Expect.Bytes(new BigInteger(value), $"{hex.Length / 2} <{hex}", $"0{hex.Length / 2} {hex}");

    [Fact]
    public void A_longer_form_of_a_BigInteger_is_refused_strictly()
    {
        Expect.NonCanonical("2 <007f", "02 007f", new BigInteger(127));
        Expect.NonCanonical("2 <ff80", "02 ff80", new BigInteger(-128));
        Expect.NonCanonical("2 0", "02 0000", BigInteger.Zero);
        Expect.NonCanonical("0", "00", BigInteger.Zero);
    }

    [Fact]
    public void A_BigInteger_of_four_megabytes_takes_memory_in_proportion()
    {
        const int Size = 1 << 22;
        byte[] bytes = [.. Hex.Words("400000"), 1, .. new byte[Size - 1]];
        var value = BigInteger.One << (8 * (Size - 1));

        Assert.True(bytes.AsSpan().SequenceEqual(Canonical.Encode(value)));
        Assert.True(value == Canonical.Decode<BigInteger>(bytes));
        Assert.InRange(Allocations.Of(() => Canonical.Decode<BigInteger>(bytes)), Size, 4 * Size);
    }

    [Fact]
    public void Floats_and_chars_are_their_bits_in_the_canonical_layout_and_as_before_in_Postcard()
    {
        Expect.Bytes(1.5f, "3fc00000", "0000c03f");
        Expect.Bytes(float.MinValue, "ff7fffff", "ffff7fff");
        Expect.Bytes(float.MaxValue, "7f7fffff", "ffff7f7f");
        Expect.Bytes(-0.0, "<80", "0000000000000080");
        Expect.Bytes(double.MinValue, "ffefffffffffffff", "ffffffffffffefff");
        Expect.Bytes(double.MaxValue, "7fefffffffffffff", "ffffffffffffef7f");
        Expect.Bytes(BitConverter.UInt64BitsToDouble(0x7ff0000000000001), "7ff0000000000001", "010000000000f07f");
        Expect.Bytes(char.MinValue, "0", "01 00");
        Expect.Bytes(char.MaxValue, "ffff", "03 efbfbf");
        Way.InCanonical<char>().AssertBytes('\ud800', Hex.Words("d800"));
        Way.InCanonical<char>().AssertRefuses(Hex.Words("10000"), DecodeErrorKind.OutOfRange);
        Way.InCanonical<float>().AssertRefuses(Hex.Words("100000000"), DecodeErrorKind.OutOfRange);
    }

    [Fact]
    public void Members_have_the_bytes_of_plain_values_and_an_error_names_its_member()
    {
        var at = new DateTime(2024, 2, 29, 12, 0, 0, DateTimeKind.Utc);
        var sale = new Sale(Guid.Parse("00112233-4455-6677-8899-aabbccddeeff"), at, 9.99m, (4, -1));
        Expect.Bytes(
            sale,
            $"{Id}  {Noon} 1  0 3e7 2  4 {Ones}",
            $"10 {Id}  {NoonVarint} 01  ce0f 02  04 01",
            $"{Id}  {Noon} 01  {Zero} 00000000000003e7 02  04 ffff");

        var error = Way.InCanonical<Sale>().AssertRefuses(Hex.Words($"{Id} {Noon} 1 0 3e7 1d 4 0"), DecodeErrorKind.OutOfRange);
        Assert.Equal(("Price", 32), (error.Path, error.Offset));
    }
}
