namespace FuelCodegen.Transactions;

/// <summary>The last transaction of a block, which pays the block's fees to its producer's contract.</summary>
/// <param name="TxPointer">Its own place in the chain.</param>
/// <param name="InputContract">The producer's contract beforehand.</param>
/// <param name="OutputContract">The producer's contract afterwards.</param>
/// <param name="MintAmount">The fees.</param>
/// <param name="MintAssetId">The base asset.</param>
/// <param name="GasPrice">The block's gas price.</param>
[Variant(2)]
public sealed partial record Mint(
    TxPointer TxPointer,
    InputContract InputContract,
    OutputContract OutputContract,
    ulong MintAmount,
    AssetId MintAssetId,
    ulong GasPrice) : Transaction;

/// <summary>The fields of an <see cref="Input.Contract"/> as a <see cref="Mint"/> holds them, with no tag.</summary>
/// <param name="UtxoId">The output that last changed the contract.</param>
/// <param name="BalanceRoot">The root of its balances beforehand.</param>
/// <param name="StateRoot">The root of its state beforehand.</param>
/// <param name="TxPointer">Where it was last changed.</param>
/// <param name="ContractId">The contract.</param>
[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct InputContract(
    [Malleable] UtxoId UtxoId,
    [Malleable] Bytes32 BalanceRoot,
    [Malleable] Bytes32 StateRoot,
    [Malleable] TxPointer TxPointer,
    ContractId ContractId);

/// <summary>The fields of an <see cref="Output.Contract"/> as a <see cref="Mint"/> holds them, with no tag.</summary>
/// <param name="InputIndex">Always 0 in a valid transaction.</param>
/// <param name="BalanceRoot">The root of the contract's balances afterwards.</param>
/// <param name="StateRoot">The root of its state afterwards.</param>
[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct OutputContract(ushort InputIndex, [Malleable] Bytes32 BalanceRoot, [Malleable] Bytes32 StateRoot);
