using System.Collections.Immutable;
using System.Security.Cryptography;
using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests;

/// <summary>What generated code gives a value besides its encoding: equality, text, and the signing encoding.</summary>
public partial class ValueTests
{
    [CanonicalSerializable]
    private sealed partial record Bag(byte[]? Bytes, List<ulong[]> Rows, ImmutableArray<ulong> Words, [WireIgnore] string? Cache = "unset");

    [CanonicalSerializable]
    private sealed partial record Lax(byte[] Bytes)
    {
        public bool Equals(Lax? other) => other is not null;

        public override int GetHashCode() => 0;
    }

    [CanonicalSerializable]
    private sealed partial record Signed([Malleable] ulong Number, [Malleable] string Text, [Malleable] ulong? Maybe, [Malleable] Leaf Leaf, byte[] Kept);

    [Fact]
    public void Records_compare_lists_by_element_and_leave_ignored_members_out()
    {
        var bag = new Bag([], [[1], []], [], "cached");
        var same = new Bag([], [[1], []], default);

        Assert.True(bag == same && bag.GetHashCode() == same.GetHashCode());
        Assert.All([bag with { Bytes = null }, bag with { Bytes = [0] }, bag with { Rows = [[], [1]] }, bag with { Words = [0] }], other => Assert.False(bag == other));
        Assert.Equal("unset", Canonical.Decode<Bag>(Canonical.Encode(bag)).Cache);
        Assert.NotEqual<Output>(new Output.Coin(default, 1, default), new Output.Change(default, 1, default));
        Assert.True(new Lax([1]) == new Lax([2]), "The user's own equality stays.");
    }

    [Fact]
    public void Malleable_members_are_zero_empty_or_absent_in_the_signing_encoding() =>
        Assert.Equal(Hex.Words("0 0 0 0 0 0 1 <06"), Canonical.EncodeForSigning(new Signed(1, "two", 3, new("four", 5, [5]), [6])));

    [Fact]
    public void Values_larger_than_the_hash_buffer_hash_like_any_other()
    {
        var script = new Script(1, default, RandomNumberGenerator.GetBytes(40_001), new byte[16_300], default, [], [.. Enumerable.Repeat(new Output.Coin(default, 1, default), 500)], []);
        Assert.Equal(SHA256.HashData([.. Hex.Words("26a1"), .. Canonical.Encode(script)]), script.ComputeId(9889).ToArray());
    }

    [Fact]
    public void Fixed_bytes_print_parse_order_and_convert_to_JSON()
    {
        var five = new Five([0xab, 0, 0, 0, 1]);
        Assert.Equal("ab00000001 0xab00000001 AB00000001", $"{five} {five:0x} {five:X}");
        Assert.All(["ab00000001", "0xAB00000001"], text => Assert.Equal(five, Five.Parse(text)));
        Assert.True(new Five([1, 9, 9, 9, 9]) < five && five != default);
        Assert.Equal("""{"0xab00000001":"0xab00000001"}""", JsonSerializer.Serialize(new Dictionary<Five, Five> { [five] = five }));
        Assert.Equal(five, JsonSerializer.Deserialize<Five>("\"AB00000001\""));
    }

    [Fact]
    public void Bad_fixed_bytes_say_what_is_wrong()
    {
        Assert.Equal("Five takes 10 hex digits, not 4.", Assert.Throws<FormatException>(() => Five.Parse("0xabcd")).Message);
        Assert.Equal("Five is hex, but character 4 is \"\\u001b\".", Assert.Throws<FormatException>(() => Five.Parse("0xa\u001b")).Message);
        Assert.StartsWith("Five takes 5 bytes, not 6.", Assert.Throws<ArgumentException>(() => new Five(new byte[6])).Message, StringComparison.Ordinal);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Five>("5"));
    }
}
