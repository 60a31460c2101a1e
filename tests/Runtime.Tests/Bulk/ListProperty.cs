using System.Buffers.Binary;

namespace FuelCodegen.Runtime.Tests.Bulk;

/// <summary>A list is its count and then its elements, each as it would be alone: in its bytes, its values and its errors.</summary>
/// <param name="whole">The list's entry points, which take any bulk path that there is.</param>
/// <param name="one">A single element's.</param>
/// <param name="count">The bytes that come before so many elements.</param>
internal sealed class ListProperty<T>(Way<T[]> whole, Way<T> one, Func<int, byte[]> count)
{
    /// <summary>Each side of one and two vectors of 16, 32 and 64 bytes, for elements of any size.</summary>
    private static readonly int[] Lengths = [0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 127, 128, 129];

    private static readonly byte[] Telling = [0, 1, 2, 0x7f, 0x80, 0xff];

    /// <summary>Returns how many of the damaged lists were refused.</summary>
    public int Check(Func<Random, T> next)
    {
        var random = new Random(12);
        int refused = 0;
        foreach (int length in Lengths)
        {
            T[] items = [.. Enumerable.Range(0, length).Select(_ => next(random))];
            byte[] bytes = Joined(items);
            Assert.Equal(bytes, Joined(whole.AssertBytes(items, bytes)));

            int start = count(length).Length;
            for (int round = 0; round < 12 && length > 0; round++)
            {
                // The last elements lie past the last whole vector.
                int from = round % 3 == 0 ? Math.Max(start, bytes.Length - 24) : start;
                byte[] damaged = [.. bytes];
                for (int edits = 1 + (round % 2); edits > 0; edits--)
                {
                    damaged[random.Next(from, bytes.Length)] = round % 4 < 2
                        ? Telling[random.Next(Telling.Length)]
                        : (byte)random.Next(256);
                }

                refused += Agree(damaged, length, DecodeOptions.Strict) ? 0 : 1;
                Agree(damaged, length, DecodeOptions.Lenient);
            }

            if (length > 0)
            {
                Assert.Equal(DecodeErrorKind.UnexpectedEnd, whole.DecodeFirst(bytes[..^1], DecodeOptions.Strict).Error?.Kind);
                Assert.Throws<ArgumentException>(() => whole.EncodeInto(items, new byte[bytes.Length - 1]));
            }
        }

        return refused;
    }

    private byte[] Joined(IReadOnlyCollection<T> items) => [.. count(items.Count), .. items.SelectMany(one.Encode)];

    /// <summary>Returns whether the bytes were accepted.</summary>
    private bool Agree(byte[] bytes, int length, DecodeOptions options)
    {
        var actual = whole.DecodeFirst(bytes, options);
        string input = $"{typeof(T).Name}[], lenient {options.IsLenient}: {Convert.ToHexStringLower(bytes)}";
        List<T> items = [];
        int at = count(length).Length;
        while (items.Count < length)
        {
            var (item, consumed, error) = one.DecodeFirst(bytes[at..], options);
            if (error is not null)
            {
                AssertSame(error, items.Count, at, actual.Error, input);
                Assert.Equal(actual.Error!.Message, whole.Validate(bytes, options)?.Message);
                return false;
            }

            items.Add(item!);
            at += consumed;
        }

        Assert.True(actual.Error is null, $"{actual.Error?.Message} for {input}");
        Assert.True(at == actual.Consumed && Joined(items).SequenceEqual(Joined(actual.Value!)), $"Other values for {input}");
        return true;
    }

    private static void AssertSame(DecodeException alone, int index, int start, DecodeException? actual, string input)
    {
        Assert.True(actual is not null, $"No error, where element {index} has '{alone.Message}', for {input}");

        // A list sets bytes aside for its later elements, and so finds sooner that a length inside it is too large.
        if (actual.Kind is not (DecodeErrorKind.UnexpectedEnd or DecodeErrorKind.SizeLimit))
        {
            string path = alone.Path is "" or ['[', ..] ? $"[{index}]{alone.Path}" : $"[{index}].{alone.Path}";
            string expected = $"{alone.Kind}: {path} at byte {start + alone.Offset}: {alone.Reason}";
            Assert.True(expected == $"{actual.Kind}: {actual.Message}", $"'{actual.Message}' and not '{expected}' for {input}");
        }
    }
}

internal static class ListProperty
{
    public static int InCanonical<T>(Func<Random, T> next) =>
        new ListProperty<T>(Way.InCanonical<T[]>(), Way.InCanonical<T>(), Word).Check(next);

    public static int InPostcard<T>(Func<Random, T> next) =>
        new ListProperty<T>(Way.InPostcard<T[]>(), Way.InPostcard<T>(), count => Varint((uint)count)).Check(next);

    public static byte[] Varint(UInt128 value) => value < 0x80 ? [(byte)value] : [(byte)(value | 0x80), .. Varint(value >> 7)];

    private static byte[] Word(int count)
    {
        byte[] word = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(word, count);
        return word;
    }
}
