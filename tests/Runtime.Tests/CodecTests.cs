using System.Text;

namespace FuelCodegen.Runtime.Tests;

public partial class CodecTests
{
    [CanonicalSerializable]
    private sealed partial record Link([WireCodec(typeof(UriCodec))] Uri Target, ulong After);

    private sealed class UriCodec : ICanonical<Uri>
    {
        public static int StaticSize => 8;

        public static long SizeOfDynamic(in Uri value, CanonicalSizer sizer) => (Utf8(value).Length + 7) / 8 * 8;

        public static void EncodeStatic(in Uri value, ref CanonicalWriter writer) => writer.WriteWord((ulong)Utf8(value).Length);

        public static void EncodeDynamic(in Uri value, ref CanonicalWriter writer) => writer.WritePadded(Utf8(value));

        public static Uri Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
        {
            var text = reader.ReadPadded(reader.ReadUInt64(part, 0));
            if (!Uri.TryCreate(Encoding.UTF8.GetString(text), UriKind.Absolute, out var uri))
            {
                reader.Fail(DecodeErrorKind.InvalidValue, text, "it is no absolute URI");
            }

            return uri!;
        }

        private static byte[] Utf8(Uri value) => Encoding.UTF8.GetBytes(value.OriginalString);
    }

    /// <summary>Writes and reads as many raw bytes as it is told to, which no analyzer can know.</summary>
    private sealed record Ragged(int StaticBytes, int DynamicBytes, int StatedDynamicBytes) : ICanonical<Ragged>
    {
        public static int StaticSize => 8;

        public static long SizeOfDynamic(in Ragged value, CanonicalSizer sizer) => value.StatedDynamicBytes;

        public static void EncodeStatic(in Ragged value, ref CanonicalWriter writer) => writer.WriteRaw(new byte[value.StaticBytes]);

        public static void EncodeDynamic(in Ragged value, ref CanonicalWriter writer) => writer.WriteRaw(new byte[value.DynamicBytes]);

        public static Ragged Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => new(8, reader.ReadRaw(reader.ReadByte(part, 0)).Length, 0);
    }

    [CanonicalSerializable]
    private sealed partial record Owner(Ragged Member);

    [Fact]
    public void A_codec_takes_part_in_encoding_offsets_views_and_errors()
    {
        var link = new Link(new Uri("urn:a"), 2);
        byte[] bytes = Canonical.Encode(link);

        Assert.Equal(Hex.Words("5 2 <75726e3a61"), bytes);
        Assert.Equal((link, link.Target), (Canonical.Decode<Link>(bytes), new Link.View(bytes).Target));
        Assert.Equal((16, 8), (Link.Offsets.Target, Link.Offsets.After));
        Assert.Equal("Target at byte 16: it is no absolute URI", Assert.Throws<DecodeException>(() => Canonical.Decode<Link>(Hex.Words("1 2 <61"))).Message);
    }

    [Theory]
    [InlineData(4, 0, 0)]
    [InlineData(16, 0, 0)]
    [InlineData(8, 3, 3)]
    [InlineData(8, 3, 8)]
    [InlineData(8, 16, 8)]
    public void A_codec_that_writes_off_a_word_boundary_or_its_stated_size_is_named(int staticBytes, int dynamicBytes, int stated)
    {
        var ragged = new Ragged(staticBytes, dynamicBytes, stated);
        Action[] attempts =
        [
            () => Canonical.Encode(ragged),
            () => Canonical.Encode(new Owner(ragged), new byte[64]),
            () => Canonical.Encode(new Box<Ragged>(ragged, 1), new byte[64]),
        ];
        Assert.All(attempts, attempt => Assert.Equal(typeof(Ragged), Assert.Throws<CodecException>(attempt).Codec));
    }

    [Fact]
    public void A_codec_that_reads_or_signs_off_a_word_boundary_is_named()
    {
        Assert.Contains("Ragged read a dynamic part of 3 bytes", Assert.Throws<CodecException>(() => Canonical.Decode<Owner>(Hex.Words("3 0"))).Message, StringComparison.Ordinal);
        Assert.Throws<CodecException>(() => Canonical.HashForSigning(new Owner(new(8, 3, 8))));
    }
}
