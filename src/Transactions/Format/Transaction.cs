using System.Buffers.Binary;

namespace FuelCodegen.Transactions;

/// <summary>A Fuel transaction: a <see cref="Script"/>, <see cref="Create"/>, <see cref="Mint"/>, <see cref="Upgrade"/>, <see cref="Upload"/> or <see cref="Blob"/>.</summary>
[CanonicalSerializable(FieldTraits = true)]
public abstract partial record Transaction
{
    /// <summary>The id that a node of this chain gives the transaction: the SHA-256 of the chain id and the signing encoding. It allocates nothing.</summary>
    /// <param name="chainId">The chain. Mainnet's id is 9889.</param>
    /// <exception cref="EncodeException">An input mixes the fields of signed and predicate inputs.</exception>
    public TxId ComputeId(ulong chainId)
    {
        Span<byte> domain = stackalloc byte[sizeof(ulong)];
        BinaryPrimitives.WriteUInt64BigEndian(domain, chainId);
        return new TxId(Canonical.HashForSigning(this, domain).AsSpan());
    }
}
