using System.Security.Cryptography;

namespace FuelCodegen.Merkle;

/// <summary>The hashes that both trees are made of. The first byte keeps a leaf from passing for an inner node.</summary>
internal static class Hashes
{
    public const byte LeafPrefix = 0;
    public const byte InnerPrefix = 1;

    // Setting up a hasher costs more than hashing a node, so each thread keeps one.
    [ThreadStatic]
    private static IncrementalHash? _hasher;

    public static Bytes32 Of(ReadOnlySpan<byte> data) => Of([], data);

    public static Bytes32 Leaf(ReadOnlySpan<byte> data) => Of([LeafPrefix], data);

    public static Bytes32 Inner(in Bytes32 left, in Bytes32 right) => Pair(InnerPrefix, left, right);

    public static Bytes32 Pair(byte prefix, in Bytes32 first, in Bytes32 second)
    {
        Span<byte> data = stackalloc byte[1 + (2 * Bytes32.Length)];
        data[0] = prefix;
        first.AsSpan().CopyTo(data[1..]);
        second.AsSpan().CopyTo(data[(1 + Bytes32.Length)..]);
        return Of(data);
    }

    private static Bytes32 Of(ReadOnlySpan<byte> prefix, ReadOnlySpan<byte> data)
    {
        var hasher = _hasher ??= IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Span<byte> hash = stackalloc byte[Bytes32.Length];
        hasher.AppendData(prefix);
        hasher.AppendData(data);
        hasher.GetHashAndReset(hash);
        return new Bytes32(hash);
    }
}
