using FuelCodegen;
using FuelCodegen.Merkle;
using FuelCodegen.Transactions;

namespace ChainStore;

/// <summary>A block to import, with the messages that reached the chain from its base layer.</summary>
internal sealed record IncomingBlock(string Origin, IReadOnlyList<(TxId Id, Transaction Transaction)> Transactions, IReadOnlyList<Message> Messages)
{
    public Bytes32 TransactionsRoot { get; } = BinaryMerkleTree.ComputeRoot(Transactions.Select(entry => new ReadOnlyMemory<byte>(Canonical.Encode(entry.Transaction))));
}
