namespace FuelCodegen.Transactions;

public readonly partial struct Address
{
    /// <summary>The address of a predicate, which owns whatever is sent there.</summary>
    public static Address OfPredicate(ReadOnlySpan<byte> code) => Sha256.As<Address>([.. "FUEL"u8, .. Roots.OfCode(code).AsSpan()]);
}

public readonly partial struct AssetId
{
    /// <summary>The asset that a contract mints under a sub id.</summary>
    public static AssetId Compute(ContractId contractId, SubId subId) => Sha256.As<AssetId>([.. contractId.AsSpan(), .. subId.AsSpan()]);
}

public readonly partial struct BlobId
{
    /// <summary>The id of the blob that holds this data.</summary>
    public static BlobId Compute(ReadOnlySpan<byte> data) => Sha256.As<BlobId>(data);
}

public readonly partial struct ContractId
{
    /// <summary>The id of a contract, from its salt, its <see cref="Roots.OfCode"/> and its first <see cref="Roots.OfState"/>.</summary>
    public static ContractId Compute(Salt salt, Bytes32 codeRoot, Bytes32 stateRoot) =>
        Sha256.As<ContractId>([.. "FUEL"u8, .. salt.AsSpan(), .. codeRoot.AsSpan(), .. stateRoot.AsSpan()]);
}

public readonly partial struct MessageId
{
    /// <summary>The id of a message to or from the base layer.</summary>
    public static MessageId Compute(Address sender, Address recipient, Nonce nonce, ulong amount, ReadOnlySpan<byte> data) =>
        Sha256.As<MessageId>([.. Canonical.Encode(new Header(sender, recipient, nonce, amount)), .. data]);

    /// <summary>The id of the message that an input spends.</summary>
    public static MessageId Compute(Input.Message message) => Compute(message.Sender, message.Recipient, message.Nonce, message.Amount, message.Data.Span);

    [CanonicalSerializable]
    internal readonly partial record struct Header(Address Sender, Address Recipient, Nonce Nonce, ulong Amount);
}

public readonly partial struct Nonce
{
    /// <summary>The nonce of an outgoing message, from the transaction that sent it and the position of its receipt.</summary>
    public static Nonce Compute(TxId txId, ulong receiptIndex) => Sha256.As<Nonce>(Canonical.Encode(new Origin(txId, receiptIndex)));

    [CanonicalSerializable]
    internal readonly partial record struct Origin(TxId TxId, ulong ReceiptIndex);
}

public sealed partial record Create
{
    /// <summary>The output that names the contract which this deploys, or null if the bytecode witness is missing.</summary>
    public Output.ContractCreated? ComputeContractCreated()
    {
        if (this.WitnessData(BytecodeWitnessIndex) is not { } code)
        {
            return null;
        }

        var stateRoot = Roots.OfState(StorageSlots.IsDefault ? [] : StorageSlots);
        return new Output.ContractCreated(ContractId.Compute(Salt, Roots.OfCode(code.Span), stateRoot), stateRoot);
    }
}
