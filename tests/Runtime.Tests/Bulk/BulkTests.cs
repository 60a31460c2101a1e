using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace FuelCodegen.Runtime.Tests.Bulk;

/// <summary>Each path that takes many elements, characters or bits at once, beside the one that takes them one by one.</summary>
public class BulkTests
{
    [Fact]
    public void Lists_of_numbers()
    {
        Guarded(Integer<sbyte>);
        Guarded(Integer<ushort>);
        Guarded(Integer<short>);
        Guarded(Integer<uint>);
        Guarded(Integer<int>);
        Guarded(random => random.Next(2) == 0);
        Guarded(Bits<float>);
        Guarded(random => (char)random.Next(0xd800));
        Unguarded(Integer<ulong>);
        Unguarded(Integer<long>);
        Unguarded(Integer<UInt128>);
        Unguarded(Integer<Int128>);
        Unguarded(Bits<double>);
    }

    [Fact]
    public void Lists_of_enums()
    {
        Guarded(OneOf<Tiny>);
        Guarded(OneOf<Dense>);
        Guarded(random => OneOf<Options>(random) | OneOf<Options>(random));

        // Postcard has no negative variant numbers.
        Assert.True(ListProperty.InCanonical(OneOf<Signed>) > 10);
    }

    [Fact]
    public void Lists_of_fixed_bytes_and_converted_values()
    {
        Guarded(Bits<Five>);
        Guarded(Bits<Twenty>);
        Guarded(random => new DateTime(random.NextInt64(DateTime.MaxValue.Ticks), OneOf<DateTimeKind>(random)));
        Guarded(random => new decimal(random.Next(), random.Next(), random.Next(), random.Next(2) == 0, (byte)random.Next(29)));
        Unguarded(Bits<Bytes32>);
        Unguarded(Bits<Guid>);
        Unguarded(Bits<TimeSpan>);
    }

    [Fact]
    public void Lists_of_structs()
    {
        Unguarded(Bits<Words>);
        Unguarded(Bits<Tagged>);
        Unguarded(Bits<Framed>);
        Unguarded(Bits<Wide>);
        Unguarded(Bits<Redeclared>);
        Unguarded(Bits<Swapped>);
        Unguarded(random => (Integer<ulong>(random), Bits<Bytes32>(random)));
        Guarded(Bits<Prefixed>);
        Guarded(random => new Ordered(Integer<uint>(random), uint.MaxValue));
        Guarded(random => new Narrow(Integer<uint>(random), true, Integer<short>(random), OneOf<Tiny>(random), Bits<Five>(random)));
    }

    [Fact]
    public void Lists_of_classes_strings_optionals_and_lists()
    {
        Guarded(random => new Quote(Integer<ulong>(random), Integer<uint>(random), random.Next(2) == 0));
        Guarded(random => new Line(Text(random), Optional(random), Few(random)));
        Guarded(Text);
        Guarded(Optional);
        Guarded(Few);
    }

    [Fact]
    public void Packed_arrays()
    {
        Packs(Integer<ushort>, value => Padded(value));
        Packs(Integer<int>, value => Padded(value));
        Packs(Integer<ulong>, value => Padded(value));
        Packs(Integer<Int128>, value => Padded(value));
        Packs(OneOf<Tiny>, value => Padded((byte)value));
        Packs(random => random.Next(2) == 0, value => Padded(value ? 1 : 0));
        Packs(Bits<Five>, value => [.. value.ToArray(), .. new byte[27]]);
        Packs(Bits<Bytes32>, value => value.ToArray());

        static byte[] Padded(BigInteger value) => [.. Enumerable.Range(1, 32).Select(i => (byte)((value >> (256 - (8 * i))) & 0xff))];
    }

    [Fact]
    public void Strings_of_each_length_with_one_other_character_at_each_place()
    {
        var (canonical, postcard) = (Way.InCanonical<string>(), Way.InPostcard<string>());
        foreach (int length in Enumerable.Range(1, 34).Concat([42, 43, 63, 64, 65, 127, 128, 129]))
        {
            string ascii = string.Concat(Enumerable.Range(0, length).Select(i => (char)('!' + (i % 90))));
            for (int at = 0; at < length; at++)
            {
                // The low byte of U+0141 is a letter.
                foreach (string other in (string[])["\0", "\u007f", "\u0080", "\u0141", "\u8041", "🥺"])
                {
                    string text = ascii[..at] + other + ascii[(at + 1)..];
                    byte[] utf8 = Encoding.UTF8.GetBytes(text);
                    Assert.Equal(text, canonical.AssertBytes(text, InWords(utf8)));
                    Assert.Equal(text, postcard.AssertBytes(text, Counted(utf8)));
                }

                byte[] broken = Encoding.UTF8.GetBytes(ascii);
                broken[at] = 0x80;
                canonical.AssertRefuses(InWords(broken), DecodeErrorKind.InvalidUtf8);
                postcard.AssertRefuses(Counted(broken), DecodeErrorKind.InvalidUtf8);

                string lone = $"{ascii[..at]}\ud800{ascii[(at + 1)..]}";
                Assert.Throws<EncodeException>(() => canonical.EncodeInto(lone, new byte[512]));
                Assert.Throws<EncodeException>(() => postcard.EncodeInto(lone, new byte[512]));
            }
        }

        static byte[] InWords(byte[] utf8) => [.. Hex.Words($"{utf8.Length:x}"), .. utf8, .. new byte[-utf8.Length & 7]];

        static byte[] Counted(byte[] utf8) => [.. ListProperty.Varint((uint)utf8.Length), .. utf8];
    }

