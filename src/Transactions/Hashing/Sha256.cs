using System.Security.Cryptography;

namespace FuelCodegen.Transactions;

internal static class Sha256
{
    public static Bytes32 Of(ReadOnlySpan<byte> data)
    {
        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(data, digest);
        return new Bytes32(digest);
    }

    public static T As<T>(ReadOnlySpan<byte> data)
        where T : unmanaged, IFixedBytes<T> => FixedBytes.From<T>(Of(data).AsSpan());
}
