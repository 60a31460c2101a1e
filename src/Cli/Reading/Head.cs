using System.Text;

namespace FuelCodegen.Cli;

/// <summary>The first bytes of a stream, which tell what it holds. They are kept because a pipe cannot seek back.</summary>
internal sealed class Head
{
    private const int Length = 4;

    public Head(Stream stream)
    {
        byte[] bytes = new byte[Length];
        Bytes = bytes[..stream.ReadAtLeast(bytes, Length, throwOnEndOfStream: false)];
    }

    public byte[] Bytes { get; }

    /// <summary>Whether it starts as a transaction's tag does, canonical or in Postcard, and not as big-endian text.</summary>
    public bool IsBinary => Bytes is [<= 5, ..] and not ([0, 0, 0xfe, 0xff] or [0, 0, 0, > 0] or [0, > 0, 0, > 0]);

    public bool IsCompressed => Bytes is [0x1f, 0x8b, ..] or [(byte)'P', (byte)'K', 3, 4] or [0x28, 0xb5, 0x2f, 0xfd];

    /// <summary>By the byte-order mark or, since hex and JSON start in ASCII, by where the zeros are.</summary>
    public Encoding Encoding => Bytes switch
    {
        [0xff, 0xfe, 0, 0] or [_, 0, 0, 0] => Encoding.UTF32,
        [0, 0, _, _] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xff, 0xfe, ..] or [_, 0, _, 0] => Encoding.Unicode,
        [0xfe, 0xff, ..] or [0, _, 0, _] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };
}
