namespace FuelCodegen.Transactions;

public abstract partial record Input
{
    /// <summary>A coin whose owner signs the transaction, in the witness at <paramref name="witnessIndex"/>.</summary>
    public static Coin SignedCoin(UtxoId utxoId, Address owner, ulong amount, AssetId assetId, ushort witnessIndex, TxPointer txPointer = default) =>
        new(utxoId, owner, amount, assetId, txPointer, witnessIndex, PredicateGasUsed: 0, Predicate: default, PredicateData: default);

    /// <summary>A coin that a predicate owns.</summary>
    /// <exception cref="ArgumentException">The predicate is empty, which would make it a signed coin.</exception>
    public static Coin PredicateCoin(
        UtxoId utxoId,
        Address owner,
        ulong amount,
        AssetId assetId,
        ReadOnlyMemory<byte> predicate,
        ReadOnlyMemory<byte> predicateData = default,
        ulong predicateGasUsed = 0,
        TxPointer txPointer = default) =>
        new(utxoId, owner, amount, assetId, txPointer, WitnessIndex: 0, predicateGasUsed, NotEmpty(predicate), predicateData);

    /// <summary>A message whose recipient signs the transaction, in the witness at <paramref name="witnessIndex"/>.</summary>
    public static Message SignedMessage(Address sender, Address recipient, ulong amount, Nonce nonce, ushort witnessIndex, ReadOnlyMemory<byte> data = default) =>
        new(sender, recipient, amount, nonce, witnessIndex, PredicateGasUsed: 0, data, Predicate: default, PredicateData: default);

    /// <summary>A message whose recipient is a predicate.</summary>
    /// <exception cref="ArgumentException">The predicate is empty, which would make it a signed message.</exception>
    public static Message PredicateMessage(
        Address sender,
        Address recipient,
        ulong amount,
        Nonce nonce,
        ReadOnlyMemory<byte> predicate,
        ReadOnlyMemory<byte> predicateData = default,
        ulong predicateGasUsed = 0,
        ReadOnlyMemory<byte> data = default) =>
        new(sender, recipient, amount, nonce, WitnessIndex: 0, predicateGasUsed, data, NotEmpty(predicate), predicateData);

    private static ReadOnlyMemory<byte> NotEmpty(ReadOnlyMemory<byte> predicate) =>
        predicate.IsEmpty ? throw new ArgumentException("The predicate is empty, and an input without one is a signed input.", nameof(predicate)) : predicate;
}
