namespace FuelCodegen.Node.Tests;

/// <summary>Never sign what the node made up.</summary>
public class FundingTests : NodeTest
{
    private static readonly byte[] Code = [0x24, 4, 0, 0];

    private static readonly Dictionary<string, (Func<Script, Transaction> Tell, string Message)> Lies = new()
    {
        ["script"] = (tx => tx with { Code = new byte[] { 0x24, 0, 0, 0 } }, "script or data"),
        ["data"] = (tx => tx with { ScriptData = new byte[] { 9 } }, "script or data"),
        ["kind"] = (tx => new Blob(default, 0, tx.Policies, tx.Inputs, tx.Outputs, tx.Witnesses), "kind"),
        ["mint"] = (_ => new Mint(default, default, default, 0, default, 0), "kind"),
        ["recipient"] = (tx => Each<Output.Coin>(tx, coin => coin with { To = Thief }), "changed or removed a payment"),
        ["amount"] = (tx => Each<Output.Coin>(tx, coin => coin with { Amount = 6 }), "changed or removed a payment"),
        ["asset"] = (tx => Each<Output.Coin>(tx, coin => coin with { AssetId = Base }), "changed or removed a payment"),
        ["no payment"] =
            (tx => tx with { Outputs = tx.Outputs.RemoveAll(output => output is Output.Coin) }, "changed or removed a payment"),
        ["payment twice"] =
            (tx => tx with { Outputs = tx.Outputs.Add(tx.Outputs.OfType<Output.Coin>().Single()) }, "added a payment of 5"),
        ["extra payment"] = (tx => tx with { Outputs = tx.Outputs.Add(new Output.Coin(Thief, 1, Base)) }, "added a payment of 1"),
        ["odd output"] = (tx => tx with { Outputs = tx.Outputs.Add(new Output.ContractCreated(default, default)) }, "ContractCreated"),
        ["change elsewhere"] =
            (tx => Each<Output.Change>(tx, change => change.AssetId == Token ? change with { To = Thief } : change), "sends the change"),
        ["no change"] = (tx =>
            tx with { Outputs = tx.Outputs.RemoveAll(output => output is Output.Change { AssetId: var id } && id == Base) }, "no change"),
        ["tip"] = (tx => tx with { Policies = tx.Policies with { Tip = 9 } }, "set the tip to 9"),
        ["maturity"] = (tx => tx with { Policies = tx.Policies with { Maturity = 900 } }, "maturity"),
        ["expiration"] = (tx => tx with { Policies = tx.Policies with { Expiration = null } }, "expiration"),
        ["owner"] = (tx => tx with { Policies = tx.Policies with { Owner = 1 } }, "owner"),
        ["no fee limit"] = (tx => tx with { Policies = tx.Policies with { MaxFee = null } }, "no fee limit"),
        ["contract"] = (tx => tx with { Inputs = tx.Inputs.SetItem(0, (Input.Contract)tx.Inputs[0] with { ContractId = default }) },
            "changed or removed an input"),
        ["no coins"] = (tx => tx with { Inputs = tx.Inputs[..1] }, "added no coin"),
        ["needless coin"] = (tx => Adding(tx, Last(tx) with { AssetId = default }), "not needed"),
        ["stranger's coin"] = (tx => Adding(tx, Last(tx) with { Owner = Thief }), "not the payer"),
        ["predicate"] = (tx => Adding(tx, Last(tx) with { Predicate = Code, WitnessIndex = 0 }), "another predicate"),
        ["data message"] = (tx => Adding(tx, Input.SignedMessage(Thief, Last(tx).Owner, 1, default, 1, Code)), "message with data"),
        ["witness"] = (tx => tx with { Witnesses = tx.Witnesses.SetItem(0, default) }, "changed or removed a witness"),
        ["signature over our witness"] = (tx => Adding(tx, Last(tx) with { WitnessIndex = 0 }), "no witness for the signature"),
        ["no place for the signature"] = (tx => tx with { Witnesses = tx.Witnesses[..1] }, "no witness for the signature"),
    };

    public FundingTests()
    {
        Chain.Give(Address, Plenty);
        Chain.Give(Address, 50, Token);
    }

    private static Script Draft => TransactionBuilder.ForScript(Code, [7])
        .AddContract(ContractId.Parse(new string('c', 64))).AddPayment(Bob, 5, Token).AddWitness([1, 2], out _)
        .WithExpiration(1000).WithMaxFee(0).Build();

    [Fact]
    public async Task A_transfer_pays_the_recipient_and_the_fee_and_returns_the_rest()
    {
        var first = await Node.TransferAsync(Alice, Bob, 250_000);
        var second = await Node.TransferAsync(Alice, Bob, 20, Token);

        Assert.Equal((250_000ul, 20ul), (Chain.BalanceOf(Bob), Chain.BalanceOf(Bob, Token)));
        Assert.Equal((750_000 - first.TotalFee - second.TotalFee, 30ul), (Chain.BalanceOf(Address), Chain.BalanceOf(Address, Token)));
        Assert.NotEqual(0ul, first.TotalFee);
    }

    [Fact]
    public async Task A_predicate_pays_with_its_own_data()
    {
        var vault = new PredicateAccount(Code, [4, 2]);
        Chain.Give(vault.Address, Plenty);
        await Node.TransferAsync(vault, Bob, 5);
        Assert.Equal(5ul, Chain.BalanceOf(Bob));

        Lie(tx => tx with { Inputs = [Last(tx) with { PredicateData = new byte[] { 6 } }] });
        await FailsAsync(NodeErrorKind.BadFunding, Node.TransferAsync(vault, Bob, 5));
    }

