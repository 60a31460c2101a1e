using FuelCodegen.Storage;
using FuelCodegen.Transactions;

namespace ChainStore;

[Table<ContractId, ReadOnlyMemory<byte>>(1, TableCodec.Raw, TableCodec.Raw)]
internal static partial class ContractsRawCode;

[Table<StateKey, ReadOnlyMemory<byte>>(2, TableCodec.Packed, TableCodec.Raw)]
internal static partial class ContractsState;

[Table<AssetKey, ulong>(4, TableCodec.Packed, TableCodec.Primitive)]
internal static partial class ContractsAssets;

[Table<UtxoId, Coin>(5, TableCodec.Packed, TableCodec.Postcard)]
internal static partial class Coins;

[Table<TxId, Transaction>(6, TableCodec.Raw, TableCodec.Canonical)]
internal static partial class Transactions;

[Table<uint, Block>(7, TableCodec.Primitive, TableCodec.Postcard, DefinesHeight = true)]
[Merklized(nodes: 8, metadata: 9, Leaf = nameof(Block.TransactionsRoot))]
internal static partial class Blocks;

[Table<Nonce, Message>(14, TableCodec.Raw, TableCodec.Postcard)]
internal static partial class Messages;

[Table<Unit, NodeProgress>(15, TableCodec.Postcard, TableCodec.Postcard)]
internal static partial class Progress;

internal static class Chain
{
    public static Schema Schema { get; } = new(
        ContractsRawCode.Table, ContractsState.Table, ContractsAssets.Table, Coins.Table, Transactions.Table, Blocks.Table, Messages.Table,
        Progress.Table);
}
