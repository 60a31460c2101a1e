using System.Buffers;
using System.Diagnostics;
using System.Security.Cryptography;
using Secp256k1Net;

namespace FuelCodegen.Transactions;

/// <summary>A secp256k1 key held in this process. No text or error shows it, and disposing wipes it.</summary>
/// <remarks>In WebAssembly, making one throws <see cref="PlatformNotSupportedException"/>: implement <see cref="ISigner"/> there.</remarks>
public sealed class PrivateKey : ISigner, IDisposable
{
    private const int Length = 32;

    // Pinned, so that the collector leaves no copies behind.
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly byte[] _secret = GC.AllocateArray<byte>(Length, pinned: true);
    private volatile bool _isDisposed;

    /// <summary>Copies a key's 32 bytes.</summary>
    /// <exception cref="ArgumentException">There are more or fewer, or they are zero or not below the curve's order.</exception>
    public PrivateKey(ReadOnlySpan<byte> secret)
    {
        Curve.ThrowIfUnavailable();
        if (secret.Length != Length || !Secp256k1.IsValidSecretKey(secret))
        {
            throw new ArgumentException("A private key is 32 bytes, above zero and below the order of secp256k1.", nameof(secret));
        }

        secret.CopyTo(_secret);
        PublicKey = new PublicKey(Secp256k1.CreatePublicKey(secret, compressed: false).AsSpan(1));
        Address = PublicKey.ToAddress();
    }

    /// <summary>The public half.</summary>
    public PublicKey PublicKey { get; }

    /// <inheritdoc/>
    public Address Address { get; }

    /// <summary>A new key from the system's random source.</summary>
    public static PrivateKey Generate()
    {
        Curve.ThrowIfUnavailable();
        byte[] secret = Secp256k1.CreateSecretKey();
        var key = new PrivateKey(secret);
        CryptographicOperations.ZeroMemory(secret);
        return key;
    }

    /// <summary>Reads 64 hex digits, with or without 0x and white space around them.</summary>
    /// <exception cref="FormatException">The text is no key. The message holds none of it.</exception>
    public static PrivateKey Parse(ReadOnlySpan<char> text)
    {
        Curve.ThrowIfUnavailable();
        text = text.Trim();
        var digits = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : text;
        Span<byte> secret = stackalloc byte[Length];
        try
        {
            return digits.Length == 2 * Length
                && Convert.FromHexString(digits, secret, out _, out _) == OperationStatus.Done
                && Secp256k1.IsValidSecretKey(secret)
                ? new PrivateKey(secret)
                : throw new FormatException("A private key is 64 hex digits, above zero and below the order of secp256k1.");
        }
        finally
        {
            CryptographicOperations.ZeroMemory(secret);
        }
    }

    /// <summary>A copy of the key's 32 bytes, to store somewhere safe.</summary>
    public byte[] ExportSecret()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        return [.. _secret];
    }

    /// <summary>Signs an id. One key and id always give the same signature.</summary>
    public Signature Sign(TxId id)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        var (compact, recoveryId) = Secp256k1.SignRecoverable(id.AsSpan(), _secret);
        return Signature.FromCompact(compact, recoveryId);
    }

    ValueTask<Signature> ISigner.SignAsync(TxId id, CancellationToken cancellationToken) =>
        cancellationToken.IsCancellationRequested ? ValueTask.FromCanceled<Signature>(cancellationToken) : new(Sign(id));

    /// <summary>Names the key by its address.</summary>
    public override string ToString() => $"PrivateKey of {Address}";

    /// <summary>Wipes the key.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        CryptographicOperations.ZeroMemory(_secret);
    }
}
