namespace FuelCodegen.Transactions;

/// <summary>What a transaction spends or calls.</summary>
/// <remarks>
/// A coin or message is either signed, with no predicate, or has a predicate. A node drops the fields of the other sort
/// before it hashes, so an input that mixes the two is refused: its id would not be the node's. The factories build unmixed ones.
/// </remarks>
[CanonicalSerializable(FieldTraits = true)]
public abstract partial record Input
{
    /// <summary>An unspent coin.</summary>
    /// <param name="UtxoId">The output that created it.</param>
    /// <param name="Owner">Whose it is.</param>
    /// <param name="Amount">How much.</param>
    /// <param name="AssetId">Of what.</param>
    /// <param name="TxPointer">Where it was created. The node fills it in.</param>
    /// <param name="WitnessIndex">The witness that holds the owner's signature; 0 with a predicate.</param>
    /// <param name="PredicateGasUsed">The gas that the predicate takes; 0 if signed.</param>
    /// <param name="Predicate">The code that decides whether it may be spent; empty if signed.</param>
    /// <param name="PredicateData">The predicate's arguments; empty if signed.</param>
    [Variant(0)]
    public sealed partial record Coin(
        UtxoId UtxoId,
        Address Owner,
        ulong Amount,
        AssetId AssetId,
        [Malleable] TxPointer TxPointer,
        ushort WitnessIndex,
        [Malleable] ulong PredicateGasUsed,
        ReadOnlyMemory<byte> Predicate,
        ReadOnlyMemory<byte> PredicateData) : Input
    {
        [WireInvariant]
        private static string? IsUnmixed(ushort witnessIndex, ulong predicateGasUsed, ReadOnlySpan<byte> predicate, ReadOnlySpan<byte> predicateData) =>
            Authorization.FindMix(witnessIndex, predicateGasUsed, predicate, predicateData);

        [WireRepair]
        private static void DropUnused(ref ushort witnessIndex, ref ulong predicateGasUsed, ReadOnlySpan<byte> predicate) =>
            Authorization.DropUnused(ref witnessIndex, ref predicateGasUsed, predicate);
    }

    /// <summary>A contract that may be called. The node fills in everything but its id.</summary>
    /// <param name="UtxoId">The output that last changed it.</param>
    /// <param name="BalanceRoot">The root of its balances beforehand.</param>
    /// <param name="StateRoot">The root of its state beforehand.</param>
    /// <param name="TxPointer">Where it was last changed.</param>
    /// <param name="ContractId">The contract.</param>
    [Variant(1)]
    public sealed partial record Contract(
        [Malleable] UtxoId UtxoId,
        [Malleable] Bytes32 BalanceRoot,
        [Malleable] Bytes32 StateRoot,
        [Malleable] TxPointer TxPointer,
        ContractId ContractId) : Input;

    /// <summary>A message from the base layer. Without data, it is spent like a coin of the base asset.</summary>
    /// <param name="Sender">Who sent it.</param>
    /// <param name="Recipient">Whose it is.</param>
    /// <param name="Amount">How much of the base asset it carries.</param>
    /// <param name="Nonce">What makes it unique.</param>
    /// <param name="WitnessIndex">The witness that holds the recipient's signature; 0 with a predicate.</param>
    /// <param name="PredicateGasUsed">The gas that the predicate takes; 0 if signed.</param>
    /// <param name="Data">Its payload.</param>
    /// <param name="Predicate">The code that decides whether it may be spent; empty if signed.</param>
    /// <param name="PredicateData">The predicate's arguments; empty if signed.</param>
    [Variant(2)]
    public sealed partial record Message(
        Address Sender,
        Address Recipient,
        ulong Amount,
        Nonce Nonce,
        ushort WitnessIndex,
        [Malleable] ulong PredicateGasUsed,
        ReadOnlyMemory<byte> Data,
        ReadOnlyMemory<byte> Predicate,
        ReadOnlyMemory<byte> PredicateData) : Input
    {
        [WireInvariant]
        private static string? IsUnmixed(ushort witnessIndex, ulong predicateGasUsed, ReadOnlySpan<byte> predicate, ReadOnlySpan<byte> predicateData) =>
            Authorization.FindMix(witnessIndex, predicateGasUsed, predicate, predicateData);

        [WireRepair]
        private static void DropUnused(ref ushort witnessIndex, ref ulong predicateGasUsed, ReadOnlySpan<byte> predicate) =>
            Authorization.DropUnused(ref witnessIndex, ref predicateGasUsed, predicate);
    }
}
