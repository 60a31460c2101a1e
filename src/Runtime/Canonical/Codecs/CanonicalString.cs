using System.Runtime.CompilerServices;
using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>A string: a length word, and in the dynamic part its UTF-8, padded to whole words.</summary>
public abstract class CanonicalString : ICanonical<string>, IStringCodec
{
    private const int CharactersShown = 64;

    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<string>.Features => CodecFeatures.Standard | CodecFeatures.WholeEncoding;

    /// <inheritdoc/>
    public static long SizeOfDynamic(in string value, CanonicalSizer sizer) => Codec.Padded(Count(value));

    /// <summary>The number of bytes.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Count(string value) => StrictUtf8.ByteCount(value);

    /// <inheritdoc/>
    public static void EncodeStatic(in string value, ref CanonicalWriter writer) => writer.WriteWord((uint)Count(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void EncodeDynamic(in string value, ref CanonicalWriter writer)
    {
        if (!writer.TryWriteAscii(value, withLength: false))
        {
            EncodeAny(value, withLength: false, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void EncodeWhole(string value, ref CanonicalWriter writer)
    {
        if (!writer.TryWriteAscii(value, withLength: true))
        {
            EncodeAny(value, withLength: true, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        var utf8 = reader.ReadPadded(reader.ReadUInt64(part, 0));
        return StrictUtf8.TryDecode(utf8) ?? Refuse(utf8, ref reader);
    }

    /// <summary>Orders by UTF-8 bytes, as Rust does.</summary>
    public static int Compare(in string left, in string right) => StrictUtf8.Compare(left, right);

    static long ICanonical<string>.SizeOfElements(ReadOnlySpan<string> values, CanonicalSizer sizer) =>
        CanonicalElements<string, CanonicalString>.SizeOf(values, sizer);

    static bool ICanonical<string>.TryEncodeElements(scoped ReadOnlySpan<string> values, ref CanonicalWriter writer) =>
        CanonicalElements<string, CanonicalString>.Encode(values, ref writer);

    static bool ICanonical<string>.TryDecodeElements(scoped Span<string> values, ref CanonicalReader reader) =>
        CanonicalElements<string, CanonicalString>.Decode(values, ref reader);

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
        if (StrictUtf8.IndexOfInvalid(utf8) >= 0)
        {
            Refuse(utf8, ref reader);
        }

        return utf8;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string Refuse(scoped ReadOnlySpan<byte> utf8, scoped ref CanonicalReader reader)
    {
        reader.Fail(DecodeErrorKind.InvalidUtf8, utf8[StrictUtf8.IndexOfInvalid(utf8)..], "the string is not valid UTF-8");
        return "";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EncodeAny(string value, bool withLength, ref CanonicalWriter writer)
    {
        int length = Count(value);
        if (withLength)
        {
            writer.WriteWord((uint)length);
        }

        if (length != 0)
        {
            Encoding.UTF8.GetBytes(value, writer.TakePadded(length));
        }
    }
}
