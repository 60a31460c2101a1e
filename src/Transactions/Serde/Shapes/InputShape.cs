namespace FuelCodegen.Transactions;

/// <summary>
/// An input as Rust's serde sees it: seven variants, where the canonical layout has three and tells the rest by their lengths.
/// </summary>
[PostcardSerializable]
internal abstract partial record InputShape
{
    [Variant(0)]
    public sealed partial record CoinSigned(
        UtxoId UtxoId, Address Owner, ulong Amount, AssetId AssetId, TxPointer TxPointer,
        ushort WitnessIndex, Unused PredicateGasUsed, Unused Predicate, Unused PredicateData) : InputShape;

    [Variant(1)]
    public sealed partial record CoinPredicate(
        UtxoId UtxoId, Address Owner, ulong Amount, AssetId AssetId, TxPointer TxPointer,
        Unused WitnessIndex, ulong PredicateGasUsed, SomeBytes Predicate, ReadOnlyMemory<byte> PredicateData) : InputShape;

    [Variant(2)]
    public sealed partial record Contract(
        UtxoId UtxoId, Bytes32 BalanceRoot, Bytes32 StateRoot, TxPointer TxPointer, ContractId ContractId) : InputShape;

    [Variant(3)]
    public sealed partial record MessageCoinSigned(
        Address Sender, Address Recipient, ulong Amount, Nonce Nonce,
        ushort WitnessIndex, Unused PredicateGasUsed, Unused Data, Unused Predicate, Unused PredicateData) : InputShape;

    [Variant(4)]
    public sealed partial record MessageCoinPredicate(
        Address Sender, Address Recipient, ulong Amount, Nonce Nonce,
        Unused WitnessIndex, ulong PredicateGasUsed, Unused Data, SomeBytes Predicate, ReadOnlyMemory<byte> PredicateData) : InputShape;

    [Variant(5)]
    public sealed partial record MessageDataSigned(
        Address Sender, Address Recipient, ulong Amount, Nonce Nonce,
        ushort WitnessIndex, Unused PredicateGasUsed, SomeBytes Data, Unused Predicate, Unused PredicateData) : InputShape;

    [Variant(6)]
    public sealed partial record MessageDataPredicate(
        Address Sender, Address Recipient, ulong Amount, Nonce Nonce,
        Unused WitnessIndex, ulong PredicateGasUsed, SomeBytes Data, SomeBytes Predicate, ReadOnlyMemory<byte> PredicateData) : InputShape;
}

/// <summary>A field that its variant has no use for: no bytes in Postcard, and null in JSON.</summary>
[PostcardSerializable]
internal readonly partial record struct Unused;

/// <summary>A predicate or a message's data, which Rust reads when it is empty, and then encodes as another variant.</summary>
[PostcardSerializable]
internal readonly partial record struct SomeBytes(ReadOnlyMemory<byte> Bytes)
{
    [WireInvariant]
    public static string? IsNotEmpty(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty ? "it is empty, so the input's canonical bytes would be those of another variant" : null;
}
