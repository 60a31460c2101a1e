namespace FuelCodegen.Transactions;

/// <summary>Whatever can sign for an address: a <see cref="PrivateKey"/>, a hardware wallet, a key service.</summary>
public interface ISigner
{
    /// <summary>The address that it signs for.</summary>
    Address Address { get; }

    /// <summary>Signs the 32 bytes of a transaction's id as they are, with no further hashing.</summary>
    ValueTask<Signature> SignAsync(TxId id, CancellationToken cancellationToken = default);
}
