using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>Between transactions and their shapes.</summary>
internal sealed class TransactionShapes : IShapeOf<Transaction, TransactionShape>
{
    public static TransactionShape ToShape(Transaction value)
    {
        if (value is Mint mint)
        {
            return new TransactionShape.Mint(
                mint.TxPointer, mint.InputContract, mint.OutputContract, mint.MintAmount, mint.MintAssetId, mint.GasPrice);
        }

        var shared = value as IChargeableTransaction ?? throw Shapes.Undeclared(value);
        var policies = PoliciesShape.Of(shared.Policies);
        var (inputs, outputs, witnesses) =
            (shared.Inputs.Map(InputShapes.ToShape), shared.Outputs.Map(ToShape), shared.Witnesses.OrEmpty());
        return value switch
        {
            Script tx => new TransactionShape.Script(
                new(tx.ScriptGasLimit, tx.ReceiptsRoot, tx.Code, tx.ScriptData), policies, inputs, outputs, witnesses),
            Create tx => new TransactionShape.Create(
                new(tx.BytecodeWitnessIndex, tx.Salt, tx.StorageSlots.OrEmpty()), policies, inputs, outputs, witnesses),
            Upgrade tx => new TransactionShape.Upgrade(new(ToShape(tx.Purpose)), policies, inputs, outputs, witnesses),
            Upload tx => new TransactionShape.Upload(
                new(tx.Root, tx.WitnessIndex, tx.SubsectionIndex, tx.SubsectionsNumber, tx.ProofSet.OrEmpty()),
                policies, inputs, outputs, witnesses),
            Blob tx => new TransactionShape.Blob(new(tx.Id, tx.WitnessIndex), policies, inputs, outputs, witnesses),
            _ => throw Shapes.Undeclared(value),
        };
    }

    public static Transaction ToValue(TransactionShape shape) => shape switch
    {
        TransactionShape.Script(var body, var policies, var inputs, var outputs, var witnesses) => new Script(
            body.ScriptGasLimit, body.ReceiptsRoot, body.Script, body.ScriptData,
            policies.ToValue(), inputs.Map(InputShapes.ToValue), outputs.Map(ToValue), witnesses),
        TransactionShape.Create(var body, var policies, var inputs, var outputs, var witnesses) => new Create(
            body.BytecodeWitnessIndex, body.Salt, body.StorageSlots,
            policies.ToValue(), inputs.Map(InputShapes.ToValue), outputs.Map(ToValue), witnesses),
        TransactionShape.Mint mint => new Mint(
            mint.TxPointer, mint.InputContract, mint.OutputContract, mint.MintAmount, mint.MintAssetId, mint.GasPrice),
        TransactionShape.Upgrade(var body, var policies, var inputs, var outputs, var witnesses) => new Upgrade(
            ToValue(body.Purpose), policies.ToValue(), inputs.Map(InputShapes.ToValue), outputs.Map(ToValue), witnesses),
        TransactionShape.Upload(var body, var policies, var inputs, var outputs, var witnesses) => new Upload(
            body.Root, body.WitnessIndex, body.SubsectionIndex, body.SubsectionsNumber, body.ProofSet,
            policies.ToValue(), inputs.Map(InputShapes.ToValue), outputs.Map(ToValue), witnesses),
        TransactionShape.Blob(var body, var policies, var inputs, var outputs, var witnesses) => new Blob(
            body.Id, body.WitnessIndex, policies.ToValue(), inputs.Map(InputShapes.ToValue), outputs.Map(ToValue), witnesses),
        _ => throw Shapes.Undeclared(shape),
    };

    private static PurposeShape ToShape(UpgradePurpose purpose) => purpose switch
    {
        UpgradePurpose.ConsensusParameters(var witness, var checksum) => new PurposeShape.ConsensusParameters(witness, checksum),
        UpgradePurpose.StateTransition(var root) => new PurposeShape.StateTransition(root),
        _ => throw Shapes.Undeclared(purpose),
    };

    private static UpgradePurpose ToValue(PurposeShape shape) => shape switch
    {
        PurposeShape.ConsensusParameters(var witness, var checksum) => new UpgradePurpose.ConsensusParameters(witness, checksum),
        PurposeShape.StateTransition(var root) => new UpgradePurpose.StateTransition(root),
        _ => throw Shapes.Undeclared(shape),
    };

    private static OutputShape ToShape(Output output) => output switch
    {
        Output.Coin(var to, var amount, var asset) => new OutputShape.Coin(to, amount, asset),
        Output.Contract(var input, var balances, var state) => new OutputShape.Contract(input, balances, state),
        Output.Change(var to, var amount, var asset) => new OutputShape.Change(to, amount, asset),
        Output.Variable(var to, var amount, var asset) => new OutputShape.Variable(to, amount, asset),
        Output.ContractCreated(var contract, var state) => new OutputShape.ContractCreated(contract, state),
        _ => throw Shapes.Undeclared(output),
    };

    private static Output ToValue(OutputShape shape) => shape switch
    {
        OutputShape.Coin(var to, var amount, var asset) => new Output.Coin(to, amount, asset),
        OutputShape.Contract(var input, var balances, var state) => new Output.Contract(input, balances, state),
        OutputShape.Change(var to, var amount, var asset) => new Output.Change(to, amount, asset),
        OutputShape.Variable(var to, var amount, var asset) => new Output.Variable(to, amount, asset),
        OutputShape.ContractCreated(var contract, var state) => new Output.ContractCreated(contract, state),
        _ => throw Shapes.Undeclared(shape),
    };
}

/// <summary>What the conversions share.</summary>
internal static class Shapes
{
    public static ImmutableArray<T> OrEmpty<T>(this ImmutableArray<T> list) => list.IsDefault ? [] : list;

    public static ImmutableArray<TResult> Map<T, TResult>(this ImmutableArray<T> list, Func<T, TResult> convert) =>
        ImmutableArray.CreateRange(list.OrEmpty(), convert);

    public static EncodeException Undeclared<T>(T? value)
        where T : class => new($"{value?.GetType().Name ?? "Null"} is no declared variant of {typeof(T).Name}.");
}
