using FuelCodegen.Fuzz.Specimens;
using FuelCodegen.Transactions;
using FuelCodegen.Views;

namespace FuelCodegen.Fuzz;

/// <summary>Reads and writes through views. They may miss a fault that they do not look at, but throw nothing except what decoding does.</summary>
internal static class ViewTarget
{
    public static Target Views => new("views", () => [.. DecoderTargets.CanonicalSeeds(), .. DecoderTargets.PackedSeeds()], input =>
    {
        Check<Transaction>(input, bytes => Visit(new Transaction.MutableView(bytes)));
        Check<Mixed>(input, bytes => Visit(new Mixed.MutableView(bytes)));

        Packed.TryDecode<Order>(input, out _, out var error);
        Agrees(error, () => Visit(new Order.PackedView(input)));
    });

    public static void Check<T>(byte[] input, Action<byte[]> visit)
        where T : ICanonical<T>
    {
        Canonical.TryDecode<T>(input, out _, out _, out var error);
        byte[] copy = [.. input];
        Agrees(error, () => visit(copy));
        Target.Require(error is not null || copy.SequenceEqual(input), "writing back what was read changes nothing");

        var walk = Canonical.WalkBytes<T>(input);
        Target.Require(walk.Error is not null || walk.Fields.Sum(field => field.Length) == input.Length, "the layout walk covers every byte");
    }

    private static void Agrees(DecodeException? expected, Action visit)
    {
        try
        {
            visit();
        }
        catch (DecodeException error)
        {
            Target.Require(error.Message == expected?.Message, "a view throws what decoding does");
        }
    }

    private static void Visit(Transaction.MutableView view)
    {
        if (view.TryAsScript(out var script))
        {
            script.Code = script.Code;
            Visit(script.Policies, script.Inputs, script.Outputs, script.Witnesses);
        }
        else if (view.TryAsUpgrade(out var upgrade))
        {
            upgrade.Purpose.Validate();
            Visit(upgrade.Policies, upgrade.Inputs, upgrade.Outputs, upgrade.Witnesses);
        }
        else if (view.TryAsUpload(out var upload) && upload.ProofSet is { Count: > 0 } proof)
        {
            proof[^1] = proof[^1];
        }

        view.ToValue();
    }

    private static void Visit(Policies policies, ListView<Input.MutableView> inputs, ListView<Output.MutableView> outputs, ListView<Witness.MutableView> witnesses)
    {
        Canonical.Encode(policies);
        foreach (var input in inputs)
        {
            if (input.TryAsCoin(out var coin))
            {
                (coin.WitnessIndex, coin.UtxoId) = (coin.WitnessIndex, coin.UtxoId);
            }
            else if (input.TryAsMessage(out var message))
            {
                message.PredicateData = message.PredicateData;
            }
        }

        if (outputs.Count > 0)
        {
            outputs[^1].Validate();
        }

        foreach (var witness in witnesses)
        {
            witness.Data = witness.Data;
        }
    }

    private static void Visit(Mixed.MutableView view)
    {
        view.Tail = view.Tail;
        view.Three = view.Three;
        (view.Flag, view.Small, view.Wide, view.Level, _) = (view.Flag, view.Small, view.Wide, view.Level, view.Maybe);
        foreach (var note in view.Notes)
        {
            Target.Require(!note.HasValue || System.Text.Unicode.Utf8.IsValid(note.Value), "a string is valid UTF-8");
        }

        foreach (var child in view.Tree.Children)
        {
            child.Validate();
        }

        Visit(view.Term);
        Visit(view.Two[1]);
    }

    private static void Visit(Term.MutableView term)
    {
        if (term.TryAsWord(out var word))
        {
            word.Mark = word.Mark;
        }
        else if (term.TryAsPair(out var pair))
        {
            Visit(pair.Right.HasValue ? pair.Right.Value : pair.Left);
        }
    }

    private static void Visit(Order.PackedView view)
    {
        var (fee, level, total, mark) = (view.Fee, view.Level, view.Total, view.Marks[1]);
        var order = view.ToValue();
        Target.Require((fee, level, total, mark) == (order.Fee, order.Level, order.Total, order.Marks[1]), "a getter equals the record's member");
    }
}
