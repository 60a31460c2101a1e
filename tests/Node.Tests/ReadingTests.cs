using FuelCodegen.Conformance;

namespace FuelCodegen.Node.Tests;

public class ReadingTests : NodeTest
{
    [Fact]
    public async Task Parameters_height_and_gas_price_are_the_nodes()
    {
        Chain.Produce();

        Assert.Equal(ConsensusParameters.Mainnet, await Node.GetParametersAsync());
        Assert.Equal(ConsensusParameters.Mainnet, await Node.GetParametersAsync(version: 10));
        Assert.Equal(1u, await Node.GetHeightAsync());
        Assert.Equal(2003ul, await Node.GetGasPriceAsync(blocksAhead: 3));
    }

    [Fact]
    public async Task Parameters_are_fetched_again_only_when_a_reply_names_another_version()
    {
        Chain.Give(Bob, 5);
        Chain.Give(Bob, 7, Token);
        Assert.Equal((5u, 5u), (await Node.GetBalanceAsync(Bob), await Node.GetBalanceAsync(Bob)));
        Assert.Single(Server.RequestsFor("chain"));

        (Chain.Parameters, Chain.ParametersVersion) = (Chain.Parameters with { BaseAssetId = Token }, 11);
        await Node.GetHeightAsync();

        Assert.Equal(7u, await Node.GetBalanceAsync(Bob));
    }

    [Fact]
    public async Task Coins_and_balances_are_read_across_pages()
    {
        for (ulong amount = 1; amount <= 300; amount++)
        {
            Chain.Give(Bob, amount, amount % 100 == 0 ? Token : Base);
        }

        Assert.Equal(Chain.Coins.Values, await Node.ReadCoinsAsync(Bob).ToListAsync());
        Assert.Equal(2, Server.RequestsFor("coins").Count);
        Assert.Equal([100, 200, 300], await Node.ReadCoinsAsync(Bob, Token).Select(coin => coin.Amount).ToListAsync());
        Assert.Equal([(Token, 600), (Base, 44_550)], await Node.ReadBalancesAsync(Bob).ToListAsync());
        Assert.Empty(await Node.ReadCoinsAsync(Thief).ToListAsync());
    }

    [Fact]
    public async Task A_balance_may_exceed_64_bits()
    {
        Tamper("balance", balance => balance["amountU128"] = $"{UInt128.MaxValue}");

        Assert.Equal(UInt128.MaxValue, await Node.GetBalanceAsync(Bob));
    }

    [Fact]
    public async Task Pages_that_do_not_advance_are_an_error_and_no_endless_loop()
    {
        Chain.Give(Bob, 1);
        Tamper("coins", page => page["pageInfo"] = new JsonObject { ["hasNextPage"] = true, ["endCursor"] = "0" });

        await FailsAsync(NodeErrorKind.BadReply, Node.ReadCoinsAsync(Bob).ToListAsync().AsTask());
    }

    [VectorFact("third-party/node")]
    public async Task Pages_shrink_until_they_fit_the_nodes_complexity_and_stay_so()
    {
        Enumerable.Range(0, 100).ToList().ForEach(_ => Chain.Give(Bob, 1));
        Server.MaxComplexity = 1300;

        Assert.Equal(100, await Node.ReadCoinsAsync(Bob).CountAsync());
        Assert.Equal([250, 125, 62, 31, 31, 31, 31], Server.RequestsFor("coins").Select(request => (int)request.Variables["first"]!));

        Server.MaxComplexity = 10;
        await FailsAsync(NodeErrorKind.TooComplex, Node.ReadCoinsAsync(Bob).CountAsync().AsTask());
    }

    [Fact]
    public async Task A_transaction_is_unknown_then_pending_then_included()
    {
        Chain.Give(Address, Plenty);
        Chain.ProducesBlocks = false;
        Assert.Null(await Node.GetTransactionAsync(default));

        var transfer = Node.TransferAsync(Alice, Bob, 5);
        await UntilAsync(() => Chain.Pool.Count == 1);
        var (id, pooled) = Chain.Pool.GetAt(0);
        Assert.Equal(new NodeTransaction(pooled, new TransactionStatus.Pending("SubmittedStatus")), await Node.GetTransactionAsync(id));

        var waiting = Node.WaitAsync(id);
        Chain.Produce();
        var (sent, waited) = (await transfer, await waiting);
        var found = Assert.IsType<TransactionStatus.Included>((await Node.GetTransactionAsync(id))?.Status).Result;

        Assert.Equal((found, found), (sent, waited));
        Assert.Equal($"{id:0x} succeeded in block 1: gas {found.TotalGas}, fee {found.TotalFee}, receipts 2", found.ToString());
        Assert.Equal(DateTimeOffset.UnixEpoch.AddSeconds(1), found.Time?.ToDateTimeOffset());
    }

    [Fact]
    public async Task A_transaction_must_have_the_id_that_was_asked_for()
    {
        Chain.Produce();
        Chain.Executed[default] = Chain.Executed.Values.Single();

        await FailsAsync(NodeErrorKind.BadReply, Node.GetTransactionAsync(default));
    }

    [Theory]
    [InlineData("", "does not start with 0x")]
    [InlineData("0x0", "is not hex")]
    [InlineData("0xzz", "is not hex")]
    [InlineData("0x0000000000000009", "is no transaction that this library knows")]
    public async Task A_bad_payload_is_explained(string payload, string message)
    {
        Hijack("transaction", times: 1, exchange => exchange.WriteAsync($$"""{"data":{"transaction":{"rawPayload":"{{payload}}"} } }"""));

        Assert.Contains($"rawPayload {message}", (await FailsAsync(NodeErrorKind.BadReply, Node.GetTransactionAsync(default))).Message);
    }

    [Fact]
    public async Task A_dry_run_gives_a_failure_as_its_result_and_checks_inputs_only_if_asked()
    {
        Chain.Vm = _ => [new Receipt.Revert(default, 7, 0, 0), new Receipt.ScriptResult(new ScriptExecutionResult.Revert(), 9)];
        var script = TransactionBuilder.ForScript([1, 2, 3, 4], gasLimit: 10).AddCoin(default, Bob, Plenty, Base).WithMaxFee(100).Build();

        var result = await Node.DryRunAsync(script);

        Assert.Equal(("Revert(7)", null), (result.FailureReason, result.BlockHeight));
        Assert.Equal(Chain.Vm(script), result.Receipts);
        await FailsAsync(NodeErrorKind.InvalidTransaction, Node.DryRunAsync(script, checkInputs: true));
        await FailsAsync(NodeErrorKind.FeeTooLow, Node.DryRunAsync(script, gasPrice: 1_000_000));
    }

    [Fact]
    public async Task A_newer_nodes_fields_statuses_and_receipts_do_no_harm()
    {
        Chain.Give(Address, Plenty);
        Tamper(Submit, status =>
        {
            status["novelty"] = new JsonArray(1, 2);
            status["receipts"]?.AsArray().Insert(0, new JsonObject { ["receiptType"] = "TELEPORT" });
            status["__typename"] = (string?)status["__typename"] == "SubmittedStatus" ? "QueuedStatus" : "SuccessStatus";
        });

        var result = await Node.TransferAsync(Alice, Bob, 5);

        Assert.Equal(["TELEPORT"], result.UnknownReceipts.ToArray());
        Assert.Equal(2, result.Receipts.Length);
        Assert.Single(Server.RequestsFor(Submit));
    }
}