    // With ten bytes ahead a varint is read as one word, and at the input's end byte by byte.
    [Fact]
    public void Varints_of_each_size_with_and_without_bytes_after_them()
    {
        var way = Way.InPostcard<ulong>();
        foreach (ulong value in Enumerable.Range(0, 64).SelectMany(bit => (ulong[])[(1UL << bit) - 1, 1UL << bit, ulong.MaxValue >> bit]))
        {
            byte[] bytes = ListProperty.Varint(value);
            way.AssertBytes(value, bytes);
            foreach (byte[] after in (byte[][])[[], new byte[12], [.. Enumerable.Repeat<byte>(0xff, 12)]])
            {
                Assert.Equal(new(value, bytes.Length, null), way.DecodeFirst([.. bytes, .. after], DecodeOptions.Strict));

                byte[] overlong = [.. bytes[..^1], (byte)(bytes[^1] | 0x80), 0, .. after];
                var kind = bytes.Length < 10 ? DecodeErrorKind.NonCanonical : DecodeErrorKind.OutOfRange;
                Assert.Equal(kind, way.DecodeFirst(overlong, DecodeOptions.Strict).Error?.Kind);
            }
        }
    }

    /// <summary>For an element that some canonical bytes are not.</summary>
    private static void Guarded<T>(Func<Random, T> next)
    {
        Assert.True(ListProperty.InCanonical(next) > 10, $"Too few lists of {typeof(T).Name} were refused to show anything.");
        ListProperty.InPostcard(next);
    }

    private static void Unguarded<T>(Func<Random, T> next)
    {
        Assert.Equal(0, ListProperty.InCanonical(next));
        ListProperty.InPostcard(next);
    }

    // An element has no padded form of its own, so an array of one stands for it.
    private static void Packs<T>(Func<Random, T> next, Func<T, byte[]> padded)
    {
        var way = Way.InPacked<T[]>();
        var random = new Random(12);
        foreach (int length in (int[])[1, 2, 3, 4, 5, 8, 9, 33])
        {
            T[] items = [.. Enumerable.Range(0, length).Select(_ => next(random))];
            byte[] bytes = [.. items.SelectMany(padded)];
            Assert.Equal(items, way.AssertBytes(items, bytes));
            for (int place = 0; place < 32; place++)
            {
                int index = random.Next(length);
                byte[] damaged = [.. bytes];
                damaged[(32 * index) + place] ^= (byte)(1 << random.Next(8));
                var alone = way.DecodeFirst(damaged[(32 * index)..][..32], DecodeOptions.Strict).Error;
                var (values, _, error) = way.DecodeFirst(damaged, DecodeOptions.Strict);

                Assert.Equal((alone?.Kind, alone?.Offset + (32 * index)), (error?.Kind, error?.Offset));
                Assert.True(error is null ? values!.SelectMany(padded).SequenceEqual(damaged) : error.Path == $"[{index}]");
            }
        }
    }

    /// <summary>Every width is as likely as any other.</summary>
    private static T Integer<T>(Random random)
        where T : unmanaged, IBinaryInteger<T> => Bits<T>(random) >> random.Next(8 * T.Zero.GetByteCount());

    private static T Bits<T>(Random random)
        where T : unmanaged
    {
        T value = default;
        random.NextBytes(MemoryMarshal.AsBytes(new Span<T>(ref value)));
        return value;
    }

    private static T OneOf<T>(Random random)
        where T : struct, Enum => random.GetItems(Enum.GetValues<T>(), 1)[0];

    private static string Text(Random random) => random.GetString(random.Next(3) == 0 ? "abé€" : "abc", random.Next(20));

    private static ushort? Optional(Random random) => random.Next(2) == 0 ? null : Integer<ushort>(random);

    private static uint[] Few(Random random) => [.. Enumerable.Range(0, random.Next(4)).Select(_ => Integer<uint>(random))];
}
