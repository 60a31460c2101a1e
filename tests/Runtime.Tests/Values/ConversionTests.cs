using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Runtime.Tests.Values;

public sealed class QueueAsArray<T> : IWireConversion<Queue<T>, T[]>
{
    public static T[] ToWire(Queue<T> value) => [.. value];

    public static Queue<T> FromWire(T[] wire) => new(wire);
}

[InlineArray(2)]
public struct Two<T>
{
    private T _first;
}

[CanonicalSerializable, PostcardSerializable]
public sealed partial record Line([WireConversion(typeof(QueueAsArray<>))] Queue<string> Waiting, ulong After);

[CanonicalSerializable, PackedSerializable, PostcardSerializable]
public sealed partial record Scalars(Guid Id, DateTime At, DateTimeOffset There, DateOnly Day, TimeOnly Time, decimal Price, (byte, Guid) Pair, Two<ulong> Both, SortedSet<TimeSpan> Waits);

[CanonicalSerializable, PostcardSerializable]
public sealed partial record Holders(
    IList<string> List,
    ICollection<byte> Bytes,
    IReadOnlyCollection<double> Numbers,
    IEnumerable<char> Letters,
    ImmutableList<BigInteger> Big,
    Collection<Guid?> Ids,
    ObservableCollection<int> Watched,
    Memory<ushort> Memory,
    ArraySegment<bool> Segment,
    HashSet<(string, int[])> Set,
    FrozenSet<byte> Small,
    FrozenDictionary<IShape, Two<string>> Map,
    [WirePadded] Two<byte> Code);

[CanonicalSerializable]
public sealed partial record Lazily(IEnumerable<ulong> First, IEnumerable<ulong> Second);

public class ConversionTests
{
    [Fact]
    public void An_open_conversion_serves_each_instance_and_stands_in_for_missing_equality()
    {
        var line = new Line(new(["a"]), 7);

        Assert.Equal(Hex.Words("1 7 1 <61"), Canonical.Encode(line));
        Assert.Equal(line, Postcard.Decode<Line>([1, 1, 0x61, 7]));
        Assert.Equal(line.GetHashCode(), new Line(new(["a"]), 7).GetHashCode());
        Assert.NotEqual(line, new Line(new(["b"]), 7));
        Assert.Equal(["a"], new Line.View(Canonical.Encode(line)).Waiting);
        Assert.Equal(16, Line.Offsets.Waiting);
    }

    [Fact]
    public void An_exception_in_a_conversion_is_a_decode_error_at_the_member()
    {
        var error = Assert.Throws<DecodeException>(() => Postcard.Decode<Release[]>([1, 1, (byte)'x', 0]));

        Assert.Equal((DecodeErrorKind.InvalidValue, 1, "[0].Number"), (error.Kind, error.Offset, error.Path));
        Assert.IsType<ArgumentException>(error.InnerException);
        Assert.False(Canonical.TryValidate<Release>(Hex.Words("1 0 <78"), out error));
        Assert.Equal((DecodeErrorKind.InvalidValue, 0, "Number"), (error.Kind, error.Offset, error.Path));
    }

    [Fact]
    public void Everyday_scalars_round_trip_in_every_layout()
    {
        var both = default(Two<ulong>);
        both[1] = 5;
        var value = new Scalars(
            Guid.NewGuid(), DateTime.UtcNow, DateTimeOffset.MaxValue, DateOnly.MaxValue, TimeOnly.MaxValue, -1.50m, (1, Guid.NewGuid()), both, [new(1), new(-1)]);

        Assert.Equal(value, Canonical.Decode<Scalars>(Canonical.Encode(value)));
        Assert.Equal(value, Packed.Decode<Scalars>(Packed.Encode(value)));
        Assert.Equal(value, Postcard.Decode<Scalars>(Postcard.Encode(value)));
        Assert.Equal(value.Price, new Scalars.View(Canonical.Encode(value)).Price);
        Assert.Equal(value.Id, new Scalars.PackedView(Packed.Encode(value)).Id);
    }

    [Fact]
    public void Everyday_collections_round_trip_and_validate()
    {
        var names = default(Two<string>);
        (names[0], names[1]) = ("a", "é");
        var map = new Dictionary<IShape, Two<string>> { [new Label("z")] = names, [new Circle(1)] = names }.ToFrozenDictionary();
        var value = new Holders(
            ["a"], new LinkedList<byte>([1, 2]), [0.5], "xy", [-129, 0], [null, Guid.NewGuid()], [-1], new ushort[] { 3 }, new([true, false], 1, 1),
            [("b", [2]), ("b", [1])], [9, 3], map, default);
        byte[] bytes = Canonical.Encode(value);

        Assert.Equal(value, Canonical.Decode<Holders>(bytes));
        Assert.Equal(value.GetHashCode(), Canonical.Decode<Holders>(bytes).GetHashCode());
        Assert.Equal(value, Postcard.Decode<Holders>(Postcard.Encode(value)));
        Assert.Equal(bytes.Length, Canonical.WalkBytes<Holders>(bytes).Fields.Sum(field => field.Length));
        Assert.Equal(1U, Assert.IsType<Circle>(new Holders.View(bytes).Map[0].Key).Radius);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_sequence_that_changes_at_any_pass_is_refused(int unchanged)
    {
        int passes = 0;
        var changing = Changing();
        byte[] buffer = new byte[256];

        Assert.Throws<EncodeException>(() => Canonical.Encode(new Lazily(changing, changing), buffer));

        // Once it has settled, what the failed encoding was promised does no harm.
        Assert.Equal(Hex.Words("2 0 1 2"), Canonical.Encode(new Lazily(changing, [])));

        IEnumerable<ulong> Changing()
        {
            yield return 1;
            if (passes++ >= unchanged)
            {
                yield return 2;
            }
        }
    }

    [Fact]
    public void Decoded_keys_of_a_converted_type_keep_its_own_equality_and_order_unless_one_would_be_lost()
    {
        var prices = Canonical.Decode<SortedSet<decimal>>(Canonical.Encode(new SortedSet<decimal> { 0.99m, 5m }));
        byte[] twins = Canonical.Encode<decimal[]>([1.0m, 1.00m]);

        Assert.Equal([0.99m, 5m], prices);
        Assert.Contains(5.0m, Canonical.Decode<HashSet<decimal>>(Canonical.Encode(prices)));
        Assert.Equal(twins, Canonical.Encode(Canonical.Decode<HashSet<decimal>>(twins)));
    }

    [Fact]
    public void Keys_that_collide_under_their_own_hash_get_a_seeded_one()
    {
        // The two halves of these cancel each other in a TimeSpan's hash code.
        var colliding = Enumerable.Range(0, 100).Select(i => new TimeSpan(((long)i << 32) + i)).ToArray();
        var set = Canonical.Decode<HashSet<TimeSpan>>(Canonical.Encode(colliding));

        Assert.Single(colliding.Select(key => key.GetHashCode()).Distinct());
        Assert.InRange(colliding.Select(key => set.Comparer.GetHashCode(key)).Distinct().Count(), 95, 100);
    }
}
