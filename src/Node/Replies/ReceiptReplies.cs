namespace FuelCodegen.Node;

/// <summary>Reads receipts, which a node gives as one flat object for all types.</summary>
internal static class ReceiptReplies
{
    public const string Selection = """
        receipts { receiptType id to toAddress amount assetId gas param1 param2 val ptr len digest data reason contractId
        ra rb rc rd result gasUsed sender recipient nonce subId pc is }
        """;

    /// <summary>The receipt, or null if its type is newer than this library.</summary>
    public static Receipt? Read(Reply r)
    {
        ulong Word(string field) => r[field].U64();
        Bytes32 Digest() => r["digest"].Fixed<Bytes32>();
        AssetId Asset() => r["assetId"].Fixed<AssetId>();

        // A contract of all zeros, which stands for the script, arrives as null.
        var id = r.Optional("id")?.Fixed<ContractId>() ?? default;
        var to = r.Optional("to")?.Fixed<ContractId>() ?? default;
        var data = r.Optional("data")?.Bytes();
        return r["receiptType"].Text() switch
        {
            "CALL" =>
                new Receipt.Call(id, to, Word("amount"), Asset(), Word("gas"), Word("param1"), Word("param2"), Word("pc"), Word("is")),
            "RETURN" => new Receipt.Return(id, Word("val"), Word("pc"), Word("is")),
            "RETURN_DATA" => new Receipt.ReturnData(id, Word("ptr"), Word("len"), Digest(), Word("pc"), Word("is")) { Data = data },
            "PANIC" => new Receipt.Panic(id, Instruction: (uint)(Word("reason") >> 24), Word("pc"), Word("is"))
            {
                Reason = (PanicReason)(Word("reason") >> 56),
                ContractId = r.Optional("contractId")?.Fixed<ContractId>(),
            },
            "REVERT" => new Receipt.Revert(id, Word("ra"), Word("pc"), Word("is")),
            "LOG" => new Receipt.Log(id, Word("ra"), Word("rb"), Word("rc"), Word("rd"), Word("pc"), Word("is")),
            "LOG_DATA" => new Receipt.LogData(
                id, Word("ra"), Word("rb"), Word("ptr"), Word("len"), Digest(), Word("pc"), Word("is"))
            { Data = data },
            "TRANSFER" => new Receipt.Transfer(id, to, Word("amount"), Asset(), Word("pc"), Word("is")),
            "TRANSFER_OUT" =>
                new Receipt.TransferOut(id, r["toAddress"].Fixed<Address>(), Word("amount"), Asset(), Word("pc"), Word("is")),
            "SCRIPT_RESULT" => new Receipt.ScriptResult(ResultOf(Word("result")), Word("gasUsed")),
            "MESSAGE_OUT" => new Receipt.MessageOut(
                r["sender"].Fixed<Address>(), r["recipient"].Fixed<Address>(), Word("amount"), r["nonce"].Fixed<Nonce>(), Word("len"),
                Digest())
            {
                Data = data,
            },
            "MINT" => new Receipt.Mint(r["subId"].Fixed<SubId>(), id, Word("val"), Word("pc"), Word("is")),
            "BURN" => new Receipt.Burn(r["subId"].Fixed<SubId>(), id, Word("val"), Word("pc"), Word("is")),
            _ => null,
        };
    }

    private static ScriptExecutionResult ResultOf(ulong code) => code switch
    {
        0 => new ScriptExecutionResult.Success(),
        1 => new ScriptExecutionResult.Revert(),
        2 => new ScriptExecutionResult.Panic(),
        _ => new ScriptExecutionResult.GenericFailure(code),
    };
}
