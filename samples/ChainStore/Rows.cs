using System.Collections.Immutable;
using FuelCodegen;
using FuelCodegen.Transactions;

namespace ChainStore;

[PackedSerializable]
internal readonly partial record struct StateKey(ContractId Contract, Bytes32 Slot);

[PackedSerializable]
internal readonly partial record struct AssetKey(ContractId Contract, AssetId Asset);

// A node wraps each stored value in a union of one variant, which leaves room for a second.
[PostcardSerializable]
internal abstract partial record Coin(Address Owner, ulong Amount, AssetId AssetId, TxPointer TxPointer)
{
    [Variant(0)]
    public sealed partial record V1(Address Owner, ulong Amount, AssetId AssetId, TxPointer TxPointer) : Coin(Owner, Amount, AssetId, TxPointer);
}

[PostcardSerializable]
internal abstract partial record Message(Address Sender, Address Recipient, Nonce Nonce, ulong Amount, ReadOnlyMemory<byte> Data, ulong DaHeight)
{
    [Variant(0)]
    public sealed partial record V1(Address Sender, Address Recipient, Nonce Nonce, ulong Amount, ReadOnlyMemory<byte> Data, ulong DaHeight)
        : Message(Sender, Recipient, Nonce, Amount, Data, DaHeight);
}

/// <summary>What this sample keeps of a block. A node keeps the whole header.</summary>
[PostcardSerializable]
internal sealed partial record Block(Bytes32 TransactionsRoot, ImmutableArray<TxId> TransactionIds);

/// <summary>How far a node's chain has been read.</summary>
[PostcardSerializable]
internal sealed partial record NodeProgress(ulong ChainId, ChainTip Tip);
