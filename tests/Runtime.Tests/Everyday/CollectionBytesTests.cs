using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Runtime.Tests.Everyday;

[InlineArray(3)]
public struct ThreeNumbers
{
    private ushort _first;
}

[InlineArray(3)]
public struct ThreeBytes
{
    private byte _first;
}

[InlineArray(2)]
public struct TwoNames
{
    private string _first;
}

/// <summary>The bytes of tuples, inline arrays, sequences, sets and dictionaries are permanent.</summary>
public class CollectionBytesTests
{
    private static readonly string Padding = new('0', 60);

    [Fact]
    public void A_tuple_or_a_pair_is_a_record_of_its_elements()
    {
        Expect.Bytes(((byte)1, "hi", 300U), "1 2 12c <6869", "01 026869 ac02", "01 6869 0000012c");
        Expect.Bytes(KeyValuePair.Create("a", true), "1 1 <61", "0161 01", "61 01");
        Expect.Bytes(("a", ((ushort)2, "b")), "1 2 1 <61 <62", "0161 02 0162");
        Expect.Bytes(ValueTuple.Create(7UL), "7", "07", "0000000000000007");
        Expect.Bytes((1U, 2U, 3U, 4U, 5U, 6U, 7U, 8U, 9U), "1 2 3 4 5 6 7 8 9", "010203040506070809");
        Expect.Bytes<(uint, bool)?>(null, "0", "00");
    }

    [Fact]
    public void An_inline_array_is_a_list_of_fixed_length()
    {
        var (numbers, bytes, names) = (default(ThreeNumbers), default(ThreeBytes), default(TwoNames));
        (numbers[0], numbers[1], numbers[2]) = (0, 300, ushort.MaxValue);
        (bytes[0], bytes[1], bytes[2]) = (1, 2, 255);
        (names[0], names[1]) = ("a", "bc");

        Way.InCanonical<ThreeNumbers>().AssertBytes(numbers, Hex.Words("0 12c ffff"));
        Way.InPostcard<ThreeNumbers>().AssertBytes(numbers, Expect.Plain("00 ac02 ffff03"));
        Way.InPacked<ThreeNumbers>().AssertBytes(numbers, Expect.Plain($"{Padding}0000 {Padding}012c {Padding}ffff"));
        Way.InCanonical<ThreeBytes>().AssertBytes(bytes, Hex.Words("<0102ff"));
        Way.InPostcard<ThreeBytes>().AssertBytes(bytes, [1, 2, 255]);
        Way.InPacked<ThreeBytes>().AssertBytes(bytes, [1, 2, 255]);
        Way.InCanonical<TwoNames>().AssertBytes(names, Hex.Words("1 2 <61 <6263"));
        Way.InPostcard<TwoNames>().AssertBytes(names, Expect.Plain("0161 026263"));
        Way.InCanonical<ThreeBytes>().AssertRefuses(Hex.Words("<0102ff01"), DecodeErrorKind.NonZeroPadding);
    }

    [Fact]
    public void Every_sequence_is_an_array()
    {
        Sequences<ushort>([300, 1], "2 12c 1", "02 ac02 01", $"{Padding}012c {Padding}0001");
        Sequences<ushort>([], "0", "00", "");
        Sequences<byte>([9, 8, 7], "3 <090807", "03 090807", "090807");
    }

    [Fact]
    public void Every_set_is_an_array_in_rising_order()
    {
        Sets<short>([300, -1, 0], "3 ffffffffffffffff 0 12c", "03 01 00 d804");
        Sets<short>([], "0", "00");
        Sets<byte>([9, 255, 0], "3 <0009ff", "03 0009ff");

        // By UTF-8, U+FFFF comes before U+10000. By .NET's ordinal order it comes after.
        Sets(
            ["\U00010000", "b", "\uffff", "ab", "B"],
            "5 1 <42 2 <6162 1 <62 3 <efbfbf 4 <f0908080",
            "05 0142 026162 0162 03efbfbf 04f0908080");
        Way.InPacked<HashSet<ushort>>().AssertBytes([300, 1], Expect.Plain($"{Padding}0001 {Padding}012c"));
    }

