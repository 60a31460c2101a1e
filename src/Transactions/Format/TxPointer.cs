namespace FuelCodegen.Transactions;

/// <summary>Where a transaction sits in the chain.</summary>
/// <param name="BlockHeight">Its block.</param>
/// <param name="TxIndex">Its position in the block.</param>
[CanonicalSerializable, PackedSerializable, PostcardSerializable]
public readonly partial record struct TxPointer(uint BlockHeight, ushort TxIndex);
