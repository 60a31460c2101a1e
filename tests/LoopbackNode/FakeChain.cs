using System.Collections.Immutable;
using FuelCodegen.Merkle;
using FuelCodegen.Node;
using GraphQL;

namespace FuelCodegen.LoopbackNode;

/// <summary>
/// A chain of coins, a pool and blocks. It makes every check of a node but runs no code: <see cref="Vm"/> stands in for that.
/// </summary>
public sealed class FakeChain
{
    private readonly BinaryRootBuilder _ids = new();
    private ushort _gifts;

    public FakeChain() => Seal([], []);

    public static PrivateKey Producer { get; } = PrivateKey.Parse(new string('9', 64));

    /// <summary>Hold it to touch the chain while a request may be running.</summary>
    public Lock Gate { get; } = new();

    public ConsensusParameters Parameters { get; set; } = ConsensusParameters.Mainnet;

    public uint ParametersVersion { get; set; } = 10;

    public ulong GasPrice { get; set; } = 2000;

    /// <summary>Whether each accepted transaction gets a block at once.</summary>
    public bool ProducesBlocks { get; set; } = true;

    /// <summary>The receipts of a script with code, the last of them its result.</summary>
    public Func<Script, Receipt[]> Vm { get; set; } = _ => [new Receipt.ScriptResult(new ScriptExecutionResult.Success(), 0)];

    public OrderedDictionary<UtxoId, UnspentCoin> Coins { get; } = [];

    public OrderedDictionary<TxId, Transaction> Pool { get; } = [];

    public Dictionary<TxId, string> Dropped { get; } = [];

    /// <summary>Each block as a node would serve it, by rising height.</summary>
    public List<JsonObject> Blocks { get; } = [];

    public Dictionary<TxId, JsonObject> Executed { get; } = [];

    public uint Height => uint.Parse((string)Blocks[^1]["height"]!, provider: null);

    public void Give(Address owner, ulong amount, AssetId? asset = null)
    {
        var id = new UtxoId(TxId.Parse(new string('c', 64)), _gifts++);
        Coins[id] = new UnspentCoin(id, owner, amount, asset ?? Parameters.BaseAssetId, new TxPointer(0, id.OutputIndex));
    }

    public ulong BalanceOf(Address owner, AssetId? asset = null)
    {
        lock (Gate)
        {
            return Coins.Values.Where(coin => coin.Owner == owner && coin.AssetId == (asset ?? Parameters.BaseAssetId))
                .Aggregate(0UL, (sum, coin) => sum + coin.Amount);
        }
    }

    /// <summary>Pools a transaction. As on a node, the price is checked before duplication.</summary>
    public TxId Submit(Transaction transaction)
    {
        var valid = Validate(transaction, GasPrice);
        Require(!Pool.ContainsKey(valid.Id) && !Executed.ContainsKey(valid.Id), $"Transaction id already exists (id: {valid.Id})");
        CheckInputs(valid);
        var pooled = Pool.Values.SelectMany(CoinsOf).Select(coin => coin.UtxoId);
        Require(!CoinsOf(transaction).Select(coin => coin.UtxoId).Intersect(pooled).Any(), "Transaction collided: a coin is in use");
        Dropped.Remove(valid.Id);
        Pool.Add(valid.Id, transaction);
        if (ProducesBlocks)
        {
            Produce();
        }

        return valid.Id;
    }

    public JsonObject DryRun(Transaction transaction, bool checkInputs, ulong gasPrice)
    {
        var valid = Validate(transaction, gasPrice);
        if (checkInputs)
        {
            CheckInputs(valid);
        }

        var (receipts, gas, fee) = Run(transaction, gasPrice);
        return Shapes.Status(receipts, gas, fee, header: null);
    }

    /// <summary>Makes a block of the whole pool.</summary>
    public void Produce()
    {
        lock (Gate)
        {
            var runs = Pool.Select(entry => Apply(entry.Key, entry.Value)).ToList();
            Pool.Clear();
            ulong fees = runs.Aggregate(0UL, (sum, run) => sum + run.Fee);
            var mint = new Mint(new TxPointer(Height + 1, (ushort)runs.Count), default, default, fees, Parameters.BaseAssetId, GasPrice);
            runs.Add((mint, [], 0, 0));
            Seal([.. runs.Select(run => run.Transaction)], [.. runs.Select(run => (run.Receipts, run.Gas, run.Fee))]);
        }
    }

    internal static void Require(bool condition, string words)
    {
        if (!condition)
        {
            throw new ExecutionError(words);
        }
    }

