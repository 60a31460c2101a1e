using System.Buffers.Binary;

namespace FuelCodegen.Storage;

/// <summary>Byte keys: their equality, their text in messages, and numbers that sort as keys.</summary>
internal sealed class Keys : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
{
    private const int ShownBytes = 80;

    public static Keys Comparer { get; } = new();

    public static string Show(ReadOnlySpan<byte> key) => key.Length switch
    {
        0 => "(empty)",
        <= ShownBytes => "0x" + Convert.ToHexStringLower(key),
        _ => $"0x{Convert.ToHexStringLower(key[..ShownBytes])}... ({key.Length} bytes)",
    };

    public static byte[] Of(ulong number)
    {
        byte[] key = new byte[sizeof(ulong)];
        BinaryPrimitives.WriteUInt64BigEndian(key, number);
        return key;
    }

    public static byte[] Of(uint number) => Of((ulong)number)[sizeof(uint)..];

    /// <summary>A big-endian number of up to eight bytes.</summary>
    public static ulong Number(ReadOnlySpan<byte> key)
    {
        ulong number = 0;
        foreach (byte next in key)
        {
            number = (number << 8) | next;
        }

        return number;
    }

    public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

    public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

    public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

    public int GetHashCode(ReadOnlySpan<byte> alternate)
    {
        var hash = default(HashCode);
        hash.AddBytes(alternate);
        return hash.ToHashCode();
    }

    public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
}
