namespace FuelCodegen.Transactions;

// The types that Postcard.Encode and Postcard.Decode take through a shape.
public abstract partial record Transaction : IPostcardAs<Transaction, TransactionShape, TransactionShapes>;

public sealed partial record Script : IPostcardVariant<Script, Transaction>;

public sealed partial record Create : IPostcardVariant<Create, Transaction>;

public sealed partial record Mint : IPostcardVariant<Mint, Transaction>;

public sealed partial record Upgrade : IPostcardVariant<Upgrade, Transaction>;

public sealed partial record Upload : IPostcardVariant<Upload, Transaction>;

public sealed partial record Blob : IPostcardVariant<Blob, Transaction>;

public abstract partial record Receipt : IPostcardAs<Receipt, ReceiptShape, ReceiptShapes>
{
    public sealed partial record Call : IPostcardVariant<Call, Receipt>;

    public sealed partial record Return : IPostcardVariant<Return, Receipt>;

    public sealed partial record ReturnData : IPostcardVariant<ReturnData, Receipt>;

    public sealed partial record Panic : IPostcardVariant<Panic, Receipt>;

    public sealed partial record Revert : IPostcardVariant<Revert, Receipt>;

    public sealed partial record Log : IPostcardVariant<Log, Receipt>;

    public sealed partial record LogData : IPostcardVariant<LogData, Receipt>;

    public sealed partial record Transfer : IPostcardVariant<Transfer, Receipt>;

    public sealed partial record TransferOut : IPostcardVariant<TransferOut, Receipt>;

    public sealed partial record ScriptResult : IPostcardVariant<ScriptResult, Receipt>;

    public sealed partial record MessageOut : IPostcardVariant<MessageOut, Receipt>;

    public sealed partial record Mint : IPostcardVariant<Mint, Receipt>;

    public sealed partial record Burn : IPostcardVariant<Burn, Receipt>;
}

public sealed partial record BlockHeader : IPostcardAs<BlockHeader, HeaderShape, BlockShapes>;

public sealed partial record Block : IPostcardAs<Block, BlockShape<TransactionShape>, BlockShapes>;

public sealed partial record StoredBlock : IPostcardAs<StoredBlock, BlockShape<TxId>, BlockShapes>;
