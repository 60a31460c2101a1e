using System.Collections.Immutable;

namespace FuelCodegen.Node;

/// <summary>
/// Holds a funded transaction against its order. A node may append the payer's coins, change, contracts, room for a script's payments and
/// a place for the signature, and may set the limits of gas, witnesses and fee. Anything else is refused.
/// </summary>
internal static class FundingCheck
{
    /// <exception cref="NodeException">The transaction is not one to sign.</exception>
    public static void Require(Order order, Transaction funded, ulong maxFee)
    {
        string? problem = funded is IChargeableTransaction parts && Body(funded) == Body(order.Draft)
            ? InPolicies(order.Parts.Policies, parts.Policies)
                ?? InInputs(order, parts)
                ?? InOutputs(order, parts)
                ?? InWitnesses(order, parts)
            : "changed the transaction's kind, script or data";
        if (problem is not null)
        {
            throw Refusal(problem);
        }

        if (((IPoliciesField)funded).Policies.MaxFee is var limit && limit > maxFee)
        {
            throw new NodeException(
                NodeErrorKind.FeeAboveCap,
                $"The node asks for a fee limit of {limit}, and NodeOptions.MaxFee is {maxFee}. Nothing was signed.");
        }
    }

    public static NodeException Refusal(string problem) =>
        new(NodeErrorKind.BadFunding, $"In funding, the node {problem}. Nothing was signed.");

    /// <summary>The transaction without the parts that funding may touch.</summary>
    private static Transaction Body(Transaction transaction) => transaction switch
    {
        Script script => Bare(script with { ScriptGasLimit = 0, ReceiptsRoot = default }),
        Create create => Bare(create),
        Upgrade upgrade => Bare(upgrade),
        Upload upload => Bare(upload),
        Blob blob => Bare(blob),
        _ => transaction,
    };

    private static T Bare<T>(T transaction)
        where T : IPoliciesField<T>, IInputsField<T>, IOutputsField<T>, IWitnessesField<T> =>
        transaction.WithPolicies(default).WithInputs([]).WithOutputs([]).WithWitnesses([]);

    private static string? InPolicies(Policies ours, Policies theirs) =>
        theirs.MaxFee is null ? "set no fee limit"
        : (theirs.Tip ?? 0) != (ours.Tip ?? 0) ? $"set the tip to {theirs.Tip ?? 0}"
        : (theirs.Maturity ?? 0, theirs.Expiration, theirs.Owner) != (ours.Maturity ?? 0, ours.Expiration, ours.Owner)
            ? "changed the maturity, the expiration or the owner"
        : null;

    private static string? InInputs(Order order, IChargeableTransaction funded) =>
        Added(order.Parts.Inputs, funded.Inputs) is not { } added ? "changed or removed an input"
        : added.All(input => input is Input.Contract) ? "added no coin"
        : added.Select(input => InAddedInput(order, funded, input)).FirstOrDefault(problem => problem is not null);

    private static string? InAddedInput(Order order, IChargeableTransaction funded, Input input) => input switch
    {
        Input.Coin coin => InSpending(order, funded, coin.Owner, coin.AssetId, order.Payer.Unlocks(coin.Predicate, coin.PredicateData)),
        Input.Message { Data.IsEmpty: false } => "added a message with data, which would be used up",
        Input.Message message =>
            InSpending(order, funded, message.Recipient, order.BaseAsset, order.Payer.Unlocks(message.Predicate, message.PredicateData)),
        _ => null,
    };

    private static string? InSpending(Order order, IChargeableTransaction funded, Address owner, AssetId asset, bool isUnlocked) =>
        owner != order.Payer.Address ? $"added an input of {owner}, who is not the payer"
        : !isUnlocked ? "added an input with another predicate, or other data for it"
        : !order.Needs(asset) ? $"added a coin of {asset:0x}, which is not needed"
        : !funded.Outputs.Any(output => output is Output.Change change && change.AssetId == asset)
            ? $"added no change for {asset:0x}, so the rest of it would be lost"
        : null;

    private static string? InOutputs(Order order, IChargeableTransaction funded) =>
        Added(order.Parts.Outputs, funded.Outputs) is not { } added
            ? "changed or removed a payment or another output"
            : added.Select(output => InAddedOutput(order, output)).FirstOrDefault(problem => problem is not null);

    private static string? InAddedOutput(Order order, Output output) => output switch
    {
        Output.Contract or Output.Variable => null,
        Output.Change change =>
            change.To == order.ChangeOwner(change.AssetId) ? null : $"sends the change of {change.AssetId:0x} to {change.To}",
        Output.Coin coin => $"added a payment of {coin.Amount} to {coin.To}",
        _ => $"added a {output.GetType().Name} output",
    };

    private static string? InWitnesses(Order order, IChargeableTransaction funded)
    {
        var ours = order.Parts.Witnesses.AsSpan();
        int first = ours.Length;
        var signatures = funded.Inputs.Where(input => input is IPredicateField { Predicate.IsEmpty: true }).Cast<IWitnessIndexField>();
        return !funded.Witnesses.AsSpan().StartsWith(ours) ? "changed or removed a witness"
            : signatures.Any(input => input.WitnessIndex < first || input.WitnessIndex >= funded.Witnesses.Length)
                ? "left no witness for the signature"
            : null;
    }

    /// <summary>
    /// What follows our parts, or null if they are not all there, in their order. Fields that the id leaves out may differ.
    /// </summary>
    private static ImmutableArray<T>? Added<T>(ImmutableArray<T> ours, ImmutableArray<T> theirs)
        where T : ICanonical<T>
    {
        int count = ours.AsSpan().Length;
        return theirs.Length >= count
            && Enumerable.Range(0, count).All(i => Canonical.HashForSigning(ours[i]) == Canonical.HashForSigning(theirs[i]))
            ? theirs[count..]
            : null;
    }
}
