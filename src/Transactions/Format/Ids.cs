namespace FuelCodegen.Transactions;

/// <summary>The owner of coins: the hash of a public key, or of a predicate's code.</summary>
[FixedBytes(32)]
public readonly partial struct Address;

/// <summary>A kind of coin.</summary>
[FixedBytes(32)]
public readonly partial struct AssetId;

/// <summary>The hash of a blob's data.</summary>
[FixedBytes(32)]
public readonly partial struct BlobId;

/// <summary>A deployed contract.</summary>
[FixedBytes(32)]
public readonly partial struct ContractId;

/// <summary>The hash of a message between Fuel and its base layer.</summary>
[FixedBytes(32)]
public readonly partial struct MessageId;

/// <summary>What makes a message unique.</summary>
[FixedBytes(32)]
public readonly partial struct Nonce;

/// <summary>What gives two deployments of the same code different ids.</summary>
[FixedBytes(32)]
public readonly partial struct Salt;

/// <summary>Tells apart the assets that one contract mints.</summary>
[FixedBytes(32)]
public readonly partial struct SubId;

/// <summary>A transaction's id, which its signatures sign.</summary>
[FixedBytes(32)]
public readonly partial struct TxId;
