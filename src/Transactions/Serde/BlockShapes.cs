namespace FuelCodegen.Transactions;

/// <summary>Between headers and blocks and their shapes.</summary>
internal sealed class BlockShapes :
    IShapeOf<BlockHeader, HeaderShape>,
    IShapeOf<Block, BlockShape<TransactionShape>>,
    IShapeOf<StoredBlock, BlockShape<TxId>>
{
    public static ConsensusGroup ConsensusOf(BlockHeader header) =>
        new(header.PrevRoot, header.Height, header.Time, new(header.ApplicationHash));

    public static HeaderShape ToShape(BlockHeader value)
    {
        EncodeException.ThrowIfNull(value, nameof(BlockHeader));
        var (daHeight, parameters, bytecode, count, messages, root, outbox, inbox, _, _, _, _) = value;
        return value.TxIdCommitment is { } ids
            ? new HeaderShape.V2(new(daHeight, parameters, bytecode, new(count, messages, root, outbox, inbox, ids)), ConsensusOf(value))
            : new HeaderShape.V1(new(daHeight, parameters, bytecode, new(count, messages, root, outbox, inbox)), ConsensusOf(value));
    }

    public static BlockHeader ToValue(HeaderShape shape) => shape switch
    {
        HeaderShape.V1(var (daHeight, parameters, bytecode, (count, messages, root, outbox, inbox)), var (previous, height, time, link)) =>
            new(daHeight, parameters, bytecode, count, messages, root, outbox, inbox, previous, height, time, link.ApplicationHash),
        HeaderShape.V2(
            var (daHeight, parameters, bytecode, (count, messages, root, outbox, inbox, ids)), var (previous, height, time, link)) =>
            new(daHeight, parameters, bytecode, count, messages, root, outbox, inbox, previous, height, time, link.ApplicationHash)
            {
                TxIdCommitment = ids,
            },
        _ => throw Shapes.Undeclared(shape),
    };

    public static BlockShape<TransactionShape> ToShape(Block value) =>
        new BlockShape<TransactionShape>.V1(ToShape(value.Header), value.Transactions.Map(TransactionShapes.ToShape));

    public static Block ToValue(BlockShape<TransactionShape> shape) =>
        shape is BlockShape<TransactionShape>.V1(var header, var transactions)
            ? new(ToValue(header), transactions.Map(TransactionShapes.ToValue))
            : throw Shapes.Undeclared(shape);

    public static BlockShape<TxId> ToShape(StoredBlock value) => new BlockShape<TxId>.V1(ToShape(value.Header), value.TransactionIds);

    public static StoredBlock ToValue(BlockShape<TxId> shape) =>
        shape is BlockShape<TxId>.V1(var header, var ids) ? new(ToValue(header), ids) : throw Shapes.Undeclared(shape);
}
