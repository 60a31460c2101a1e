using FuelCodegen.Storage;
using FuelCodegen.Transactions;

namespace ChainStore;

/// <summary>Applies what a block's transactions state about themselves. It runs no script and checks no signature.</summary>
internal static class Importer
{
    /// <summary>Commits a block at the next height, whole or not at all, and returns that height.</summary>
    public static uint Import(Database database, IncomingBlock block)
    {
        uint height = (uint)(database.Height + 1 ?? 0);
        using var tx = database.BeginTransaction();
        tx.Blocks.Insert(height, new Block(block.TransactionsRoot, [.. block.Transactions.Select(entry => entry.Id)]));
        tx.Messages.InsertBatch(block.Messages.Select(message => (message.Nonce, message)));
        foreach (var (index, (id, transaction)) in block.Transactions.Index())
        {
            tx.Transactions.Insert(id, transaction);
            Apply(tx, id, transaction, new TxPointer(height, checked((ushort)index)));
        }

        if (block.Progress is { } progress)
        {
            tx.Progress.Insert(default, progress);
        }

        tx.Commit();
        return height;
    }

    private static void Apply(StorageTransaction tx, TxId id, Transaction transaction, TxPointer pointer)
    {
        if (transaction is Mint mint)
        {
            var key = new AssetKey(mint.InputContract.ContractId, mint.MintAssetId);
            tx.ContractsAssets.Insert(key, checked(tx.ContractsAssets.GetValueOrDefault(key) + mint.MintAmount));
            return;
        }

        var chargeable = (IChargeableTransaction)transaction;
        tx.Coins.RemoveBatch(chargeable.Inputs.OfType<Input.Coin>().Select(coin => coin.UtxoId));
        tx.Messages.RemoveBatch(chargeable.Inputs.OfType<Input.Message>().Select(message => message.Nonce));
        foreach (var (index, output) in chargeable.Outputs.Index())
        {
            if (CoinOf(output, pointer) is { Amount: > 0 } coin)
            {
                tx.Coins.Insert(new UtxoId(id, checked((ushort)index)), coin);
            }
            else if (output is Output.ContractCreated { ContractId: var contract } && transaction is Create create)
            {
                tx.ContractsRawCode.Insert(contract, create.Witnesses.ElementAtOrDefault(create.BytecodeWitnessIndex).Data);
                tx.ContractsState.InitBatch(create.StorageSlots.Select(slot => (new StateKey(contract, slot.Key), new ReadOnlyMemory<byte>(slot.Value.ToArray()))));
            }
        }
    }

    private static Coin.V1? CoinOf(Output output, TxPointer pointer) => output switch
    {
        Output.Coin coin => new(coin.To, coin.Amount, coin.AssetId, pointer),
        Output.Change change => new(change.To, change.Amount, change.AssetId, pointer),
        Output.Variable variable => new(variable.To, variable.Amount, variable.AssetId, pointer),
        _ => null,
    };
}
