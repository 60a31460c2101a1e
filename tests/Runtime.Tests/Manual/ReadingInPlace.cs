using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests.Manual;

// The examples of docs/offsets-traits-views.md.
public class ReadingInPlace
{
    private static readonly Script Sample = new(1, default, default, default, default, [], [new Output.Coin(default, 3, default), new Output.Change(default, 4, default)], []);

    private static T WithMaxFee<T>(T transaction, ulong fee)
        where T : IChargeableTransaction, IPoliciesField<T> =>
        transaction.WithPolicies(transaction.Policies with { MaxFee = fee });

    [Fact]
    public void Traits_make_one_function_for_many_types() => Assert.Equal(7UL, WithMaxFee(Sample, 7).Policies.MaxFee);

    [Fact]
    public void Views_read_and_write_in_place()
    {
        byte[] bytes = Canonical.Encode(Sample);

        ulong paid = 0;
        foreach (var output in new Script.View(bytes).Outputs)
        {
            if (output.TryAsCoin(out var coin))
            {
                paid += coin.Amount;
            }
        }

        var script = new Script.MutableView(bytes);
        script.ScriptGasLimit = 20_000;
        script.Outputs[1].AsChange().Amount = 99;

        Assert.Equal(3UL, paid);
        Assert.Equal(Sample with { ScriptGasLimit = 20_000, Outputs = [Sample.Outputs[0], new Output.Change(default, 99, default)] }, script.ToValue());
    }
}
