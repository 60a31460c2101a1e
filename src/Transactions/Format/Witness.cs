namespace FuelCodegen.Transactions;

/// <summary>Data that a transaction carries outside its id, such as a signature or a contract's code.</summary>
/// <param name="Data">The bytes.</param>
[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct Witness(ReadOnlyMemory<byte> Data);
