using System.Collections.Immutable;
using System.Text;
using FuelCodegen.Transactions;
using FuelCodegen.Views;

namespace FuelCodegen.Runtime.Tests;

/// <summary>Builds records again from nothing but the getters of their views.</summary>
internal static class ViewReader
{
    public static Odd Read(Odd.View view) => new(
        view.Flag,
        Text(view.Text),
        view.Maybe,
        view.Level,
        view.Optional.HasValue ? Read(view.Optional.Value) : null,
        [.. All(view.Rows, row => All(row, cell => cell).ToArray())],
        Read(view.Shape),
        view.Wide,
        [.. All(view.Pair, Read)],
        view.Three.ToArray(),
        new(Read(view.Boxed.Item.As<Leaf.View>()), view.Boxed.Count),
        All(view.Notes, note => note.HasValue ? Text(note.Value) : null),
        view.Point,
        view.Access,
        [.. All(view.Ends, end => end)],
        view.Tail.ToArray());

    public static Transaction Read(Transaction.View view) =>
        view.TryAsScript(out var s) ? new Script(s.ScriptGasLimit, s.ReceiptsRoot, s.Code.ToArray(), s.ScriptData.ToArray(), s.Policies, All(s.Inputs, Read), All(s.Outputs, Read), All(s.Witnesses, Read))
        : view.TryAsCreate(out var c) ? new Create(c.BytecodeWitnessIndex, c.Salt, All(c.StorageSlots, slot => slot), c.Policies, All(c.Inputs, Read), All(c.Outputs, Read), All(c.Witnesses, Read))
        : view.TryAsMint(out var m) ? new Mint(m.TxPointer, m.InputContract, m.OutputContract, m.MintAmount, m.MintAssetId, m.GasPrice)
        : view.TryAsUpgrade(out var g) ? new Upgrade(Read(g.Purpose), g.Policies, All(g.Inputs, Read), All(g.Outputs, Read), All(g.Witnesses, Read))
        : view.TryAsUpload(out var u) ? new Upload(u.Root, u.WitnessIndex, u.SubsectionIndex, u.SubsectionsNumber, All(u.ProofSet, hash => hash), u.Policies, All(u.Inputs, Read), All(u.Outputs, Read), All(u.Witnesses, Read))
        : Read(view.AsBlob());

    private static Blob Read(Blob.View b) => new(b.Id, b.WitnessIndex, b.Policies, All(b.Inputs, Read), All(b.Outputs, Read), All(b.Witnesses, Read));

    private static UpgradePurpose Read(UpgradePurpose.View view) => view.TryAsConsensusParameters(out var parameters)
        ? new UpgradePurpose.ConsensusParameters(parameters.WitnessIndex, parameters.Checksum)
        : new UpgradePurpose.StateTransition(view.AsStateTransition().BytecodeRoot);

    private static Input Read(Input.View view) =>
        view.TryAsCoin(out var c) ? new Input.Coin(c.UtxoId, c.Owner, c.Amount, c.AssetId, c.TxPointer, c.WitnessIndex, c.PredicateGasUsed, c.Predicate.ToArray(), c.PredicateData.ToArray())
        : view.TryAsMessage(out var m) ? new Input.Message(m.Sender, m.Recipient, m.Amount, m.Nonce, m.WitnessIndex, m.PredicateGasUsed, m.Data.ToArray(), m.Predicate.ToArray(), m.PredicateData.ToArray())
        : new Input.Contract(view.AsContract().UtxoId, view.AsContract().BalanceRoot, view.AsContract().StateRoot, view.AsContract().TxPointer, view.AsContract().ContractId);

    private static Output Read(Output.View view) =>
        view.TryAsCoin(out var coin) ? new Output.Coin(coin.To, coin.Amount, coin.AssetId)
        : view.TryAsContract(out var contract) ? new Output.Contract(contract.InputIndex, contract.BalanceRoot, contract.StateRoot)
        : view.TryAsChange(out var change) ? new Output.Change(change.To, change.Amount, change.AssetId)
        : view.TryAsVariable(out var variable) ? new Output.Variable(variable.To, variable.Amount, variable.AssetId)
        : new Output.ContractCreated(view.AsContractCreated().ContractId, view.AsContractCreated().StateRoot);

    private static Witness Read(Witness.View view) => new(view.Data.ToArray());

    private static Leaf Read(Leaf.View view) => new(Text(view.Name), view.Weight, view.Blob.ToArray());

    private static Shape Read(Shape.View view) =>
        view.TryAsSpot(out var spot) ? new Shape.Spot(spot.At, spot.Weight)
        : view.TryAsGroup(out var group) ? new Shape.Group(Read(group.Title), All(group.Parts, Read))
        : view.AsEmpty().ToValue();

    private static string Text(ReadOnlySpan<byte> utf8) => Encoding.UTF8.GetString(utf8);

    /// <summary>Reads each element twice: by enumerating and by index.</summary>
    private static ImmutableArray<T> All<TItem, T>(ListView<TItem> list, Func<TItem, T> read)
        where TItem : allows ref struct
    {
        var all = ImmutableArray.CreateBuilder<T>();
        foreach (var item in list)
        {
            all.Add(read(item));
            Assert.Equal(all[^1], read(list[all.Count - 1]));
        }

        Assert.Equal(list.Count, all.Count);
        return all.ToImmutable();
    }
}
