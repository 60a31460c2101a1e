using System.Numerics;
using FuelCodegen.Contracts.Tests.Generating;

namespace FuelCodegen.Contracts.Tests;

/// <summary>The Sway layout of types that are declared in C#.</summary>
public partial class LayoutTests
{
    private enum Side
    {
        Buy,
        Sell,
    }

    [Fact]
    public void A_list_is_followed_by_what_comes_after_it_and_not_as_in_the_canonical_layout()
    {
        byte[] log = Hex("0000000000000002 0000000000000001 0000000000000002 0000000000000063");

        Assert.Equal(new Trap([1, 2], 99), Sway.Decode<Trap>(log));
        Assert.Equal(new Trap([2, 99], 1), Canonical.Decode<Trap>(log));
    }

    [Fact]
    public void Each_kind_of_member_has_Sways_bytes()
    {
        var value = new Listing("é!", (1, true), BigInteger.One << 255, UInt128.One << 64, new Shape.Circle(3), Side.Sell, [4, 5]);
        byte[] bytes = [.. Hex("c3a921 0001 01 0000000000000001 80"), .. new byte[31], .. Hex("0000000000000001 0000000000000000"),
            .. Hex("0000000000000001 00000003 0000000000000001 0405")];

        Assert.Equal(bytes, Sway.Encode(value));
        Assert.Equal(value, Sway.Decode<Listing>(bytes));
        Assert.Equal(Hex("0000000000000001 0000000000000002 6869"), Sway.Encode<string[]>(["hi"]));
    }

    [Fact]
    public void A_value_with_no_encoding_is_refused()
    {
        var value = new Listing("abc", default, null, 0, new Shape.Dot(), Side.Buy, [0, 0]);

        Assert.Contains("negative", Message<EncodeException>(() => Sway.Encode(value with { Cap = -1 })));
        Assert.Contains("257 bits", Message<EncodeException>(() => Sway.Encode(value with { Cap = BigInteger.One << 256 })));
        Assert.Contains(
            "str[3] cannot hold a string of 4 bytes", Message<EncodeException>(() => Sway.Encode(value with { Symbol = "abé" })));
        Assert.Contains("Side has no value 2", Message<EncodeException>(() => Sway.Encode(new Quote(1, (Side)2, true), new byte[17])));
        Assert.Throws<ArgumentException>(() => Sway.Encode(new Quote(1, Side.Buy, true), new byte[16]));
        Assert.Throws<ArgumentNullException>(() => Sway.Encode<Quote>(null!, new byte[17]));
        Assert.Contains("Element 1", Message<EncodeException>(() => Sway.Encode(new Book([new(1, Side.Buy, true), null!]), new byte[64])));
    }

    [Theory]
    [InlineData("0000000000000001 0000000000000002 01", 8, "Side has no value 2", "Side")]
    [InlineData("0000000000000001 0000000000000001 02", 16, "2 is above the largest value, 1", "IsLive")]
    [InlineData("0000000000000000 0000000000000001 01", 17, "A price is never zero.", "")]
    public void A_flat_value_gives_the_same_error_alone_and_in_a_list(string hex, int offset, string reason, string member)
    {
        var alone = Assert.Throws<DecodeException>(() => Sway.Decode<Quote>(Hex(hex)));
        var listed =
            Assert.Throws<DecodeException>(() => Sway.Decode<Book>(Hex($"0000000000000002 0000000000000007 0000000000000000 00 {hex}")));

        Assert.Equal((offset, reason, member), (alone.Offset, alone.Reason, alone.Path));
        Assert.Equal((offset + 25, reason), (listed.Offset, listed.Reason));
        Assert.Equal(member.Length == 0 ? listed.Path : $"Quotes[1].{member}", listed.Path);
    }

    [Fact]
    public void A_count_that_the_bytes_cannot_hold_is_refused_before_anything_is_allocated()
    {
        Assert.Equal("Quotes", Assert.Throws<DecodeException>(() => Sway.Decode<Book>(Hex("000000007fffffff 00"))).Path);
        Assert.Throws<DecodeException>(() => Sway.Decode<SwayUnit[]>(Hex("000000007fffffff")));
    }

    [Theory]
    [InlineData("[SwaySerializable] partial record A(long X);", "FUEL003")]
    [InlineData("[SwaySerializable] partial record A(double[] X);", "FUEL003")]
    [InlineData("[SwaySerializable] partial record A(B X); [PostcardSerializable] partial record B;", "FUEL004")]
    [InlineData("[SwaySerializable] partial record A(E X); enum E { Minus = -1 }", "the value -1")]
    [InlineData("[PostcardSerializable] partial record A([WireLength(2)] string X);", "FUEL014")]
    [InlineData("[SwaySerializable] partial record A([WireLength(-1)] string X);", "FUEL014")]
    public void A_member_with_no_Sway_form_is_an_error(string source, string fault) =>
        Assert.Contains(fault, Assert.Single(Project.Of(source, files: []).Faults()).ToString());

    [Fact]
    public void The_lock_records_the_layout_with_a_texts_length()
    {
        const string Source = "[SwaySerializable] partial record A([WireLength(4)] string X, System.Numerics.BigInteger Y);";
        var entry = Assert.Single(Analyzers.Lock.LockSources.Read(Project.Of(Source, files: []).Output, CancellationToken.None));

        Assert.Equal("sway", entry.Kind);
        Assert.Equal(["str4", "u256"], entry.Lines.Select(line => line.Layout));
    }

    [Fact]
    public void The_shared_types_convert_and_print()
    {
        byte[] ethereum = Filled(7, length: 20);
        Identity contract = First.Id;

        Assert.Equal((First.Id, null), (contract.ContractId, contract.Address));
        Assert.Equal($"Address({Alice:0x})", $"{new Identity(Alice)}");
        Assert.Equal([.. new byte[12], .. ethereum], Sway.Encode(EvmAddress.FromEthereum(ethereum)));
        Assert.Equal(ethereum, EvmAddress.FromEthereum(ethereum).ToEthereum());
        Assert.Throws<InvalidOperationException>(() => new EvmAddress(Filled(7)).ToEthereum());
    }

    [SwaySerializable]
    [CanonicalSerializable]
    private sealed partial record Trap(ulong[] Values, ulong After);

    [SwaySerializable]
    private sealed partial record Listing(
        [WireLength(3)] string Symbol, (ushort, bool) Pair, BigInteger? Cap, UInt128 Wide, Shape Shape, Side Side,
            [WireLength(2)] byte[] Code);

    [SwaySerializable]
    private sealed partial record Quote(ulong Price, Side Side, bool IsLive)
    {
        public ulong Price { get; } = Price != 0 ? Price : throw new ArgumentException("A price is never zero.");
    }

    [SwaySerializable]
    private sealed partial record Book(Quote[] Quotes);

    [SwaySerializable]
    private abstract partial record Shape
    {
        [Variant(0)]
        public sealed partial record Dot : Shape;

        [Variant(1)]
        public sealed partial record Circle(uint Radius) : Shape;
    }
}
