namespace FuelCodegen.Transactions;

/// <summary>One entry of a new contract's state.</summary>
/// <param name="Key">The slot's key.</param>
/// <param name="Value">Its first value.</param>
[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct StorageSlot(Bytes32 Key, Bytes32 Value);
