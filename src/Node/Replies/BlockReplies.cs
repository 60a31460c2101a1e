using System.Collections.Immutable;

namespace FuelCodegen.Node;

/// <summary>A block as a node states it, before any check.</summary>
/// <param name="Id">The id that the node gives it.</param>
/// <param name="Block">The header and the transactions.</param>
/// <param name="Consensus">Its seal, if that is of a known kind.</param>
/// <param name="Statuses">One for each transaction, if they were asked for.</param>
internal sealed record StatedBlock(BlockId Id, Block Block, BlockConsensus? Consensus, ImmutableArray<TransactionStatus> Statuses);

/// <summary>Reads blocks.</summary>
internal static class BlockReplies
{
    public static string Selection(bool withReceipts) => $$"""
        header { id daHeight consensusParametersVersion stateTransitionBytecodeVersion transactionsCount messageReceiptCount
        transactionsRoot messageOutboxRoot eventInboxRoot txIdCommitment prevRoot height time applicationHash }
        consensus { __typename ... on PoAConsensus { signature }
        ... on Genesis { chainConfigHash coinsRoot contractsRoot messagesRoot transactionsRoot } }
        transactions { rawPayload {{(withReceipts ? $"status {{ {StatusReplies.Selection} }}" : "")}} }
        """;

    public static StatedBlock Read(Reply block, bool withReceipts, ulong chainId)
    {
        var transactions = block["transactions"].List(each => each["rawPayload"].Transaction());
        var statuses = withReceipts ? block["transactions"].List(each => each.Optional("status")) : [];
        return new(
            block["header"]["id"].Fixed<BlockId>(),
            new Block(ReadHeader(block["header"]), transactions),
            ReadConsensus(block["consensus"]),
            [.. statuses.Zip(transactions, (status, transaction) => StatusReplies.Read(status, transaction.ComputeId(chainId)))]);
    }

    private static BlockHeader ReadHeader(Reply header) => new(
        header["daHeight"].U64(),
        header["consensusParametersVersion"].Number<uint>(),
        header["stateTransitionBytecodeVersion"].Number<uint>(),
        header["transactionsCount"].Number<ushort>(),
        header["messageReceiptCount"].Number<uint>(),
        header["transactionsRoot"].Fixed<Bytes32>(),
        header["messageOutboxRoot"].Fixed<Bytes32>(),
        header["eventInboxRoot"].Fixed<Bytes32>(),
        header["prevRoot"].Fixed<Bytes32>(),
        header["height"].Number<uint>(),
        new Tai64(header["time"].U64()),
        header["applicationHash"].Fixed<Bytes32>())
    {
        TxIdCommitment = header.Optional("txIdCommitment")?.Fixed<Bytes32>(),
    };

    private static BlockConsensus? ReadConsensus(Reply seal) => seal.TypeName switch
    {
        "PoAConsensus" => new BlockConsensus.PoA(seal["signature"].Fixed<Signature>()),
        "Genesis" => new BlockConsensus.Genesis(
            seal["chainConfigHash"].Fixed<Bytes32>(), seal["coinsRoot"].Fixed<Bytes32>(), seal["contractsRoot"].Fixed<Bytes32>(),
            seal["messagesRoot"].Fixed<Bytes32>(), seal["transactionsRoot"].Fixed<Bytes32>()),
        _ => null,
    };
}
