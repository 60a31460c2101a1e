using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Text;
using FuelCodegen.Codecs;

namespace FuelCodegen.Runtime.Tests;

/// <summary>A record's ToString shows what its lists hold, so that two values that differ print differently.</summary>
public partial class PrintingTests
{
    [Fact]
    public void Lists_print_their_elements_and_bytes_as_hex() => Assert.Equal(
        """Lists { Numbers = [1, 2], Bytes = 0x0aff, Memory = 0x01, Nested = [["a, b", null], []], Maybe = , Unset = [] }""",
        new Lists([1, 2], [10, 255], new byte[] { 1 }, [["a, b", null], []], null, default).ToString());

    [Fact]
    public void A_record_of_any_layout_prints_the_lists_of_its_bases()
    {
        Assert.Equal("Settings { Options = {1: [True]} }", new Settings(new() { [1] = [true] }).ToString());
        Assert.Equal("Heir { Inherited = [1], Own = 2 }", new Heir([1], 2).ToString());
        Assert.Equal("Leaf { Path = [3] }", new Branch.Leaf([3]).ToString());
    }

    [Fact]
    public void What_is_off_the_wire_prints_too_but_no_query_is_run() => Assert.StartsWith(
        "Extras { Id = 1, Inline = [[0, 0]], Query = System.Linq.",
        new Extras(1) { Inline = [default] }.ToString());

    [Fact]
    public void A_foreign_class_with_no_text_prints_as_its_wire_value() => Assert.Equal(
        "Foreign { One = (1, 0x02), Many = [(3, 0x)], Link = urn:a, Pair = [0, 0] }",
        new Foreign(new Spot(1, [2]), [new Spot(3, [])], new Uri("urn:a"), default).ToString());

    [Fact]
    public void A_type_argument_prints_as_a_member_of_its_type()
    {
        var inline = new Box<Two[]>([default]);
        var memory = new Box<ReadOnlyMemory<uint>>(new uint[] { 1 });

        Assert.Equal(inline, Canonical.Decode<Box<Two[]>>(Canonical.Encode(inline)));
        Assert.Equal("Box { Value = [[0, 0]] } Box { Value = [1] } Box { Value = a }", $"{inline} {memory} {new Box<string>("a")}");
    }

    [Fact]
    public void Any_container_is_looked_into()
    {
        Assert.Equal("""(1, [2], "x")""", Text((1, new ReadOnlyMemory<uint>([2]), "x")));
        Assert.Equal("[[-1], [Monday]]", Text(new object[] { new sbyte[] { -1 }, new Memory<DayOfWeek>([DayOfWeek.Monday]) }));
        Assert.Equal("""{"a": 0x01}""", Text(new Dictionary<string, List<byte>> { ["a"] = [1] }.ToFrozenDictionary()));
        Assert.Equal("(1, [2])", Text(KeyValuePair.Create(1, ImmutableSortedSet.Create(2))));
        Assert.Equal("[0x, []]", Text(new object[] { default(ImmutableArray<byte>), default(ArraySegment<int>) }));
        Assert.Equal("""["\u001b[0m"]""", Text(new List<string> { "\u001b[0m" }));
    }

    [Fact]
    public void Long_lists_are_cut_short_and_give_their_length()
    {
        Assert.Equal($"0x{new string('0', 128)}", Text(new byte[64]));
        Assert.Equal($"0x{new string('0', 128)}... (65 bytes)", Text(new byte[65]));
        Assert.Equal($"[{string.Join(", ", new int[32])}]", Text(new int[32]));
        Assert.Equal($"[{string.Join(", ", new int[32])}, ... (33 in all)]", Text(new int[33]));
        Assert.EndsWith("30, 31, ...]", Text(Enumerable.InfiniteSequence(0, 1)));
    }

    [Fact]
    public void A_list_that_leads_back_to_its_owner_ends()
    {
        var node = new Node([]);
        node.Children.AddRange(Enumerable.Repeat(node, 40));

        Assert.InRange(node.ToString().Length, 1_000, 100_000);
        Assert.Equal("Node { Children = [Node { Children = [] }] }", new Node([new Node([])]).ToString());
    }

    private static string Text(object value)
    {
        var text = new StringBuilder();
        ValueText.Append(text, value);
        return text.ToString();
    }

    [CanonicalSerializable]
    private sealed partial record Lists(
        ulong[] Numbers, byte[] Bytes, ReadOnlyMemory<byte> Memory, List<string?[]> Nested, ulong[]? Maybe, ImmutableArray<ulong> Unset);

    [PostcardSerializable]
    private readonly partial record struct Settings(Dictionary<byte, bool[]> Options);

    private record Unmarked(ulong[] Inherited);

    [CanonicalSerializable]
    private sealed partial record Heir(ulong[] Inherited, ulong Own) : Unmarked(Inherited);

    [CanonicalSerializable]
    private abstract partial record Branch(ulong[] Path)
    {
        [Variant(0)] public sealed partial record Leaf(ulong[] Path) : Branch(Path);
    }

    [CanonicalSerializable]
    private sealed partial record Extras(ulong Id)
    {
        [WireIgnore] public Two[] Inline { get; init; } = [];

        public IEnumerable<ulong> Query => new[] { Id }.Select<ulong, ulong>(_ => throw new InvalidOperationException());
    }

    [CanonicalSerializable]
    private sealed partial record Foreign(
        [WireConversion(typeof(Conversions))] Spot One,
        [WireConversion(typeof(Conversions))] List<Spot> Many,
        [WireConversion(typeof(Conversions))] Uri Link,
        Two Pair);

    private sealed class Spot(uint id, byte[] mark)
    {
        public (uint, byte[]) Parts { get; } = (id, mark);
    }

    private sealed class Conversions : IWireConversion<Spot, (uint, byte[])>, IWireConversion<Uri, string>
    {
        public static (uint, byte[]) ToWire(Spot value) => value.Parts;

        public static Spot FromWire((uint, byte[]) wire) => new(wire.Item1, wire.Item2);

        public static string ToWire(Uri value) => value.OriginalString;

        public static Uri FromWire(string wire) => new(wire);
    }

    [CanonicalSerializable]
    internal sealed partial record Box<T>(T Value);

    [InlineArray(2)]
    internal struct Two
    {
        private uint _first;
    }

    [CanonicalSerializable]
    private sealed partial record Node(List<Node> Children);
}
