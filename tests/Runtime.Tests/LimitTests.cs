namespace FuelCodegen.Runtime.Tests;

public partial class LimitTests
{
    [CanonicalSerializable]
    private sealed partial record Nothing;

    [CanonicalSerializable]
    private sealed partial record Lists(ulong[] Words, Nothing[][] Empties);

    [Fact]
    public void Depth_128_passes_and_129_is_an_error_both_ways()
    {
        var roomy = new EncodeOptions { MaxDepth = 129 };
        foreach (var make in (Func<int, Node>[])[Node.Chain, Node.Nest])
        {
            Assert.Equal(make(128), Canonical.Decode<Node>(Canonical.Encode(make(128))));
            Assert.Throws<EncodeException>(() => Canonical.Encode(make(129)));
            Assert.Throws<EncodeException>(() => Canonical.Encode(make(129), new byte[4096]));

            byte[] deep = Canonical.Encode(make(129), roomy);
            Assert.Equal(DecodeErrorKind.DepthLimit, Refusal<Node>(deep));
            Assert.Equal(make(129), Canonical.Decode<Node>(deep, DecodeOptions.Strict with { MaxDepth = 129 }));
        }
    }

    [Fact]
    public void A_cycle_is_an_error_even_with_no_depth_limit()
    {
        var node = new Node([]);
        node.Children.Add(node);
        Assert.Throws<EncodeException>(() => Canonical.SizeOf(node));
        Assert.Throws<EncodeException>(() => Canonical.HashForSigning(node));
        Assert.Contains("stack", Assert.Throws<EncodeException>(() => Canonical.Encode(node, new EncodeOptions { MaxDepth = int.MaxValue })).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0 1 ")]
    [InlineData("1 0 ")]
    public void A_hundred_thousand_levels_never_overflow_the_stack(string level)
    {
        byte[] bytes = Hex.Words(string.Concat(Enumerable.Repeat(level, 100_000)) + "0 0");
        Assert.Equal(DecodeErrorKind.DepthLimit, Refusal<Node>(bytes));
        Assert.Equal(DecodeErrorKind.DepthLimit, Refusal<Node>(bytes, new DecodeOptions { MaxDepth = int.MaxValue }));
    }

    [Theory]
    [InlineData("10000000000 0", DecodeErrorKind.SizeLimit)]
    [InlineData("2000000000000001 0 0", DecodeErrorKind.SizeLimit)]
    [InlineData("100000 0", DecodeErrorKind.UnexpectedEnd)]
    [InlineData("0 1 10000000000", DecodeErrorKind.SizeLimit)]
    public void A_count_is_checked_before_anything_is_allocated(string words, DecodeErrorKind kind)
    {
        byte[] bytes = Hex.Words(words);
        Assert.Equal(kind, Refusal<Lists>(bytes));
        Assert.InRange(Allocations.Of(() => Canonical.TryDecode<Lists>(bytes, out _)), 0, 2048);
    }

    [Fact]
    public void Elements_of_size_zero_are_bounded_across_the_whole_value()
    {
        Assert.Equal(65_536, Canonical.Decode<Lists>(Hex.Words("0 2 8000 8000")).Empties.Sum(list => list.Length));
        Assert.Equal(DecodeErrorKind.SizeLimit, Refusal<Lists>(Hex.Words("0 2 8000 8001")));
        Assert.Equal(DecodeErrorKind.SizeLimit, Refusal<Lists>(Hex.Words("0 1 3"), new DecodeOptions { MaxEmptyElements = 2 }));
    }

    [Fact]
    public void Nested_lists_cannot_each_claim_all_that_is_left()
    {
        const int Words = 100_000;
        byte[] bytes = Hex.Words(string.Concat(Enumerable.Range(1, Words / 2).Select(level => $"{Words - (2 * level):x} 0 ")));
        Assert.Equal(DecodeErrorKind.UnexpectedEnd, Refusal<Node>(bytes));
        Assert.InRange(Allocations.Of(() => Canonical.TryDecode<Node>(bytes, out _)), 0, 2 * bytes.Length);
    }

    [Fact]
    public void The_size_limit_holds_both_ways_and_can_be_set()
    {
        var leaf = new Leaf("", 0, new byte[40]);
        byte[] bytes = Canonical.Encode(leaf, new EncodeOptions { MaxSize = 64 });
        var tight = new EncodeOptions { MaxSize = 63 };

        Assert.Equal(leaf, Canonical.Decode<Leaf>(bytes, new DecodeOptions { MaxSize = 64 }));
        Assert.Equal(DecodeErrorKind.SizeLimit, Refusal<Leaf>(bytes, new DecodeOptions { MaxSize = 63 }));
        Assert.Throws<EncodeException>(() => Canonical.Encode(leaf, tight));
        Assert.Throws<EncodeException>(() => Canonical.Encode(leaf, new byte[100], tight));
        Assert.Throws<EncodeException>(() => Canonical.HashForSigning(leaf, [1], tight));
        Assert.Throws<EncodeException>(() => Canonical.SizeOf(new Leaf("", 0, GC.AllocateUninitializedArray<byte>(100 * 1024 * 1024))));
    }

    private static DecodeErrorKind Refusal<T>(byte[] bytes, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        var kind = Assert.Throws<DecodeException>(() => Canonical.Decode<T>(bytes, options)).Kind;
        Assert.Equal(kind, Assert.Throws<DecodeException>(() => Canonical.Validate<T>(bytes, options)).Kind);
        return kind;
    }
}