    [Fact]
    public void Every_dictionary_is_an_array_of_pairs_by_rising_key()
    {
        Maps(new Dictionary<int, string> { [300] = "a", [-1] = "bc" }, "2 ffffffffffffffff 2 <6263 12c 1 <61", "02 01 026263 d804 0161");
        Maps(new Dictionary<int, string>(), "0", "00");
    }

    [Fact]
    public void A_converted_key_rises_as_its_wire_type_does()
    {
        Guid[] ids = [new("01000000-0000-0000-0000-000000000000"), new("00000002-0000-0000-0000-000000000000")];
        Sets(ids, "2 <00000002 0 <01 0", "02 10 00000002000000000000000000000000 10 01000000000000000000000000000000");

        // (2, 0) comes before (15, 1), and the bytes 01 00 before 7f and ff.
        Sets([1.5m, 2m], "2 0 2 0 0 f 1", "02 0400 1e01");
        Sets<BigInteger>([-1, 127, 256], "3 2 <0100 1 <7f 1 <ff", "03 020100 017f 01ff");
        Sets([(2U, "a"), (1U, "b"), (1U, "a")], "3 1 1 <61 1 1 <62 2 1 <61", "03 010161 010162 020161");
    }

    [Fact]
    public void Disorder_and_repeats_are_refused_strictly()
    {
        Expect.NonCanonical<HashSet<uint>>("2 2 1", "02 02 01", [1, 2]);
        Expect.NonCanonical<HashSet<uint>>("2 1 1", "02 01 01", [1]);
        Expect.NonCanonical<SortedSet<byte>>("2 <0201", "02 02 01", [1, 2]);
        Expect.NonCanonical<ImmutableHashSet<byte>>("2 <0101", "02 01 01", [1]);
        Expect.NonCanonical<Dictionary<uint, uint>>("2 2 5 1 6", "02 0205 0106", new() { [1] = 6, [2] = 5 });
        Expect.NonCanonical<Dictionary<uint, uint>>("2 1 5 1 6", "02 0105 0106", new() { [1] = 6 });
        Way.InPacked<HashSet<ushort>>().AssertRefuses(Expect.Plain($"{Padding}0002 {Padding}0001"), DecodeErrorKind.NonCanonical);
        Way.InPacked<HashSet<byte>>().AssertRefuses([2, 1], DecodeErrorKind.NonCanonical);

        var error = Way.InCanonical<HashSet<string>>().AssertRefuses(Hex.Words("3 1 <61 1 <63 1 <62"), DecodeErrorKind.NonCanonical);
        Assert.Equal(("[2]", 40), (error.Path, error.Offset));
    }

    [Fact]
    public void A_count_is_checked_before_anything_is_allocated()
    {
        Refuses<HashSet<Guid>>();
        Refuses<FrozenDictionary<string, decimal>>();
        Refuses<ImmutableList<DateTime>>();
        Refuses<BigInteger>();

        static void Refuses<T>()
        {
            var (canonical, postcard) = (Way.InCanonical<T>(), Way.InPostcard<T>());
            Assert.InRange(Allocations.Of(() => canonical.AssertRefuses(Hex.Words("100000 0"), DecodeErrorKind.UnexpectedEnd)), 0, 16_384);
            Assert.InRange(Allocations.Of(() => postcard.AssertRefuses([0x80, 0x80, 0x40, 0], DecodeErrorKind.UnexpectedEnd)), 0, 16_384);
        }
    }