    [Fact]
    public async Task Any_kind_of_transaction_can_be_sent_and_keeps_its_own_change()
    {
        await Node.SendAsync(TransactionBuilder.ForCreate(Code).WithTip(3).WithMaxFee(0).Build(), Alice);
        await Node.SendAsync(TransactionBuilder.ForBlob(Code).AddChange(Bob, Base).WithMaxFee(0).Build(), Alice);

        Assert.Equal(0ul, Chain.BalanceOf(Address));
        Assert.InRange(Chain.BalanceOf(Bob), Plenty - 1000, Plenty - 1);
    }

    [Fact]
    public async Task Every_lie_is_refused_before_signing()
    {
        foreach (var (name, (tell, message)) in Lies)
        {
            Lie(tell);
            var error = await Record.ExceptionAsync(() => Node.SendAsync(Draft, Alice));

            Assert.True(error is NodeException { Kind: NodeErrorKind.BadFunding } && error.Message.Contains(message), $"{name}: {error}");
        }

        Assert.Equal((0, 0), (Signatures, Server.RequestsFor(Submit).Count));

        Lie(tx => tx);
        await Node.SendAsync(Draft, Alice);
        Assert.Equal(5ul, Chain.BalanceOf(Bob, Token));
    }

    [Fact]
    public async Task A_message_with_no_data_is_as_good_as_a_coin()
    {
        Lie(tx => Adding(tx, Input.SignedMessage(Thief, Address, 1, default, 0)) with { Policies = new() { MaxFee = 1000 } });

        await Node.TransferAsync(Alice, Bob, 5);

        Assert.Equal(5ul, Chain.BalanceOf(Bob));
    }

    [Fact]
    public async Task A_fee_limit_is_signed_up_to_the_cap_and_no_further()
    {
        Lie(tx => tx with { Policies = tx.Policies with { MaxFee = 501 } });

        await FailsAsync(NodeErrorKind.FeeAboveCap, Server.Connect(Quick with { MaxFee = 500 }).TransferAsync(Alice, Bob, 5));
        Assert.Equal(0, Signatures);
        await Server.Connect(Quick with { MaxFee = 501 }).TransferAsync(Alice, Bob, 5);
    }

    [Fact]
    public async Task Another_chain_or_base_asset_is_refused_until_it_is_the_expected_one()
    {
        foreach (var other in new[] { Chain.Parameters with { BaseAssetId = Token }, Chain.Parameters with { ChainId = 0 } })
        {
            Chain.Parameters = other;
            await FailsAsync(NodeErrorKind.WrongChain, Server.Connect().TransferAsync(Alice, Bob, 5));
            await FailsAsync(NodeErrorKind.WrongChain, Server.Connect().SubmitAsync(Draft));
        }

        Assert.Equal(0, Signatures);
        await Server.Connect(Quick with { Chain = Chain.Parameters }).TransferAsync(Alice, Bob, 5);
    }

    [Fact]
    public async Task A_script_gets_a_margin_of_gas_but_no_more_than_a_transaction_may_use()
    {
        Queue<ulong> used = new([1000, 1000, 90_000, 29_950_000, 29_950_000, 29_950_000]);
        Chain.Vm = _ => [new Receipt.ScriptResult(new ScriptExecutionResult.Success(), used.Dequeue())];

        Assert.Equal(90_000ul, ((Receipt.ScriptResult)(await Node.SendAsync(Draft, Alice)).Receipts[^1]).GasUsed);
        Assert.Null((await Node.SendAsync(Draft, Alice)).FailureReason);
    }

    [Fact]
    public async Task A_script_that_fails_its_dry_run_is_not_signed()
    {
        Chain.Vm = _ => [new Receipt.Revert(default, 7, 0, 0), new Receipt.ScriptResult(new ScriptExecutionResult.Revert(), 9)];

        var error = await Assert.ThrowsAsync<TransactionFailedException>(() => Node.SendAsync(Draft, Alice));

        Assert.Equal(("Revert(7)", null, 0), (error.NodeMessage, error.Result.BlockHeight, Signatures));
    }

    [Fact]
    public async Task Orders_that_cannot_be_met_are_explained()
    {
        var funded = TransactionBuilder.ForScript().AddCoin(default, Address, 1, Base).WithMaxFee(0).Build();
        var overflowing = TransactionBuilder.ForScript().AddPayment(Bob, ulong.MaxValue, Base).AddPayment(Bob, 1, Base).WithMaxFee(0)
            .Build();

        await FailsAsync(NodeErrorKind.InsufficientFunds, Node.TransferAsync(Alice, Bob, Plenty));
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => Node.TransferAsync(Alice, Bob, 0));
        Assert.Contains("SubmitAsync", (await Assert.ThrowsAsync<ArgumentException>(() => Node.SendAsync(funded, Alice))).Message);
        Assert.Contains("64 bits", (await Assert.ThrowsAsync<ArgumentException>(() => Node.SendAsync(overflowing, Alice))).Message);
    }

    private static Input.Coin Last(Script script) => (Input.Coin)script.Inputs[^1];

    private static Script Adding(Script script, Input input) => script with { Inputs = script.Inputs.Add(input) };

    private static Script Each<T>(Script script, Func<T, Output> change) =>
        script with { Outputs = [.. script.Outputs.Select(output => output is T chosen ? change(chosen) : output)] };

    private void Lie(Func<Script, Transaction> tell) => Tamper("assembleTx", reply =>
    {
        var honest = Canonical.Decode<Script>(Convert.FromHexString(((string)reply["transaction"]!["rawPayload"]!).AsSpan(2)));
        reply["transaction"]!["rawPayload"] = Shapes.Hex(Canonical.Encode(tell(honest)));
    });
}
