using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>A string: the length of its UTF-8, then that.</summary>
public abstract class PostcardString : IPostcard<string>
{
    /// <inheritdoc/>
    public static long SizeOf(in string value, PostcardSizer sizer)
    {
        int length = StrictUtf8.ByteCount(value);
        return PostcardSizer.SizeOfVarint((uint)length) + (long)length;
    }

    /// <inheritdoc/>
    public static void Encode(in string value, ref PostcardWriter writer)
    {
        int length = StrictUtf8.ByteCount(value);
        writer.WriteVarint((uint)length);
        Encoding.UTF8.GetBytes(value, writer.Core.Take(length));
    }

    /// <inheritdoc/>
    public static string Decode(ref PostcardReader reader) => reader.Core.TakeString(reader.ReadLength());

    /// <summary>Orders by UTF-8 bytes, as Rust does.</summary>
    public static int Compare(in string left, in string right)
    {
        int same = left.AsSpan().CommonPrefixLength(right);
        return same == left.Length || same == right.Length ? left.Length - right.Length : Rank(left[same]) - Rank(right[same]);

        // UTF-16 puts the surrogates below U+E000, though they stand for what is above U+FFFF.
        static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : unit;
    }
}

/// <summary>Rust's <c>char</c>: a string of one character.</summary>
public abstract class PostcardRune : IPostcard<Rune>
{
    private const int MaxLength = 4;

    /// <inheritdoc/>
    public static long SizeOf(in Rune value, PostcardSizer sizer) => 1 + value.Utf8SequenceLength;

    /// <inheritdoc/>
    public static void Encode(in Rune value, ref PostcardWriter writer)
    {
        writer.WriteVarint((uint)value.Utf8SequenceLength);
        value.EncodeToUtf8(writer.Core.Take(value.Utf8SequenceLength));
    }

    /// <inheritdoc/>
    public static Rune Decode(ref PostcardReader reader)
    {
        int start = reader.Position;
        var utf8 = reader.Core.TakeUtf8(reader.ReadLength());
        Rune.DecodeFromUtf8(utf8, out var first, out int length);
        if (utf8.Length is 0 or > MaxLength)
        {
            reader.Fail(DecodeErrorKind.OutOfRange, start, $"a character takes 1 to {MaxLength} bytes, not {utf8.Length}");
        }
        else if (length < utf8.Length && !reader.IsLenient)
        {
            reader.Fail(DecodeErrorKind.NonCanonical, start, "the string has more than one character");
        }

        return first;
    }

    /// <inheritdoc/>
    public static int Compare(in Rune left, in Rune right) => left.CompareTo(right);
}

/// <summary>Rust's <c>char</c>, for the characters that one UTF-16 unit holds. <see cref="Rune"/> holds them all.</summary>
public abstract class PostcardChar : IPostcard<char>
{
    /// <inheritdoc/>
    public static long SizeOf(in char value, PostcardSizer sizer) => PostcardRune.SizeOf(Whole(value), sizer);

    /// <inheritdoc/>
    public static void Encode(in char value, ref PostcardWriter writer) => PostcardRune.Encode(Whole(value), ref writer);

    /// <inheritdoc/>
    public static char Decode(ref PostcardReader reader)
    {
        int start = reader.Position;
        var rune = PostcardRune.Decode(ref reader);
        if (!rune.IsBmp)
        {
            reader.Fail(DecodeErrorKind.OutOfRange, start, $"U+{rune.Value:X} does not fit a char; declare the member as a Rune");
        }

        return (char)rune.Value;
    }

    /// <inheritdoc/>
    public static int Compare(in char left, in char right) => left.CompareTo(right);

    private static Rune Whole(char value) =>
        Rune.TryCreate(value, out var rune) ? rune : throw new EncodeException($"The char U+{(int)value:X4} is half of a surrogate pair, which UTF-8 cannot hold.");
}
