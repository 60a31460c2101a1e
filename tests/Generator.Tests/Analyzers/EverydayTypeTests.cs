namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>The rules know interface unions, conversions and tuples as they know classes, codecs and records.</summary>
public class EverydayTypeTests
{
    private const string Conversions = """
        public sealed class AsText : IWireConversion<Uri, string>
        {
            public static string ToWire(Uri value) => value.OriginalString;
            public static Uri FromWire(string wire) => new(wire);
        }

        public sealed class AsNothing : IWireConversion<Uri, bool>
        {
            public static bool ToWire(Uri value) => true;
            public static Uri FromWire(bool wire) => new("");
        }

        public sealed class AsNumber : IWireConversion<Version, int>
        {
            public static int ToWire(Version value) => value.Major;
            public static Version FromWire(int wire) => new(wire, 0);
        }
        """;

    [Fact]
    public void What_implements_a_union_needs_a_tag() => Assert.EndsWith("add [Variant(3)]", Marked.Check("""
        [CanonicalSerializable] public partial interface IShape;
        [Variant(2)] public partial record Dot : IShape;
        public struct {|FUEL021:Line|} : IShape;
        [CanonicalSerializable] public partial record {|FUEL020:Arc|} : IShape;
        public record Spot : Dot;
        public interface IClosed : IShape;
        """)[0]);

    [Fact]
    public void Conversions_that_contradict_each_other_or_do_nothing_are_reported() => Marked.Check($$"""
        [assembly: WireConversion(typeof(AsText)), WireConversion(typeof(AsNumber)), {|FUEL022:WireConversion(typeof(AsNothing))|}]
        [assembly: {|FUEL023:WireConversion(typeof(string))|}]

        [CanonicalSerializable]
        public partial record Page(
            [WireConversion(typeof(AsText)), WireConversion(typeof(AsNumber))] (Uri, Version) Both,
            [WireConversion(typeof(AsText)), {|FUEL022:WireConversion(typeof(AsNothing))|}] Uri Torn,
            [WireIgnore, {|FUEL022:WireConversion(typeof(AsText))|}] Uri Ignored)
        {
            [{|FUEL023:WireConversion(typeof(AsText))|}] internal Uri? Hidden { get; init; }
        }

        {{Conversions}}
        """);

    [Fact]
    public void A_cycle_through_a_tuple_has_no_end() => Marked.Check("""
        [CanonicalSerializable] public partial record Loop(ulong Id, (ulong, Loop) {|FUEL017:Next|});
        [CanonicalSerializable] public partial record Chain(ulong Id, (ulong, Chain?) Next);
        """);

    [Fact]
    public void Padding_within_a_tuple_is_given_no_offset() => Assert.Contains("in one of its parts", Assert.Single(Marked.Check("""
        [FixedBytes(20)] public partial struct Account;
        [CanonicalSerializable] public partial record Entry((ulong, Account) {|FUEL030:Pair|});
        """)));
}
