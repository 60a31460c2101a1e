using System.Reflection;

namespace FuelCodegen.Transactions.Tests;

public class CheckingTests
{
    [Fact]
    public void Neither_stage_can_be_constructed_or_changed() => Assert.All([typeof(Checked<Script>), typeof(FullyChecked<Script>), typeof(CheckResult<Script>)], type =>
    {
        Assert.True(type is { IsClass: true, IsSealed: true });
        Assert.Empty(type.GetConstructors());
        Assert.DoesNotContain(type.GetProperties(BindingFlags.Public | BindingFlags.Instance), property => property.CanWrite);
    });

    [Fact]
    public void A_failure_has_the_nodes_name_the_index_and_a_sentence()
    {
        var result = (Transfer with { Witnesses = [] }).Check(0);

        Assert.Equal("InputWitnessIndexBounds (index 0) - Input 0 names witness 0, which is missing.", result.ToString());
        Assert.Same(result.Error, Assert.Throws<ValidityException>(result.OrThrow).Error);
    }

    [Fact]
    public void Of_several_broken_rules_the_first_in_a_nodes_order_is_given()
    {
        var script = Transfer with { Policies = new() { Maturity = 5, Expiration = 1 }, Inputs = [Transfer.Inputs[0], Transfer.Inputs[0]], Witnesses = [] };

        AssertFails(TransactionSizeLimitExceeded, null, script.Check(3, Mainnet with { MaxSize = 8 }));
        AssertFails(TransactionMaxFeeNotSet, null, script.Check(3));
        script = script with { Policies = script.Policies with { MaxFee = 0 } };
        AssertFails(TransactionMaturity, null, script.Check(3));
        AssertFails(TransactionExpiration, null, script.Check(5));
        AssertFails(DuplicateInputUtxoId, null, (script with { Policies = Transfer.Policies }).Check(5));
    }

    [Fact]
    public void What_has_no_encoding_fails_as_a_value()
    {
        var coin = (Input.Coin)Transfer.Inputs[0];

        AssertFails(InputPredicateEmpty, 0, (Transfer with { Inputs = [coin with { PredicateData = new byte[1] }] }).Check(0));
        AssertFails(InputPredicateWitnessIndex, 0, (Transfer with { Inputs = [coin with { Predicate = new byte[4], WitnessIndex = 1 }] }).Check(0));
        AssertFails(TransactionSizeLimitExceeded, null, (Transfer with { Witnesses = [.. Enumerable.Repeat(new Witness(new byte[1 << 20]), 101)] }).Check(0));
    }

    [Fact]
    public void A_signature_holds_only_for_its_owner_transaction_and_chain()
    {
        Script[] forged =
        [
            Transfer with { ScriptGasLimit = 1 },
            Transfer.Sign(0, Alice),
            Transfer with { Witnesses = [new(Bob.Sign(Transfer.ComputeId(Mainnet.ChainId)).ToArray())] },
            Transfer with { Witnesses = [new(new byte[64])] },
            Transfer with { Witnesses = [new(Filled<Signature>(0xff).ToArray())] },
            Transfer with { Witnesses = [new(Transfer.Witnesses[0].Data[..63])] },
        ];

        Assert.True(Transfer.Check(0).OrThrow().CheckSignatures().IsValid);
        Assert.All(forged, script => AssertFails(InputInvalidSignature, 0, script.Check(0).OrThrow().CheckSignatures()));
    }

    [Fact]
    public void One_owners_signature_does_not_spend_anothers_coin()
    {
        var theft = Transfer with { Inputs = Transfer.Inputs.Add(Input.SignedCoin(Utxo(1), Bob.Address, 1, Base, witnessIndex: 0)) };
        theft = theft with { Witnesses = [new(Alice.Sign(theft.ComputeId(Mainnet.ChainId)).ToArray())] };

        AssertFails(InputInvalidSignature, 1, theft.Check(0).OrThrow().CheckSignatures());
    }

    [Fact]
    public void A_predicate_must_own_its_input() => AssertFails(InputPredicateOwner, 1, Funded(TransactionBuilder.ForScript())
        .AddInput(Input.PredicateMessage(default, Bob.Address, 1, default, new byte[4])).Sign(Mainnet.ChainId, Alice).Check(0).OrThrow().CheckSignatures());

    [Fact]
    public void What_is_left_over_is_counted_asset_by_asset()
    {
        var balances = BalancesOf(builder => builder
            .AddMessage(default, Alice.Address, 50, Filled<Nonce>(1)).AddMessage(default, Alice.Address, 7, Filled<Nonce>(2), data: [1])
            .AddCoin(Utxo(1), Alice.Address, 30, Token).AddPayment(Bob.Address, 950, Base).AddPayment(Bob.Address, 20, Token)).OrThrow();

        Assert.Equal(new Dictionary<AssetId, ulong> { [Base] = 0, [Token] = 10 }, balances.Free);
        Assert.Equal(7ul, balances.Retryable);
    }