    internal (Receipt[] Receipts, ulong Gas, ulong Fee) Run(Transaction transaction, ulong gasPrice)
    {
        var parts = (IChargeableTransaction)transaction;
        Receipt[] receipts = transaction switch
        {
            Script { Code.IsEmpty: false } script => Vm(script),
            Script => [new Receipt.Return(default, 1, 0, 0), new Receipt.ScriptResult(new ScriptExecutionResult.Success(), 0)],
            _ => [],
        };
        ulong used = receipts is [.., Receipt.ScriptResult end] ? end.GasUsed : 0;
        if (transaction is Script { ScriptGasLimit: var limit } && used > limit)
        {
            used = limit;
            var panic = new Receipt.Panic(default, 0, 0, 0) { Reason = PanicReason.OutOfGas };
            receipts = [panic, new Receipt.ScriptResult(new ScriptExecutionResult.Panic(), used)];
        }

        ulong fee = parts.Policies.MaxFee!.Value - parts.ComputeRefund(Parameters, gasPrice, used)!.Value;
        return (receipts, parts.ComputeGas(Parameters).Min + used, fee);
    }

    private static IEnumerable<Input.Coin> CoinsOf(Transaction transaction) => ((IInputsField)transaction).Inputs.OfType<Input.Coin>();

    private Checked<Transaction> Validate(Transaction transaction, ulong gasPrice)
    {
        var result = transaction.Check(Height + 1, Parameters);
        var error = result.Error ?? result.Value!.CheckBalances().Error;
        Require(error is null, $"Invalid transaction data: {error?.Kind}");
        Require(result.Value!.CheckFee(gasPrice).IsValid, "The provided max fee can't cover the transaction cost");
        return result.Value;
    }

    private void CheckInputs(Checked<Transaction> valid)
    {
        Require(valid.CheckSignatures().IsValid, "Invalid transaction data: InputInvalidSignature");
        foreach (var input in CoinsOf(valid.Transaction))
        {
            Require(Coins.TryGetValue(input.UtxoId, out var coin), $"The UTXO {input.UtxoId} was already spent");
            Require((coin!.Owner, coin.Amount, coin.AssetId) == (input.Owner, input.Amount, input.AssetId),
                "Input coin does not match the values from database");
            Require(input.Predicate.IsEmpty || input.PredicateGasUsed == Assembler.PredicateGas,
                "Invalid transaction data: PredicateVerificationFailed");
        }
    }

    private (Transaction Transaction, Receipt[] Receipts, ulong Gas, ulong Fee) Apply(TxId id, Transaction transaction)
    {
        var (receipts, gas, fee) = Run(transaction, GasPrice);
        var outputs = ((IOutputsField)transaction).Outputs;
        bool isUndone = receipts.Any(receipt => receipt is Receipt.Revert or Receipt.Panic);
        var left = CoinsOf(transaction).Select(coin => (coin.AssetId, Amount: (long)coin.Amount))
            .Concat(outputs.OfType<Output.Coin>().Select(coin => (coin.AssetId, Amount: -(long)coin.Amount)))
            .Concat(receipts.OfType<Receipt.Call>().Where(_ => !isUndone).Select(call => (call.AssetId, Amount: -(long)call.Amount)))
            .Append((AssetId: Parameters.BaseAssetId, Amount: -(long)fee))
            .AggregateBy(entry => entry.AssetId, 0L, (sum, entry) => sum + entry.Amount).ToDictionary();
        CoinsOf(transaction).ToList().ForEach(coin => Coins.Remove(coin.UtxoId));
        outputs = [.. outputs.Select(
            output => output is Output.Change change ? change with { Amount = checked((ulong)left[change.AssetId]) } : output)];
        foreach (var (index, output) in outputs.Index())
        {
            if (output is IToField { To: var to } and IAmountField { Amount: > 0 and var amount } and IAssetIdField { AssetId: var asset })
            {
                var utxo = new UtxoId(id, (ushort)index);
                Coins[utxo] = new UnspentCoin(utxo, to, amount, asset, new TxPointer(Height + 1, 0));
            }
        }

        transaction = transaction is Script script
            ? script with { ReceiptsRoot = Roots.OfReceipts(receipts), Outputs = outputs }
            : transaction;
        return (transaction, receipts, gas, fee);
    }

    private void Seal(ImmutableArray<Transaction> transactions, (Receipt[] Receipts, ulong Gas, ulong Fee)[] runs)
    {
        uint height = (uint)_ids.Count;
        var header = new BlockHeader(
            DaHeight: 1, ParametersVersion, 0, (ushort)transactions.Length, 0, Roots.OfTransactions(transactions), Roots.OfMessages([]),
            default,
            PrevRoot: height == 0 ? default : _ids.Root, height, Tai64.From(DateTimeOffset.UnixEpoch.AddSeconds(height)), default);
        header = header with { ApplicationHash = header.ComputeApplicationHash() };
        _ids.Append(header.ComputeId().AsSpan());
        BlockConsensus consensus = height == 0
            ? new BlockConsensus.Genesis(default, default, default, default, default)
            : new BlockConsensus.PoA(Producer.Sign(new TxId(header.ComputeId().AsSpan())));
        Blocks.Add(Shapes.Block(
            new Block(header, transactions), consensus, runs.Select(run => Shapes.Status(run.Receipts, run.Gas, run.Fee, header))));
        foreach (var (index, transaction) in transactions.Index())
        {
            Executed[transaction.ComputeId(Parameters.ChainId)] = Blocks[^1]["transactions"]![index]!.AsObject();
        }
    }
}
