using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>UTF-8 that refuses half a surrogate pair, which the default encoding would silently replace.</summary>
internal static class StrictUtf8
{
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static int ByteCount(string text)
    {
        try
        {
            return Strict.GetByteCount(text);
        }
        catch (EncoderFallbackException invalid)
        {
            throw new EncodeException($"A string has half of a surrogate pair at index {invalid.Index}, which UTF-8 cannot hold.");
        }
    }

    /// <summary>The index of the first byte that starts no valid character, or -1.</summary>
    public static int IndexOfInvalid(ReadOnlySpan<byte> bytes)
    {
        if (System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return -1;
        }

        int index = 0;
        while (Rune.DecodeFromUtf8(bytes[index..], out _, out int length) == System.Buffers.OperationStatus.Done)
        {
            index += length;
        }

        return index;
    }
}
