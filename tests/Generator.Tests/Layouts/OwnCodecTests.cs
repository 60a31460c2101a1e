using FuelCodegen.Generator.Tests.Analyzers;

namespace FuelCodegen.Generator.Tests.Layouts;

/// <summary>A program from before the everyday types had a form wrote its own codecs for them, and keeps its bytes and its lock.</summary>
public class OwnCodecTests
{
    private const string Source = """
        using System;
        using System.Collections.Generic;
        using System.Linq;
        using FuelCodegen;

        [assembly: WireCodec(typeof(Days))]
        [assembly: WireCodec(typeof(Cents))]
        [assembly: WireCodec(typeof(Thousandths))]

        [CanonicalSerializable]
        public sealed partial record Order(
            DateOnly Due,
            DateOnly? Paid,
            decimal[] Prices,
            [WireCodec(typeof(FirstByte))] Guid Id,
            [WireCodec(typeof(Mask))] HashSet<int> Seats,
            [WireCodec(typeof(Halves))] (uint, uint) Place,
            double Rate);

        [PackedSerializable, PostcardSerializable]
        public sealed partial record Row(DateOnly Due, byte Last);

        [PostcardSerializable]
        public sealed partial record Rates(Dictionary<DateOnly, double> ByDay);

        public sealed class Days : ICanonical<DateOnly>, IPacked<DateOnly>, IPostcard<DateOnly>
        {
            private static readonly int Epoch = new DateOnly(1970, 1, 1).DayNumber;
            public static int StaticSize => 8;
            public static int FixedSize => 2;
            public static void EncodeStatic(in DateOnly value, ref CanonicalWriter writer) =>
                writer.WriteWord((ulong)(value.DayNumber - Epoch));
            public static DateOnly Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => At((int)reader.ReadUInt64(part, 0));
            public static void Encode(in DateOnly value, ref PackedWriter writer) =>
                writer.WriteUnsigned(value.DayNumber - Epoch, bits: 16);
            public static DateOnly Decode(ref PackedReader reader) => At(reader.ReadUnsigned<int>(bits: 16));
            public static long SizeOf(in DateOnly value, PostcardSizer sizer) =>
                PostcardSizer.SizeOfVarint((uint)(value.DayNumber - Epoch));
            public static void Encode(in DateOnly value, ref PostcardWriter writer) => writer.WriteVarint((uint)(value.DayNumber - Epoch));
            public static DateOnly Decode(ref PostcardReader reader) => At((int)reader.ReadVarint(bits: 32));
            private static DateOnly At(int days) => DateOnly.FromDayNumber(Epoch + days);
        }

        public static class Case
        {
            private static readonly DateOnly Day = new(1970, 1, 6);

            public static Order Sample() => new(Day, Day, [9.99m], new Guid(7, 0, 0, new byte[8]), [0, 4], (1, 2), 0.25);
            public const string Hex = "5  1 5  1  7  11  100000002  fa  3e7";

            public static byte[][] Others() =>
                [Packed.Encode(new Row(Day, 9)), Postcard.Encode(new Row(Day, 9)), Postcard.Encode(new Rates(new() { [Day] = 0.25 }))];
        }
        """;

    private const string Locked = """
        format 1

        canonical Order
             0     8  Due: codec Days
             8     ?  Paid: option<codec Days>
             ?     8  Prices: list<codec Cents>
             ?     8  Id: codec FirstByte
             ?     8  Seats: codec Mask
             ?     8  Place: codec Halves
             ?     8  Rate: codec Thousandths

        postcard Rates
          ByDay: map<codec Days, f64>

        packed Row
             0     2  Due: codec Days
             2     1  Last: uint8

        postcard Row
          Due: codec Days
          Last: u8
        """;

    private static readonly Lazy<Build> Program = new(() => Build.Of(string.Concat(
        Source,
        OneWord("Cents", "decimal", "(ulong)(value * 100)", "word / 100m"),
        OneWord("Thousandths", "double", "(ulong)(value * 1000)", "word / 1000.0"),
        OneWord("FirstByte", "Guid", "value.ToByteArray()[0]", "new((int)word, 0, 0, new byte[8])"),
        OneWord("Mask", "HashSet<int>", "(ulong)value.Sum(bit => 1L << bit)",
            "[.. Enumerable.Range(0, 64).Where(bit => (word >> bit) % 2 == 1)]"),
        OneWord("Halves", "(uint, uint)", "((ulong)value.Item1 << 32) | value.Item2", "((uint)(word >> 32), (uint)word)"))));

    [Fact]
    public void Its_bytes_are_its_codecs()
    {
        var assembly = Program.Value.Clean().Load();
        byte[][] others = (byte[][])assembly.GetType("Case")!.GetMethod("Others")!.Invoke(null, null)!;

        Samples.Check(assembly);
        Assert.Equal(["000509", "0509", "0105000000000000d03f"], others.Select(bytes => Convert.ToHexStringLower(bytes)));
    }

    [Fact]
    public void Its_lock_still_holds() => Assert.Empty(Analysis.Run(Program.Value.Output, Locked));

    [Fact]
    public void Giving_up_a_codec_for_the_built_in_form_breaks_the_lock()
    {
        var input = Build.Compile(Program.Value.Output.SyntaxTrees.First().ToString().Replace("[WireCodec(typeof(FirstByte))]", ""));
        var found = Assert.Single(Analysis.Run(new Build(input).Output, Locked));

        Assert.Equal("FUEL050", found.Id);
        Assert.Contains("'Id'", found.GetMessage(null));
    }

    private static string OneWord(string name, string type, string toWord, string fromWord) => $$"""
        public sealed class {{name}} : ICanonical<{{type}}>
        {
            public static int StaticSize => 8;
            public static void EncodeStatic(in {{type}} value, ref CanonicalWriter writer) => writer.WriteWord({{toWord}});
            public static {{type}} Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => From(reader.ReadUInt64(part, 0));
            private static {{type}} From(ulong word) => {{fromWord}};
        }
        """;
}
