using Secp256k1Net;

namespace FuelCodegen.Transactions;

/// <summary>A secp256k1 signature as a witness holds it: r, then a low s with the recovery bit in its top bit.</summary>
[FixedBytes(64)]
public readonly partial struct Signature
{
    private const int RecoveryByte = 32;
    private const byte RecoveryBit = 0x80;

    /// <summary>Whether this platform has the native library that <see cref="Recover"/> and keys need. WebAssembly has not.</summary>
    public static bool CanRecover => Curve.IsAvailable;

    /// <summary>The key that made this signature of an id, or null if none can have. Against another id, it gives some other key.</summary>
    /// <exception cref="PlatformNotSupportedException"><see cref="CanRecover"/> is false.</exception>
    public PublicKey? Recover(TxId id)
    {
        Span<byte> compact = [.. AsSpan()];
        int recoveryId = compact[RecoveryByte] >= RecoveryBit ? 1 : 0;
        compact[RecoveryByte] &= RecoveryBit - 1;

        Span<byte> parsed = stackalloc byte[Length + 1];
        Span<byte> point = stackalloc byte[PublicKey.Length];
        Span<byte> uncompressed = stackalloc byte[PublicKey.Length + 1];
        nuint written = (nuint)uncompressed.Length;
        return Curve.Context.EcdsaRecoverableSignatureParseCompact(parsed, compact, recoveryId)
            && Curve.Context.EcdsaRecover(point, parsed, id.AsSpan())
            && Curve.Context.EcPubkeySerialize(uncompressed, ref written, point, Secp256k1EcFlags.Uncompressed)
                ? new PublicKey(uncompressed[1..])
                : null;
    }

    internal static Signature FromCompact(Span<byte> compact, byte recoveryId)
    {
        compact[RecoveryByte] |= recoveryId == 0 ? default : RecoveryBit;
        return new Signature(compact);
    }
}

/// <summary>A secp256k1 public key: x, then y, with no prefix byte.</summary>
[FixedBytes(64)]
public readonly partial struct PublicKey
{
    /// <summary>The address that this key owns.</summary>
    public Address ToAddress() => Sha256.As<Address>(AsSpan());
}
