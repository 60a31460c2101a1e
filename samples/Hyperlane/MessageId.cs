using FuelCodegen;
using Org.BouncyCastle.Crypto.Digests;

namespace Hyperlane;

/// <summary>The id of a message: the Keccak-256 of its packed bytes.</summary>
public static class MessageId
{
    public static Bytes32 Of(HyperlaneMessage message) => Of(Packed.Encode(message));

    public static Bytes32 Of(ReadOnlySpan<byte> packed)
    {
        // Not .NET's SHA3_256, which pads differently and so gives another hash.
        var keccak = new KeccakDigest(256);
        keccak.BlockUpdate(packed);
        Span<byte> id = stackalloc byte[Bytes32.Length];
        keccak.DoFinal(id);
        return new Bytes32(id);
    }
}
