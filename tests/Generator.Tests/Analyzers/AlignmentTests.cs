namespace FuelCodegen.Generator.Tests.Analyzers;

public class AlignmentTests
{
    [Fact]
    public void Padding_is_reported_with_its_numbers_until_it_is_accepted()
    {
        var messages = Marked.Check("""
            [FixedBytes(20)] public partial struct Address;
            [FixedBytes(20), WirePadded] public partial struct Accepted;
            [FixedBytes(24)] public partial struct Even;

            [CanonicalSerializable]
            public partial record Deposit(ulong Id, Address {|FUEL030:From|}, [WireLength(33)] byte[] {|FUEL030:Key|}, Address[] {|FUEL030:Others|}, Address? {|FUEL030:To|}, Address {|FUEL030:Late|});

            [CanonicalSerializable] public partial record Quiet([WirePadded] Address A, Accepted B, Even C, byte[] D, byte E, Deposit F);
            [CanonicalSerializable, WirePadded] public partial record AllAccepted(Address A);

            [CanonicalSerializable] public abstract partial record Event(Address {|FUEL030:By|});
            [Variant(0)] public partial record Opened(Address By) : Event(By);
            [Variant(1)] public partial record Closed(Address By) : Event(By);
            """);

        Assert.Equal("'From' holds 20 bytes at offset 8, which the wire pads with 4 more to fill whole words; accept that with [WirePadded], or make it 24 bytes", messages[0]);
        Assert.StartsWith("'Key' holds 33 bytes at offset 32, which the wire pads with 7 more", messages[1]);
        Assert.Contains("in each element", messages[2]);
        Assert.Contains("at offset 88", messages[3]);
        Assert.Contains("at an offset that varies", messages[4]);
    }

    [Fact]
    public void A_pinned_offset_must_be_the_real_one()
    {
        var messages = Marked.Check("""
            [CanonicalSerializable] public abstract partial record Frame;

            [Variant(0)]
            public partial record Pinned(
                [WireOffset(8)] uint A,
                [{|FUEL033:WireOffset(12)|}] uint B,
                [{|FUEL034:WireOffset(16)|}] ulong C,
                [WireOffset(48)] byte[] First,
                [{|FUEL035:WireOffset(56)|}] byte[] Second) : Frame;

            [CanonicalSerializable] public partial record Shifting([WireOffset(0)] ulong? A, [{|FUEL035:WireOffset(16)|}] ulong B);
            """);

        Assert.Equal("'B' is pinned at offset 12, which is no multiple of 8; its real offset is 16, so pin that", messages[0]);
        Assert.Equal("'C' is pinned at offset 16, but lies at 24 in 'Pinned'; restore the members before it, or pin 24", messages[1]);
        Assert.Contains("varies with the size of 'First'", messages[2]);
        Assert.Contains("varies with the size of 'A'", messages[3]);
    }

    [Fact]
    public void A_type_that_is_only_packed_or_Postcard_cannot_be_inside_a_canonical_one() => Marked.Check("""
        [PackedSerializable] public partial record Key(ushort Index, [WireLength(20)] byte[] Unpadded);
        [PostcardSerializable] public partial record Row(uint[] Values);
        [CanonicalSerializable, PackedSerializable] public partial record Both(ushort Index);

        [CanonicalSerializable] public partial record Holder(Key {|FUEL004:A|}, List<Row?> {|FUEL004:B|}, Both C);
        """);

    [Fact]
    public void A_memory_layout_and_a_wasteful_list_are_pointed_out() => Marked.Check("""
        [CanonicalSerializable, {|FUEL036:StructLayout(LayoutKind.Sequential, Pack = 1)|}] public partial struct Tight { public byte A; public ulong B; }
        [CanonicalSerializable, {|FUEL036:StructLayout(LayoutKind.Explicit)|}] public partial struct Placed { [FieldOffset(8)] public ulong A; [FieldOffset(0)] public ulong B; }
        [CanonicalSerializable, StructLayout(LayoutKind.Auto)] public partial struct Free { public ulong A; }
        [StructLayout(LayoutKind.Sequential, Pack = 1)] public struct Unmarked { public byte A; }

        [CanonicalSerializable] public partial record Lists(bool[] {|FUEL037:A|}, List<ushort> {|FUEL037:B|}, uint[][] {|FUEL037:C|}, byte[] D, ulong[] E, uint F);
        """);