    [Fact]
    public void Equal_sets_and_dictionaries_give_equal_bytes_whatever_order_they_were_filled_in()
    {
        var random = new Random(14);
        AnyOrder(() => random.NextInt64(-300, 300));
        AnyOrder(() => random.GetString("aBé\uffff", random.Next(4)));
        AnyOrder(() => new Guid(random.GetItems<byte>([0, 1, 0x80, 0xff], 16)));
        AnyOrder(() => (random.Next(-3, 3), random.GetString("ab", random.Next(3))));
        AnyOrder(() => new DateOnly(2024, 1, 1).AddDays(random.Next(400)));
        AnyOrder(() => (random.NextDouble() - 0.5) * 1e9);

        void AnyOrder<T>(Func<T> next)
            where T : notnull
        {
            T[] keys = [.. Enumerable.Range(0, 60).Select(_ => next()).Distinct()];
            var values = keys.ToDictionary(key => key, _ => random.Next());
            var seen = new HashSet<string>();
            for (int round = 0; round < 5; round++)
            {
                random.Shuffle(keys);

                // A removal leaves a hole in a hash table, which the next key fills.
                var (set, map) = (keys.ToHashSet(), keys.ToDictionary(key => key, key => values[key]));
                set.ExceptWith(keys[..5]);
                set.UnionWith(keys[..5]);
                seen.Add(Convert.ToHexString([.. Canonical.Encode((set, map)), .. Postcard.Encode((set, map))]));

                var others = (set.ToFrozenSet(), map.ToImmutableDictionary());
                seen.Add(Convert.ToHexString([.. Canonical.Encode(others), .. Postcard.Encode(others)]));
            }

            Assert.Single(seen);
        }
    }

    private static void Sequences<T>(T[] items, string canonical, string postcard, string packed)
    {
        T[] padded = [default!, .. items, default!];
        Check<IList<T>>([.. items], canonical, postcard, packed);
        Check<ICollection<T>>(new LinkedList<T>(items), canonical, postcard, packed);
        Check<IReadOnlyCollection<T>>(new Queue<T>(items), canonical, postcard, packed);
        Check(items.Where(_ => true), canonical, postcard, packed);
        Check(items.ToImmutableList(), canonical, postcard, packed);
        Check(new Collection<T>([.. items]), canonical, postcard, packed);
        Check(new ObservableCollection<T>(items), canonical, postcard, packed);
        Check(padded.AsMemory(1, items.Length), canonical, postcard, packed);
        Check(new ArraySegment<T>(padded, 1, items.Length), canonical, postcard, packed);
    }

    private static void Sets<T>(T[] items, string canonical, string postcard)
    {
        var falling = Comparer<T>.Create((left, right) => Array.IndexOf(items, right) - Array.IndexOf(items, left));
        Check(items.ToHashSet(), canonical, postcard);
        Check<ISet<T>>(items.ToHashSet(), canonical, postcard);
        Check<IReadOnlySet<T>>(items.ToFrozenSet(), canonical, postcard);
        Check(new SortedSet<T>(items, falling), canonical, postcard);
        Check(items.ToImmutableHashSet(), canonical, postcard);
        Check<IImmutableSet<T>>(items.ToImmutableSortedSet(falling), canonical, postcard);
        Check(items.ToImmutableSortedSet(falling), canonical, postcard);
        Check(items.ToFrozenSet(), canonical, postcard);
    }

    private static void Maps(Dictionary<int, string> map, string canonical, string postcard)
    {
        var falling = Comparer<int>.Create((left, right) => right.CompareTo(left));
        Check(map, canonical, postcard);
        Check<IDictionary<int, string>>(new SortedList<int, string>(map, falling), canonical, postcard);
        Check<IReadOnlyDictionary<int, string>>(map.AsReadOnly(), canonical, postcard);
        Check(new SortedDictionary<int, string>(map, falling), canonical, postcard);
        Check(map.ToImmutableDictionary(), canonical, postcard);
        Check(map.ToImmutableSortedDictionary(falling), canonical, postcard);
        Check(map.ToFrozenDictionary(), canonical, postcard);
    }

    private static void Check<T>(T value, string canonical, string postcard, string packed)
    {
        Check(value, canonical, postcard);
        Way.InPacked<T>().AssertBytes(value, Expect.Plain(packed));
    }

    private static void Check<T>(T value, string canonical, string postcard)
    {
        Way.InCanonical<T>().AssertBytes(value, Hex.Words(canonical));
        Way.InPostcard<T>().AssertBytes(value, Expect.Plain(postcard));
    }
}