    [Fact]
    public void Inputs_must_cover_the_fee_limit_and_the_outputs_without_overflow()
    {
        AssertFails(InsufficientFeeAmount, null, BalancesOf(builder => builder.WithMaxFee(1001)));
        AssertFails(InsufficientFeeAmount, null, BalancesOf(builder => builder.WithMaxFee(1001).AddMessage(default, Alice.Address, 5000, default, data: [1])));
        AssertFails(InsufficientInputAmount, null, BalancesOf(builder => builder.AddPayment(Bob.Address, 901, Base)));
        AssertFails(InsufficientInputAmount, null, BalancesOf(builder => builder.AddCoin(Utxo(1), Alice.Address, 1, Token).AddPayment(Bob.Address, 2, Token)));
        AssertFails(InsufficientInputAmount, null, BalancesOf(builder => builder.AddPayment(Bob.Address, 2, Base).AddPayment(Bob.Address, ulong.MaxValue, Base)));
        AssertFails(BalanceOverflow, null, BalancesOf(builder => builder.AddCoin(Utxo(1), Alice.Address, ulong.MaxValue - 999, Base)));
        Assert.True(BalancesOf(builder => builder.AddCoin(Utxo(1), Alice.Address, ulong.MaxValue - 1000, Base)).IsValid);
    }

    [Fact]
    public void Messages_with_data_must_fit_64_bits_with_what_the_fee_limit_and_the_outputs_leave_of_the_base_asset()
    {
        // The fee limit leaves 900.
        Assert.Equal(ulong.MaxValue - 900, BalancesOf(builder => WithData(builder, ulong.MaxValue - 900)).Value?.Retryable);
        AssertFails(BalanceOverflow, null, BalancesOf(builder => WithData(builder, ulong.MaxValue - 899)));
        Assert.True(BalancesOf(builder => WithData(builder, ulong.MaxValue).AddPayment(Bob.Address, 900, Base)).IsValid);
        AssertFails(BalanceOverflow, null, BalancesOf(builder => WithData(builder, ulong.MaxValue).AddPayment(Bob.Address, 899, Base)));
        AssertFails(
            InsufficientInputAmount, null, BalancesOf(builder => WithData(builder, ulong.MaxValue).AddPayment(Bob.Address, 901, Base)));
        Assert.True(
            BalancesOf(builder => WithData(builder, ulong.MaxValue - 900).AddCoin(Utxo(1), Alice.Address, ulong.MaxValue, Token)).IsValid);

        static TransactionBuilder<Script> WithData(TransactionBuilder<Script> builder, ulong amount) =>
            builder.AddMessage(default, Alice.Address, amount, default, data: [1]);
    }

    [Fact]
    public void A_fee_above_64_bits_is_an_overflow_and_any_other_above_the_limit_is_insufficient()
    {
        var tipped = (Transfer with { Policies = new() { MaxFee = 100, Tip = ulong.MaxValue } }).Check(0).OrThrow();

        AssertFails(InsufficientMaxFee, null, tipped.CheckFee(gasPrice: 0));
        AssertFails(BalanceOverflow, null, tipped.CheckFee(gasPrice: 1));
    }

    [Fact]
    public void The_refund_is_the_fee_limit_less_the_fee_rounded_up()
    {
        // 512 bytes, the VM's start, the hash of those bytes, one signature.
        const ulong MinGas = 512 + (4846 + (512 / 39)) + (36 + (512 / 3)) + 2381;
        var script = Transfer with { Policies = new() { MaxFee = 100, Tip = 4 } };

        Assert.Equal(new GasRange(MinGas, MinGas), script.ComputeGas(Mainnet));
        Assert.Equal(86ul, script.ComputeRefund(Mainnet, gasPrice: 1150, gasUsed: 10_000 - MinGas));
        Assert.Equal(85ul, script.ComputeRefund(Mainnet, gasPrice: 1150, gasUsed: 10_001 - MinGas));
        Assert.Null(script.ComputeRefund(Mainnet, gasPrice: 1150, gasUsed: ulong.MaxValue));
    }

    [Fact]
    public void A_type_of_the_users_with_the_same_traits_has_no_fees() =>
        Assert.Equal("transaction", Assert.Throws<ArgumentException>(() => DispatchProxy.Create<IChargeableTransaction, Stranger>().ComputeGas(Mainnet)).ParamName);

    private static CheckResult<Balances> BalancesOf(Func<TransactionBuilder<Script>, TransactionBuilder<Script>> add) =>
        add(Funded(TransactionBuilder.ForScript())).Build().Check(0).OrThrow().CheckBalances();

    public class Stranger : DispatchProxy
    {
        protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) => throw new NotSupportedException();
    }
}
