using CsCheck;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests;

public class ViewTests
{
    private static readonly Script Spend = new(
        1, default, default, default, default, [Input.PredicateCoin(default, default, 5, default, new byte[] { 1 })], [new Output.Coin(default, 5, default)], [new Witness(new byte[3])]);

    [Fact]
    public void Each_getter_equals_the_records() => Gen.Select(Gens.Transaction, Gens.Odd).Holds(values =>
    {
        var (transaction, odd) = values;
        Assert.Equal(transaction, ViewReader.Read(new Transaction.View(Canonical.Encode(transaction))));
        Assert.Equal(transaction, new Transaction.View(Canonical.Encode(transaction)).ToValue());
        Assert.Equal(odd, ViewReader.Read(new Odd.View(Canonical.Encode(odd))));
        Assert.Equal(odd.Shape, new Odd.View(Canonical.Encode(odd)).Shape.ToValue());
    });

    [Fact]
    public void On_bad_bytes_a_view_throws_the_error_that_decoding_does()
    {
        Agrees(Gens.Transaction, bytes => ViewReader.Read(new Transaction.View(bytes)));
        Agrees(Gens.Odd, bytes => ViewReader.Read(new Odd.View(bytes)));

        static void Agrees<T>(Gen<T> values, Func<byte[], T> read)
            where T : ICanonical<T> => Gens.Damaged(values.Select(value => Canonical.Encode(value))).Holds(
            bytes =>
            {
                Canonical.TryDecode<T>(bytes, out _, out _, out var expected);
                var thrown = Record.Exception(() => read(bytes));

                // Getters check no invariant, since that takes several members.
                if (thrown is not null || expected?.Kind != DecodeErrorKind.InvalidValue)
                {
                    Assert.Equal((expected?.GetType(), expected?.Message), (thrown?.GetType(), thrown?.Message));
                }
            },
            cases: 1500);
    }

    [Fact]
    public void In_place_writes_to_a_transaction_equal_encoding_the_changed_record() => Gen.Select(Gens.Script, Gen.ULong, Gens.Hash).Holds(values =>
    {
        var (script, amount, root) = values;
        byte[] bytes = Canonical.Encode(script);
        var view = new Script.MutableView(bytes) { ScriptGasLimit = amount, ReceiptsRoot = root };
        foreach (var input in view.Inputs)
        {
            if (input.TryAsCoin(out var coin))
            {
                coin.TxPointer = new TxPointer(1, 2);
            }
        }

        for (int i = 0; i < view.Outputs.Count; i++)
        {
            if (view.Outputs[i].IsChange)
            {
                view.Outputs[i].AsChange().Amount = amount;
            }
        }

        Assert.Equal(
            Canonical.Encode(script with
            {
                ScriptGasLimit = amount,
                ReceiptsRoot = root,
                Inputs = [.. script.Inputs.Select(input => input is Input.Coin coin ? coin.WithTxPointer(new(1, 2)) : input)],
                Outputs = [.. script.Outputs.Select(output => output is Output.Change change ? change.WithAmount(amount) : output)],
            }),
            bytes);
    });

    [Fact]
    public void In_place_writes_to_an_odd_type_equal_encoding_the_changed_record() => Gen.Select(Gens.Odd, Gens.Odd).Holds(values =>
    {
        var (odd, other) = values;
        byte[] bytes = Canonical.Encode(odd);
        byte[] tail = [.. odd.Tail.ToArray().Select(b => (byte)~b)];
        var view = new Odd.MutableView(bytes) { Flag = other.Flag, Level = other.Level, Wide = other.Wide, Three = other.Three, Point = other.Point, Access = other.Access, Tail = tail };
        var ends = view.Ends;
        ends[1] = other.Ends[1];
        var second = view.Pair[1];
        second.Weight = 7;
        view.Boxed.Item.As<Leaf.MutableView>().Weight = 8;

        Assert.Equal(
            Canonical.Encode(odd with
            {
                Flag = other.Flag,
                Level = other.Level,
                Wide = other.Wide,
                Three = other.Three,
                Point = other.Point,
                Access = other.Access,
                Tail = tail,
                Ends = [odd.Ends[0], other.Ends[1]],
                Pair = [odd.Pair[0], odd.Pair[1].WithWeight(7)],
                Boxed = odd.Boxed with { Item = odd.Boxed.Item.WithWeight(8) },
            }),
            bytes);
    });

    [Fact]
    public void A_write_that_would_not_be_canonical_throws_and_changes_nothing()
    {
        byte[] bytes = Canonical.Encode(Spend);
        Assert.Contains("WitnessIndex", Assert.Throws<EncodeException>(() => new Script.MutableView(bytes).Inputs[0].AsCoin().WitnessIndex = 1).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() =>
        {
            var witness = new Script.MutableView(bytes).Witnesses[0];
            witness.Data = new byte[4];
        });
        Assert.Equal(Canonical.Encode(Spend), bytes);

        var odd = Gens.Odd.Single();
        byte[] oddBytes = Canonical.Encode(odd);
        Assert.Throws<EncodeException>(() => new Odd.MutableView(oddBytes).Level = (Level)3);
        Assert.Throws<InvalidOperationException>(() => new Odd.View(oddBytes).Boxed.Item.As<Leaf.MutableView>().Weight = 1);
        Assert.Equal(Canonical.Encode(odd), oddBytes);
    }

    [Fact]
    public void A_view_checks_what_it_reads_and_Validate_checks_the_rest()
    {
        byte[] bytes = Canonical.Encode(Spend);
        bytes[^1] = 1;

        Assert.Equal(5UL, new Script.View(bytes).Outputs[0].AsCoin().Amount);
        Assert.Equal("Witnesses[0].Data", Assert.Throws<DecodeException>(() => new Script.View(bytes).Validate()).Path);
        Assert.Equal(DecodeErrorKind.UnknownTag, Assert.Throws<DecodeException>(() => new Create.View(bytes).Salt).Kind);
        Assert.Throws<InvalidCastException>(() => new Transaction.View(bytes).AsMint().GasPrice);
        Assert.Throws<ArgumentOutOfRangeException>(() => new Script.View(bytes).Outputs[1].Tag);
    }

    [Fact]
    public void Views_validation_encoding_and_ids_allocate_nothing()
    {
        byte[] bytes = Canonical.Encode(Spend);
        Assert.Equal(0, Allocations.Of(() =>
        {
            Canonical.Validate<Transaction>(bytes);
            Canonical.Encode<Transaction>(Spend, bytes);
            Spend.ComputeId(1);
            var view = new Script.MutableView(bytes);
            view.Inputs[0].AsCoin().Amount = view.Outputs[0].AsCoin().Amount + (ulong)view.Witnesses[0].Data.Length;
        }));
    }
}
