using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>A string: a length word, and in the dynamic part its UTF-8, padded to whole words.</summary>
public abstract class CanonicalString : ICanonical<string>
{
    private const int CharactersShown = 64;

    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<string>.Features => CodecFeatures.Standard;

    /// <inheritdoc/>
    public static long SizeOfDynamic(in string value, CanonicalSizer sizer) => Codec.Padded(StrictUtf8.ByteCount(value));

    /// <inheritdoc/>
    public static void EncodeStatic(in string value, ref CanonicalWriter writer) => writer.WriteWord((uint)StrictUtf8.ByteCount(value));

    /// <inheritdoc/>
    public static void EncodeDynamic(in string value, ref CanonicalWriter writer)
    {
        if (value.Length != 0)
        {
            Encoding.UTF8.GetBytes(value, writer.TakePadded(StrictUtf8.ByteCount(value)));
        }
    }

    /// <inheritdoc/>
    public static string Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        var utf8 = ReadUtf8(part, ref reader);
        return reader.Failed ? "" : Encoding.UTF8.GetString(utf8);
    }

    /// <inheritdoc/>
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.SkipPadded(reader.ReadUInt64(part, 0));

    static void ICanonical<string>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        reader.RecordWord(part, LayoutFieldKind.Length);
        var utf8 = ReadUtf8(part, ref reader);
        if (reader.IsWalking)
        {
            string text = Encoding.UTF8.GetString(utf8);
            reader.RecordPadded(utf8, LayoutFieldKind.Content, text.Length <= CharactersShown ? Printable.Quote(text) : $"{Printable.Quote(text[..CharactersShown])}... ({utf8.Length} bytes)");
        }
    }

    internal static ReadOnlySpan<byte> ReadUtf8(ReadOnlySpan<byte> part, scoped ref CanonicalReader reader)
    {
        var utf8 = reader.ReadPadded(reader.ReadUInt64(part, 0));
        if (StrictUtf8.IndexOfInvalid(utf8) is >= 0 and var index)
        {
            reader.Fail(DecodeErrorKind.InvalidUtf8, utf8[index..], "the string is not valid UTF-8");
        }

        return utf8;
    }
}
