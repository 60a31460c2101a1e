using FuelCodegen.Codecs;

namespace FuelCodegen.Runtime.Tests.Layouts;

public partial class LayoutCodecTests
{
    private sealed class DayCodec : IPacked<DateOnly>, IPostcard<DateOnly>
    {
        public static int FixedSize => 3;

        public static void Encode(in DateOnly value, ref PackedWriter writer) => writer.WriteUnsigned(value.DayNumber, bits: 24);

        public static DateOnly Decode(ref PackedReader reader) => DateOnly.FromDayNumber(reader.ReadUnsigned<int>(bits: 24));

        public static long SizeOf(in DateOnly value, PostcardSizer sizer) => PostcardSizer.SizeOfVarint((uint)value.DayNumber);

        public static void Encode(in DateOnly value, ref PostcardWriter writer) => writer.WriteVarint((uint)value.DayNumber);

        public static DateOnly Decode(ref PostcardReader reader) => DateOnly.FromDayNumber((int)reader.ReadVarint(bits: 32));
    }

    /// <summary>States two bytes, and writes as many as the value says.</summary>
    private sealed class LyingCodec : IPacked<byte>, IPostcard<byte>
    {
        public static int FixedSize => 2;

        public static void Encode(in byte value, ref PackedWriter writer) => writer.WriteRaw(new byte[value]);

        public static byte Decode(ref PackedReader reader) => reader.ReadUnsigned<byte>(8);

        public static long SizeOf(in byte value, PostcardSizer sizer) => 2;

        public static void Encode(in byte value, ref PostcardWriter writer) => writer.WriteRaw(new byte[value]);

        public static byte Decode(ref PostcardReader reader) => reader.Read<byte, PostcardInteger<byte>>();
    }

    [PackedSerializable, PostcardSerializable]
    private sealed partial record Visit([WireCodec(typeof(DayCodec))] DateOnly Day, byte Guests);

    [PostcardSerializable]
    private sealed partial record Calendar([WireCodec(typeof(DayCodec))] Dictionary<DateOnly, DateOnly?[]> Days);

    [PackedSerializable, PostcardSerializable]
    private sealed partial record Lie([WireCodec(typeof(LyingCodec))] byte Length);

    [CanonicalSerializable, PackedSerializable, PostcardSerializable]
    private readonly partial record struct Stamp([WireCodec(typeof(PostcardLittleEndian<ushort>))] ushort Time);

    [Fact]
    public void One_codec_serves_both_layouts_and_the_parts_of_a_member()
    {
        var visit = new Visit(DateOnly.FromDayNumber(300), 2);
        var calendar = new Calendar(new() { [visit.Day] = [null], [DateOnly.MinValue] = [visit.Day] });

        Assert.Equal([0, 1, 44, 2], Packed.Encode(visit));
        Assert.Equal([0xac, 2, 2], Postcard.Encode(visit));
        Assert.Equal((4, 3, visit.Day), (Visit.PackedSize, Visit.PackedOffsets.Guests, new Visit.PackedView([0, 1, 44, 2]).Day));
        Assert.Equal([2, 0, 1, 1, 0xac, 2, 0xac, 2, 1, 0], Postcard.Encode(calendar));
        Assert.True(calendar == Postcard.Decode<Calendar>(Postcard.Encode(calendar)));
    }

    [Fact]
    public void A_codec_leaves_alone_the_layouts_that_it_does_not_serve()
    {
        Assert.Equal([2, 1], Postcard.Encode(new Stamp(258)));
        Assert.Equal([1, 2], Packed.Encode(new Stamp(258)));
        Assert.Equal(Hex.Words("102"), Canonical.Encode(new Stamp(258)));
    }

    [Fact]
    public void An_exception_from_a_codec_refuses_the_bytes()
    {
        Assert.False(Packed.TryDecode([0xff, 0xff, 0xff, 0], out Visit? _, out var packed));
        Assert.False(Postcard.TryDecode([0xff, 0xff, 0xff, 0x7f, 0], out Visit? _, out var postcard));
        Assert.All([packed, postcard], error => Assert.IsType<ArgumentOutOfRangeException>(error.InnerException));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_codec_that_breaks_its_stated_size_is_named(byte length)
    {
        Assert.Equal(typeof(LyingCodec), Assert.Throws<CodecException>(() => Packed.Encode(new Lie(length))).Codec);
        Assert.Equal(typeof(LyingCodec), Assert.Throws<CodecException>(() => Postcard.Encode(new Lie(length), new byte[16])).Codec);
        Assert.Equal(typeof(LyingCodec), Assert.Throws<CodecException>(() => Packed.Decode<Lie>([0, 0])).Codec);
    }

    [Fact]
    public void Encoding_into_a_span_allocates_nothing()
    {
        byte[] buffer = new byte[4096];
        var key = new Key(1, 2, 3, 4);
        var visit = new Visit(default, 1);
        var swap = new Swap(default, 1, -2, System.Numerics.BigInteger.One << 200, [default]);
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Packed.Encode(key, buffer);
            Packed.Encode(swap, buffer);
            Postcard.Encode(visit, buffer);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }
}
