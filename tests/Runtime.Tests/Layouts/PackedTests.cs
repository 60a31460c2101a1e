using System.Buffers;
using System.Numerics;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests.Layouts;

public partial class PackedTests
{
    private static readonly EvmAddress Token = EvmAddress.Parse(new string('a', 40));

    [PackedSerializable]
    private sealed partial record Frame(ushort Kind, ReadOnlyMemory<byte> Body, uint Check);

    [PackedSerializable(EncodeOnly = true)]
    private sealed partial record Greeting(string First, string Second);

    [PackedSerializable]
    private readonly partial record struct Pair<TFirst, TSecond>(TFirst First, byte Middle, TSecond Second)
        where TFirst : IPacked<TFirst>
        where TSecond : IPacked<TSecond>;

    [PackedSerializable]
    private sealed partial record Window(byte Low, byte High)
    {
        [WireInvariant]
        private static string? Check(byte low, byte high) => low <= high ? null : "the ends are swapped";
    }

    [PackedSerializable]
    private sealed partial record Outer(byte Version, Window Window, Frame Frame);

    [Fact]
    public void Odd_widths_and_arrays_are_laid_out_as_in_Solidity()
    {
        var swap = new Swap(Token, 3000, -2, BigInteger.One << 255, [Token]);
        string hex = new string('a', 40) + "000bb8" + new string('f', 23) + "e" + "8".PadRight(64, '0') + new string('a', 40).PadLeft(64, '0');

        Assert.Equal(hex, Convert.ToHexStringLower(Packed.Encode(swap)));
        Assert.Equal(swap, Packed.Decode<Swap>(Convert.FromHexString(hex)));
        Assert.Equal((20, 23, 35, 67), (Swap.PackedOffsets.Fee, Swap.PackedOffsets.Delta, Swap.PackedOffsets.Amount, Swap.PackedOffsets.Path));
    }

    [Fact]
    public void A_value_that_does_not_fit_is_refused_by_name() => Assert.Equal(
        "Swap.Fee is 16777216, which does not fit uint24.",
        Assert.Throws<EncodeException>(() => Packed.Encode(new Swap(Token, 1 << 24, 0, 0, []))).Message);

    [Fact]
    public void Errors_have_a_path_and_an_offset()
    {
        byte[] bytes = Packed.Encode(new Swap(Token, 0, 0, 0, [Token, Token]));
        bytes[67 + 32] = 1;

        Assert.Equal("Path[1] at byte 99: the element does not fit 160 bits", Assert.Throws<DecodeException>(() => Packed.Decode<Swap>(bytes)).Message);
        Assert.Equal("Path at byte 67: needs 64 bytes, 33 left", Assert.Throws<DecodeException>(() => Packed.Decode<Swap>(bytes.AsSpan(0, 100))).Message);
    }

    [Fact]
    public void A_variable_member_in_the_middle_takes_what_the_others_leave_and_is_never_copied()
    {
        byte[] bytes = [0, 1, 0xaa, 0xbb, 0xcc, 0, 0, 0, 9];
        var view = new Frame.PackedView(bytes);
        var borrowed = Packed.DecodeBorrowed<Frame>(bytes);

        Assert.True(view.Body == bytes.AsSpan(2, 3));
        Assert.True(borrowed.Body.Span == bytes.AsSpan(2, 3));
        Assert.Equal((9U, 5, 5), (view.Check, view.CheckOffset, Frame.PackedOffsets.Check(borrowed)));
        Assert.Equal("Body at byte 2: needs 4 bytes, 3 left", Assert.Throws<DecodeException>(() => new Frame.PackedView(bytes.AsSpan(0, 5)).Kind).Message);
    }

    [Fact]
    public void A_mutable_view_writes_members_elements_and_nested_members_in_place()
    {
        var swap = new Swap(Token, 1, 2, 3, [default, default]);
        byte[] bytes = Packed.Encode(swap);
        var view = new Swap.MutablePackedView(bytes) { Fee = 500, Amount = ulong.MaxValue };
        var path = view.Path;
        path[1] = Token;
        Assert.Equal(swap with { Fee = 500, Amount = ulong.MaxValue, Path = [default, Token] }, view.ToValue());

        byte[] nested = [1, 2, 3, 0, 0, 0xaa, 0, 0, 0, 0];
        var outer = new Outer.MutablePackedView(nested);
        var window = outer.Window;
        var frame = outer.Frame;
        window.High = 8;
        frame.Body = [0xbb];
        frame.Check = 5;
        Assert.Equal([1, 2, 8, 0, 0, 0xbb, 0, 0, 0, 5], nested);
        Assert.Equal(6, outer.AsReadOnly().Frame.CheckOffset);
    }

    [Fact]
    public void A_refused_write_changes_nothing()
    {
        byte[] nested = [1, 2, 3, 0, 0, 0xaa, 0, 0, 0, 0];
        byte[] swap = new byte[67];

        Assert.Contains("swapped", Assert.Throws<EncodeException>(() => (new Outer.MutablePackedView(nested).Window with { Low = 4 }).Low).Message);
        Assert.Throws<ArgumentException>(() => (new Outer.MutablePackedView(nested).Frame with { Body = [1, 2] }).Kind);
        Assert.Throws<EncodeException>(() => new Swap.MutablePackedView(swap).Amount = -1);
        Assert.Throws<ArgumentOutOfRangeException>(() => new Swap.MutablePackedView(swap).Path[0]);
        Assert.Equal([1, 2, 3, 0, 0, 0xaa, 0, 0, 0, 0], nested);
        Assert.Equal(new byte[67], swap);
    }

