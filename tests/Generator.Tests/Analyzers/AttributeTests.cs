namespace FuelCodegen.Generator.Tests.Analyzers;

public class AttributeTests
{
    private const string Codecs = """

        public sealed class Ticks : ICanonical<DateTime>
        {
            public static int StaticSize => 8;
            public static void EncodeStatic(in DateTime value, ref CanonicalWriter writer) => writer.WriteWord((ulong)value.Ticks);
            public static DateTime Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => default;
        }

        public sealed class Seconds : ICanonical<DateTime>, ICanonical<ulong[]>
        {
            public static int StaticSize => 8;
            public static void EncodeStatic(in DateTime value, ref CanonicalWriter writer) => writer.WriteWord((ulong)value.Second);
            public static void EncodeStatic(in ulong[] value, ref CanonicalWriter writer) => writer.WriteWord(value[0]);
            public static DateTime Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => default;
            static ulong[] ICanonical<ulong[]>.Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => [];
        }
        """;

    [Fact]
    public void An_attribute_that_cannot_apply_is_an_error() => Marked.Check("""
        [CanonicalSerializable] public partial record Scalar([{|FUEL014:WireLength(4)|}] ulong A, [WireLength(4)] ulong[] B);
        [CanonicalSerializable] public partial record Mismatched([{|FUEL014:WireCodec(typeof(Ticks))|}] Guid A, [WireCodec(typeof(Ticks))] DateTime[] B);
        [{|FUEL014:FixedBytes(0)|}] public partial struct Nothing;
        [FixedBytes(8)] public partial struct Crowded { public ulong {|FUEL014:Extra|}; }

        [CanonicalSerializable]
        public partial record Checked(ulong A)
        {
            [WireInvariant] private static string? Wrong(ulong {|FUEL014:b|}) => null;
            [WireInvariant] private static string? Right(ulong a) => null;
        }
        """ + Codecs);

    [Fact]
    public void Attributes_that_contradict_each_other_are_an_error()
    {
        var messages = Marked.Check("""
            [assembly: WireCodec(typeof(Ticks))]
            [assembly: {|FUEL022:WireCodec(typeof(Seconds))|}]

            [CanonicalSerializable]
            public partial record Torn(
                [WireIgnore, {|FUEL022:Malleable|}] ulong A,
                [WireLength(2)] [property: {|FUEL022:WireLength(3)|}] byte[][] B,
                [WireLength(2)] [property: WireLength(2)] byte[][] C,
                [WireCodec(typeof(Ticks)), {|FUEL022:WireCodec(typeof(Seconds))|}] DateTime D,
                [Malleable, WireOffset(40)] ulong E)
            {
                [WireInvariant, {|FUEL022:WireRepair|}] private static string? Both(ulong e) => null;
            }

            [{|FUEL022:CanonicalSerializable|}]
            public partial struct Twice : ICanonical<Twice>
            {
                public static int StaticSize => 8;
                public static void EncodeStatic(in Twice value, ref CanonicalWriter writer) => writer.WriteWord(0);
                public static Twice Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => default;
            }

            [CanonicalSerializable] public partial struct Listed : ICanonical<Listed> { public static byte[] EncodeStatic(Listed value) => Canonical.Encode(value); }
            """ + Codecs);

        Assert.Equal("[Malleable] on 'A' contradicts [WireIgnore]; remove one of them", messages[1]);
    }

    [Fact]
    public void An_attribute_that_nothing_reads_is_a_warning() => Marked.Check("""
        [assembly: {|FUEL023:WireCodec(typeof(string))|}]

        [CanonicalSerializable]
        public partial class Meter
        {
            [{|FUEL023:WirePadded|}] public ulong Whole;
            [WirePadded, WireLength(20)] public byte[] Part = [];
            [{|FUEL023:WireLength(1)|}, WireCodec(typeof(Seconds))] public ulong[] Coded = [];
            [WireLength(1), WireCodec(typeof(Ticks))] public DateTime[] EachCoded = [];
            [field: Malleable] public ulong Backed { get; set; }
            [{|FUEL023:Malleable|}] public ulong Computed => Whole;
            [{|FUEL023:WireOffset(0)|}] internal ulong Hidden { get; set; }
            [WireIgnore] internal ulong Meant { get; set; }
            public void Set([{|FUEL023:Malleable|}] ulong whole) => Whole = whole;
        }

        public record Unmarked([{|FUEL023:Malleable|}] ulong A, [Malleable] ulong B);

        public abstract record Shared([Malleable] ulong A) { [Malleable] public abstract ulong B { get; init; } }
        [CanonicalSerializable] public partial record Heir(ulong A, ulong B) : Shared(A);

        [PostcardSerializable] public partial record Stored([{|FUEL023:WireOffset(0)|}] ulong A, [{|FUEL023:Malleable|}] ulong B, [{|FUEL023:PackedAs("uint64")|}] ulong C);
        [PackedSerializable] public partial record Tight([WireOffset(0), PackedAs("uint256")] ulong A);

        [FixedBytes(32), {|FUEL023:CanonicalSerializable|}, {|FUEL023:WirePadded|}] public partial struct Hash;
        [CanonicalSerializable, {|FUEL023:WirePadded|}] public partial record Even(Hash A);
        """ + Codecs);
}
