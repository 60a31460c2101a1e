namespace FuelCodegen.Contracts;

/// <summary>Sway's <c>B512</c>: 64 bytes, most often a signature or a public key.</summary>
[FixedBytes(64)]
public readonly partial struct B512;

/// <summary>Sway's <c>EvmAddress</c>: 32 bytes, which are twelve zeros and then an Ethereum address.</summary>
[FixedBytes(32)]
public readonly partial struct EvmAddress
{
    private const int EthereumLength = 20;

    /// <summary>Puts the zeros in front of an Ethereum address.</summary>
    /// <exception cref="ArgumentException">It does not have 20 bytes.</exception>
    public static EvmAddress FromEthereum(ReadOnlySpan<byte> address) => address.Length == EthereumLength
        ? new([.. new byte[Length - EthereumLength], .. address])
        : throw new ArgumentException($"An Ethereum address has {EthereumLength} bytes, not {address.Length}.", nameof(address));

    /// <summary>The 20 bytes of the Ethereum address.</summary>
    /// <exception cref="InvalidOperationException">The bytes before them are not zero, and would be lost.</exception>
    public byte[] ToEthereum() => AsSpan()[..^EthereumLength].ContainsAnyExcept((byte)0)
        ? throw new InvalidOperationException($"{this:0x} is no Ethereum address, since it does not start with twelve zero bytes.")
        : AsSpan()[^EthereumLength..].ToArray();
}
