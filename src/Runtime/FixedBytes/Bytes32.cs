namespace FuelCodegen;

/// <summary>Thirty-two bytes with no further meaning: a hash, a root, a key.</summary>
[FixedBytes(32)]
public readonly partial struct Bytes32;
