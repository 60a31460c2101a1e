namespace FuelCodegen.Transactions;

/// <summary>An output of an earlier transaction.</summary>
/// <param name="TxId">That transaction.</param>
/// <param name="OutputIndex">The output's position in it.</param>
[CanonicalSerializable, PackedSerializable, PostcardSerializable]
public readonly partial record struct UtxoId(TxId TxId, ushort OutputIndex);