    [Fact]
    public void A_codec_that_states_part_of_a_word_is_one_error()
    {
        var messages = Marked.Check("""
            public sealed class Short : ICanonical<Guid>
            {
                private const int Size = 20;
                public static int {|FUEL031:StaticSize|} => Size;
                public static void EncodeStatic(in Guid value, ref CanonicalWriter writer) => writer.WriteRaw(new byte[Size]);
                public static Guid Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => default;
            }

            public struct Own : ICanonical<Own>
            {
                static int ICanonical<Own>.{|FUEL031:StaticSize|} { get { return sizeof(uint); } }
                public static void EncodeStatic(in Own value, ref CanonicalWriter writer) { }
                public static Own Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => default;
            }

            public struct Varying : ICanonical<Varying>
            {
                public static int StaticSize => CanonicalSizer.Variable;
                public static void EncodeStatic(in Varying value, ref CanonicalWriter writer) { }
                public static Varying Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => default;
            }

            public static class NoCodec { public static int StaticSize => 3; }

            [CanonicalSerializable] public partial record Holder([WireCodec(typeof(Short))] Guid A, Own B, Own C);
            """);

        Assert.Equal("The codec 'Short' states a static size of 20 bytes, which is no multiple of 8; state 24, and write the 4 more as padding", messages[0]);
    }

    [Fact]
    public void A_codec_that_certainly_stops_inside_a_word_is_an_error()
    {
        string[] writes =
        [
            "{|FUEL032:writer.WriteRaw(value.AsSpan(0, 20))|};",
            "writer.WriteWord(1); {|FUEL032:writer.WriteRaw([1, 2, 3])|};",
            "Span<byte> four = stackalloc byte[4]; four[0] = 1; {|FUEL032:writer.WriteRaw(four)|};",
            "writer.WriteRaw(value[..2]); {|FUEL032:writer.WriteRaw(\"abc\"u8)|};",
            "{|FUEL032:writer.WriteRaw(default(Address).AsSpan())|};",
            "{|FUEL032:writer.WriteRaw(BitConverter.GetBytes(1u))|};",
            "{|FUEL032:writer.Reserve(12)|}.Clear(0, 12);",
            "if (value.Length > 0) {|FUEL032:writer.WriteRaw(value.AsSpan()[1..4])|};",
            "writer.WriteRaw(value.AsSpan(0, 20)); writer.WriteRaw(new byte[4]);",
            "writer.WritePadded(value.AsSpan(0, 20));",
            "writer.WriteRaw(value); writer.WriteRaw(new byte[4]);",
            "for (int i = 0; i < 2; i++) writer.WriteRaw(new byte[4]);",
            "writer.WriteRaw(new byte[4]); if (value.Length > 0) writer.WriteRaw(value[..4]); else writer.WriteRaw(value[^12..]);",
            "var bytes = new byte[4]; bytes = value; writer.WriteRaw(bytes);",
            "writer.WriteRaw(new byte[4]); Half(ref writer);",
            "try { writer.WriteRaw(new byte[4]); } finally { writer.WriteRaw(new byte[4]); }",
        ];
        string[] reads = ["return {|FUEL032:reader.ReadRaw(20)|}.ToArray();", "reader.ReadRaw(4); return reader.Failed ? [] : reader.ReadRaw(4).ToArray();"];

        var messages = Marked.Check("[FixedBytes(20)] public partial struct Address;" + string.Concat(writes.Select((write, i) => $$"""

            public sealed class Codec{{i}} : ICanonical<byte[]>
            {
                public static int StaticSize => 24;
                public static void EncodeStatic(in byte[] value, ref CanonicalWriter writer) { {{write}} }
                public static byte[] Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) { {{reads.ElementAtOrDefault(i) ?? "return [];"}} }
                public static void Half(ref CanonicalWriter writer) => writer.WriteRaw(new byte[4]);
            }
            """)));

        Assert.Equal("'Codec0.EncodeStatic' writes 20 raw bytes, which leaves its cursor 4 short of a word boundary; pad them, as WritePadded does", messages[0]);
        Assert.StartsWith("'Codec0.Decode' reads 20 raw bytes", messages[1]);
    }
}
