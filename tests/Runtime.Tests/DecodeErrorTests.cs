using System.Buffers;
using System.Runtime.ExceptionServices;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests;

public partial class DecodeErrorTests
{
    private const string Sound = "5 1 2 3 7 5 2 0 <6162";

    [CanonicalSerializable(Prefix = 5)]
    private sealed partial record Sample(bool Flag, byte Small, sbyte Signed, Level Level, Access Access, string Text, Shape Shape);

    [CanonicalSerializable]
    private sealed partial class Picky
    {
        public Picky(ulong even) => Even = even % 2 == 0 ? even : throw new ArgumentException("It is odd.");

        public ulong Even { get; }
    }

    [Theory]
    [InlineData("6 1 2 3 7 5 2 0 <6162", DecodeErrorKind.InvalidPrefix, "At byte 0: expected the prefix 5, found 6")]
    [InlineData("5 2 2 3 7 5 2 0 <6162", DecodeErrorKind.OutOfRange, "Flag at byte 8: 2 is above the largest value, 1")]
    [InlineData("5 1 100 3 7 5 2 0 <6162", DecodeErrorKind.OutOfRange, "Small at byte 16: 256 is above the largest value, 255")]
    [InlineData("5 1 2 ff 7 5 2 0 <6162", DecodeErrorKind.OutOfRange, "Signed at byte 24: 255 is outside the range -128 to 127")]
    [InlineData("5 1 2 3 ffff 5 2 0 <6162", DecodeErrorKind.UnknownEnumValue, "Level at byte 32: Level has no value 65535")]
    [InlineData("5 1 2 3 7 2 2 0 <6162", DecodeErrorKind.UnknownEnumValue, "Access at byte 40: Access has no value 2")]
    [InlineData("5 1 2 3 7 5 2 2 <6162", DecodeErrorKind.UnknownTag, "Shape at byte 56: Shape has no variant with tag 2")]
    [InlineData("5 1 2 3 7 5 2 0 <61ff", DecodeErrorKind.InvalidUtf8, "Text at byte 65: the string is not valid UTF-8")]
    [InlineData("5 1 2 3 7 5 2 0 <61620001", DecodeErrorKind.NonZeroPadding, "Text at byte 67: padding is not zero")]
    [InlineData("5 1 2 3 7 5 9 0 <6162", DecodeErrorKind.UnexpectedEnd, "Text at byte 64: needs 16 bytes, 8 left")]
    [InlineData("5 1 2 3 7 5 2 0 <6162 0", DecodeErrorKind.TrailingBytes, "At byte 72: 8 bytes follow the value")]
    [InlineData("5 1 2 3 7 5 ffffffffffffffff 0", DecodeErrorKind.SizeLimit, "Text at byte 64: needs 18446744073709551616 bytes, which takes the value past the limit of 104857600")]
    public void Strict_decoding_names_the_kind_path_offset_and_cause(string words, DecodeErrorKind kind, string message)
    {
        var error = Assert.Throws<DecodeException>(() => Canonical.Decode<Sample>(Hex.Words(words)));
        Assert.Equal((kind, message), (error.Kind, error.Message));
    }

    [Fact]
    public void The_path_leads_through_lists_and_unions()
    {
        var signed = Input.SignedCoin(default, default, 1, default, 0);
        byte[] bytes = Canonical.Encode(new Script(0, default, default, default, default, [signed, signed, Input.PredicateCoin(default, default, 1, default, new byte[1024])], [], []));

        var error = Assert.Throws<DecodeException>(() => Canonical.Decode<Transaction>(bytes.AsSpan(0, 616)));
        Assert.Equal(("Inputs[2].Predicate", 600), (error.Path, error.Offset));
        Assert.Equal("Inputs[2].Predicate at byte 600: needs 1024 bytes, 16 left", error.Message);
    }

    [Fact]
    public void Lenient_decoding_accepts_padding_and_trailing_bytes() => Assert.Equal(
        new Sample(true, 2, 3, Level.High, Access.Read | Access.Write, "ab", new Shape.Empty()),
        Canonical.Decode<Sample>(Hex.Words("5 1 ff02 3 7 5 2 0 <6162ff ff"), DecodeOptions.Lenient));

    [Fact]
    public void TryDecode_throws_nothing_inside()
    {
        byte[] bytes = Hex.Words(Sound);
        int thread = Environment.CurrentManagedThreadId, thrown = 0;
        void Count(object? sender, FirstChanceExceptionEventArgs e) => thrown += Environment.CurrentManagedThreadId == thread ? 1 : 0;

        AppDomain.CurrentDomain.FirstChanceException += Count;
        bool anyDecoded = Enumerable.Range(0, bytes.Length).Any(length => Canonical.TryDecode(bytes.AsSpan(0, length), out Sample? _));
        AppDomain.CurrentDomain.FirstChanceException -= Count;

        Assert.Equal((false, 0), (anyDecoded, thrown));
    }

    [Fact]
    public void A_constructor_that_refuses_its_arguments_gives_a_DecodeException()
    {
        var error = Assert.Throws<DecodeException>(() => Canonical.Decode<Picky>(Hex.Words("1")));
        Assert.Equal((DecodeErrorKind.InvalidValue, "It is odd."), (error.Kind, Assert.IsType<ArgumentException>(error.InnerException).Message));
    }

    [Fact]
    public void Values_in_a_row_are_read_from_a_sequence_however_it_is_split()
    {
        Leaf[] leaves = [new("first", 1, new byte[9000]), new("second", 2, [3])];
        byte[] bytes = [.. leaves.SelectMany(leaf => Canonical.Encode(leaf))];
        foreach (int size in (int[])[1, 7, 5000, bytes.Length])
        {
            var sequence = Segment.Split(bytes, size);
            Assert.Equal(leaves[0], Canonical.Decode<Leaf>(sequence, out int consumed));
            Assert.Equal(leaves[1], Canonical.Decode<Leaf>(sequence.Slice(consumed)));
            Assert.Equal(DecodeErrorKind.TrailingBytes, Assert.Throws<DecodeException>(() => Canonical.Decode<Leaf>(sequence)).Kind);
            Assert.Equal("Blob at byte 32: needs 9000 bytes, 8968 left", Assert.Throws<DecodeException>(() => Canonical.Decode<Leaf>(sequence.Slice(0, 9000))).Message);
        }
    }

    [Fact]
    public void Borrowed_memory_points_into_the_input_and_decoded_memory_does_not()
    {
        byte[] bytes = Canonical.Encode(new Witness(new byte[] { 1 }));
        var (borrowed, copied) = (Canonical.DecodeBorrowed<Witness>(bytes), Canonical.Decode<Witness>(bytes));
        bytes[8] = 2;
        Assert.Equal((2, 1), (borrowed.Data.Span[0], copied.Data.Span[0]));
    }

    private sealed class Segment : ReadOnlySequenceSegment<byte>
    {
        public static ReadOnlySequence<byte> Split(byte[] bytes, int size)
        {
            var segments = bytes.Chunk(size).Select((chunk, i) => new Segment { Memory = chunk, RunningIndex = i * size }).ToList();
            segments.Zip(segments.Skip(1)).ToList().ForEach(pair => pair.First.Next = pair.Second);
            return new(segments[0], 0, segments[^1], segments[^1].Memory.Length);
        }
    }
}
