using System.Text;

namespace FuelCodegen.Codecs;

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
