namespace FuelCodegen.Node;

/// <summary>Reads the status of a transaction or of a dry run.</summary>
internal static class StatusReplies
{
    public const string Selection = $$"""
        __typename
        ... on SuccessStatus { blockHeight time {{Execution}} }
        ... on FailureStatus { blockHeight time reason {{Execution}} }
        ... on SqueezedOutStatus { reason }
        """;

    public const string DryRunSelection = $$"""
        __typename
        ... on DryRunSuccessStatus { {{Execution}} }
        ... on DryRunFailureStatus { reason {{Execution}} }
        """;

    private const string Execution = $"totalGas totalFee {ReceiptReplies.Selection}";

    public static TransactionStatus Read(Reply? status, TxId id) =>
        status is { } given ? Read(given, id) : new TransactionStatus.Pending(null);

    public static TransactionStatus Read(Reply status, TxId id) => status.TypeName switch
    {
        "SuccessStatus" => Included(status, ReadResult(status, id, failure: null)),
        "FailureStatus" => Included(status, ReadResult(status, id, status["reason"].Text())),
        "SqueezedOutStatus" => new TransactionStatus.Dropped(status["reason"].Text()),
        var other => new TransactionStatus.Pending(other),
    };

    public static TransactionResult ReadDryRun(Reply status, TxId id) => status.TypeName switch
    {
        "DryRunSuccessStatus" => ReadResult(status, id, failure: null),
        "DryRunFailureStatus" => ReadResult(status, id, status["reason"].Text()),
        var other => throw status.Fault($"is of the unknown kind {NodeWords.Quote(other)}"),
    };

    /// <summary>The answer to a look-up, or null if the node does not know the id.</summary>
    public static NodeTransaction? ReadLookUp(Reply found, TxId id, ulong chainId)
    {
        if (found.IsNull)
        {
            return null;
        }

        var transaction = found["rawPayload"].Transaction();
        return transaction.ComputeId(chainId) == id
            ? new NodeTransaction(transaction, Read(found.Optional("status"), id))
            : throw found.Fault($"does not have the id {id:0x}");
    }

    private static TransactionStatus.Included Included(Reply status, TransactionResult result) =>
        new(result with { BlockHeight = status["blockHeight"].Number<uint>(), Time = new Tai64(status["time"].U64()) });

    private static TransactionResult ReadResult(Reply status, TxId id, string? failure)
    {
        List<string> unknown = [];
        var receipts = status["receipts"].List(reply =>
        {
            var receipt = ReceiptReplies.Read(reply);
            if (receipt is null)
            {
                unknown.Add(reply["receiptType"].Text());
            }

            return receipt;
        });
        return new(id, [.. receipts.OfType<Receipt>()], status["totalGas"].U64(), status["totalFee"].U64())
        {
            FailureReason = failure,
            UnknownReceipts = [.. unknown],
        };
    }
}
