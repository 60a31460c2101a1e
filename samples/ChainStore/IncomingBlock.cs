using FuelCodegen;
using FuelCodegen.Transactions;

namespace ChainStore;

/// <summary>A block to import, with the messages that reached the chain from its base layer.</summary>
internal sealed record IncomingBlock(string Origin, IReadOnlyList<(TxId Id, Transaction Transaction)> Transactions, IReadOnlyList<Message> Messages)
{
    public Bytes32 TransactionsRoot { get; } = Roots.OfTransactions(Transactions.Select(entry => entry.Transaction));

    /// <summary>Where to resume after it, if it came from a node.</summary>
    public NodeProgress? Progress { get; init; }
}
