using FuelCodegen.Node;
using static FuelCodegen.LoopbackNode.FakeChain;

namespace FuelCodegen.LoopbackNode;

/// <summary>
/// Funds a transaction for one account, as <c>assembleTx</c> does: blind to the pool, and with exactly the gas that it used.
/// </summary>
internal sealed class Assembler(FakeChain chain, JsonObject arguments)
{
    public const ulong PredicateGas = 123;

    private readonly JsonArray _balances = arguments["requiredBalances"]!.AsArray();
    private readonly HashSet<UtxoId> _used =
        [.. arguments["excludeInput"]?["utxos"]!.AsArray().Select(id => UtxoId.Parse((string)id!)) ?? []];

    public (Transaction Funded, JsonObject Status) Assemble()
    {
        Require(_used.Count <= chain.Parameters.MaxInputs, "Too many excluded ids");
        Require(_balances.All(each => each!["account"]!.AsObject().Count == 1 && each["changePolicy"]!.AsObject().Count == 1),
            "A one-of input takes exactly one field");
        Require(_balances.DistinctBy(each => (string?)each!["assetId"]).Count() == _balances.Count, "An asset is required twice");
        Transaction funded = arguments.Transaction("tx") switch
        {
            Script script => Fund(Estimate(script)),
            Create create => Fund(create),
            var other => Fund((Blob)other),
        };
        return (funded, chain.DryRun(funded, checkInputs: false, chain.GasPrice));
    }

    private Script Estimate(Script script)
    {
        var receipts = script.Code.IsEmpty ? [] : chain.Vm(script);
        return receipts switch
        {
            [.., Receipt.Panic { ContractId: { } missing }, _] => Estimate(script with
            {
                Inputs = script.Inputs.Add(new Input.Contract(default, default, default, default, missing)),
                Outputs = script.Outputs.Add(new Output.Contract((ushort)script.Inputs.Length, default, default)),
            }),
            [.., Receipt.Revert { Val: 0xffffffffffff0001 }, _] =>
                Estimate(script with { Outputs = script.Outputs.Add(new Output.Variable(default, 0, default)) }),
            _ => script with { ScriptGasLimit = receipts is [.., Receipt.ScriptResult end] ? end.GasUsed : 0 },
        };
    }

    private T Fund<T>(T transaction)
        where T : Transaction, IChargeableTransaction, IPoliciesField<T>, IInputsField<T>, IOutputsField<T>, IWitnessesField<T>
    {
        var payer = _balances[arguments.Number<int>("feeAddressIndex")]!;
        var predicate = payer["account"]!["predicate"];
        var owner = Address.Parse((string)(predicate?["predicateAddress"] ?? payer["account"]!["address"])!);
        ushort witness = (ushort)transaction.Witnesses.Length;
        transaction = predicate is null ? transaction.WithWitnesses(transaction.Witnesses.Add(new Witness(new byte[64]))) : transaction;
        transaction = transaction.WithPolicies(transaction.Policies with { MaxFee = transaction.Policies.MaxFee ?? 0 });
        foreach (var balance in _balances.Reverse())
        {
            var asset = AssetId.Parse((string)balance!["assetId"]!);
            if (!transaction.Outputs.Any(output => output is Output.Change change && change.AssetId == asset))
            {
                transaction = transaction.WithOutputs(
                    transaction.Outputs.Add(new Output.Change(Address.Parse((string)balance["changePolicy"]!["change"]!), 0, asset)));
            }

            for (ulong held = 0; held < balance.Number<ulong>("amount") + (balance == payer ? Fee(transaction) : 0);)
            {
                var coin = chain.Coins.Values.FirstOrDefault(
                    coin => coin.Owner == owner && coin.AssetId == asset && _used.Add(coin.UtxoId));
                Require(coin is not null, "the target cannot be met due to insufficient coins available");
                transaction = transaction.WithInputs(transaction.Inputs.Add(Spend(coin!, predicate, witness)));
                held += coin!.Amount;
            }
        }

        return transaction.WithPolicies(transaction.Policies with { MaxFee = Fee(transaction) });
    }

    private Input.Coin Spend(UnspentCoin coin, JsonNode? predicate, ushort witness) => predicate is null
        ? Input.SignedCoin(coin.UtxoId, coin.Owner, coin.Amount, coin.AssetId, witness, coin.TxPointer)
        : Input.PredicateCoin(
            coin.UtxoId, coin.Owner, coin.Amount, coin.AssetId, predicate.Bytes("predicate"), predicate.Bytes("predicateData"),
            (bool?)arguments["estimatePredicates"] == true ? PredicateGas : 0);

    private ulong Fee(IChargeableTransaction transaction)
    {
        ulong gas =
            transaction.ComputeGas(chain.Parameters).Max + (arguments["reserveGas"] is null ? 0 : arguments.Number<ulong>("reserveGas"));
        ulong factor = chain.Parameters.GasPriceFactor;
        return Math.Max(
            transaction.Policies.MaxFee ?? 0, (((gas * chain.GasPrice) + factor - 1) / factor) + (transaction.Policies.Tip ?? 0));
    }
}