    [Fact]
    public void An_encode_only_type_has_colliding_values_and_no_decoder()
    {
        Assert.Equal(Packed.Encode(new Greeting("a", "bc")), Packed.Encode(new Greeting("ab", "c")));
        Assert.DoesNotContain(typeof(Greeting).GetInterfaces(), contract => contract.Name == typeof(IPacked<>).Name);
    }

    [Fact]
    public void Type_arguments_decide_which_member_varies_and_two_that_do_are_refused()
    {
        var frame = new Frame(1, new byte[] { 2, 3 }, 4);
        var first = new Pair<Frame, TxPointer>(frame, 5, new(6, 7));
        var second = new Pair<TxPointer, Frame>(new(6, 7), 5, frame);

        Assert.Equal(first, Packed.Decode<Pair<Frame, TxPointer>>(Packed.Encode(first)));
        Assert.Equal(second, Packed.Decode<Pair<TxPointer, Frame>>(Packed.Encode(second)));
        Packed.Decode<Pair<TxPointer, TxPointer>>(new byte[20], out int consumed);
        Assert.Equal(13, consumed);
        Assert.Throws<CodecException>(() => Packed.Encode(new Pair<Frame, Frame>(frame, 5, frame)));
        Assert.Throws<CodecException>(() => Packed.Decode<Pair<Frame, Frame>>(new byte[20]));
    }

    [Fact]
    public void The_size_limit_never_cuts_a_variable_member_short()
    {
        var options = DecodeOptions.Lenient with { MaxSize = 10 };

        Assert.Equal(4, Packed.Decode<Frame>(new byte[10], options).Body.Length);
        Assert.Equal(DecodeErrorKind.SizeLimit, Assert.Throws<DecodeException>(() => Packed.Decode<Frame>(new byte[11], options)).Kind);
        Assert.Equal(DecodeErrorKind.SizeLimit, Assert.Throws<DecodeException>(() => Packed.Decode<Frame>(Segments.Of(new byte[50], 3), options)).Kind);
        Assert.Equal(DecodeErrorKind.SizeLimit, Assert.Throws<DecodeException>(() => new Frame.PackedView(new byte[11], options).Kind).Kind);
        Assert.Throws<EncodeException>(() => Packed.Encode(new Frame(0, new byte[5], 0), new byte[64], new EncodeOptions { MaxSize = 10 }));
    }

    [Fact]
    public void Every_destination_and_source_gives_the_same()
    {
        var frame = new Frame(1, new byte[9000], 2);
        byte[] bytes = Packed.Encode(frame);
        var writer = new ArrayBufferWriter<byte>();
        using var stream = new MemoryStream();
        Packed.Encode(frame, writer);
        Packed.Encode(frame, stream);

        Assert.Equal(bytes, writer.WrittenSpan.ToArray());
        Assert.Equal(bytes, stream.ToArray());
        Assert.False(Packed.TryEncode(frame, new byte[bytes.Length - 1], out _));
        Assert.True(Packed.TryEncode(frame, new byte[bytes.Length], out int written) && written == bytes.Length);
        Assert.Throws<ArgumentException>(() => Packed.Encode(frame, new byte[bytes.Length - 1]));
        Assert.Equal(frame, Packed.Decode<Frame>(Segments.Of(bytes, 1000)));
    }

    [Fact]
    public void One_off_packing_needs_no_declared_type()
    {
        Span<byte> buffer = stackalloc byte[64];
        var writer = new PackedWriter(buffer);
        writer.Write(Token);
        writer.WriteUnsigned(3000, bits: 24);
        writer.WriteString("swap");

        var reader = new PackedReader(buffer[..writer.Written]);
        EvmAddress token = reader.Read<EvmAddress>();
        int fee = reader.ReadUnsigned<int>(bits: 24);
        string action = reader.ReadString(reader.Remaining);

        Assert.Equal((Token, 3000, "swap"), (token, fee, action));
    }

    [Fact]
    public void A_one_off_reader_throws_for_bad_bytes()
    {
        Assert.Equal("At byte 0: needs 3 bytes, 2 left", Assert.Throws<DecodeException>(() => new PackedReader([1, 2]).ReadSigned<int>(24)).Message);
        Assert.Equal("TxIndex at byte 4: needs 2 bytes, 1 left", Assert.Throws<DecodeException>(() => new PackedReader(new byte[5]).Read<TxPointer>()).Message);
        Assert.Equal(DecodeErrorKind.OutOfRange, Assert.Throws<DecodeException>(() => new PackedReader([2]).ReadBoolean()).Kind);
        Assert.Equal(DecodeErrorKind.TrailingBytes, Assert.Throws<DecodeException>(() => new PackedReader([2]).ExpectEnd()).Kind);
        Assert.Throws<ArgumentOutOfRangeException>(() => new PackedReader([2]).ReadUnsigned<int>(12));
    }
}
