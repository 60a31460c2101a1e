namespace FuelCodegen.Node.Tests;

/// <summary>Never pay twice.</summary>
public class SubmissionTests : NodeTest
{
    // With a second coin at hand, a client that funded the payment anew would get it through.
    public SubmissionTests()
    {
        Chain.Give(Address, Plenty);
        Chain.Give(Address, Plenty);
    }

    [Theory]
    [InlineData("cut")]
    [InlineData("ended")]
    [InlineData("502")]
    [InlineData("busy")]
    [InlineData("garbled")]
    [InlineData("endless")]
    public async Task A_stream_that_fails_before_acceptance_gets_the_same_bytes_again(string fault)
    {
        Hijack(Submit, times: 2, exchange => Break(exchange, fault));

        await Server.Connect(Quick with { MaxReplyBytes = 50_000 }).TransferAsync(Alice, Bob, 5);

        AssertPaidOnce(submissions: 3);
    }

    [Theory]
    [InlineData("cut")]
    [InlineData("ended")]
    [InlineData("502")]
    [InlineData("garbled")]
    public async Task A_stream_that_fails_after_an_unheard_acceptance_is_looked_up_and_not_sent_again(string fault)
    {
        Hijack(Submit, times: 1, exchange => Break(Accept(exchange), fault));

        await Node.TransferAsync(Alice, Bob, 5);

        AssertPaidOnce(submissions: 1);
    }

    [Fact]
    public async Task A_stream_cut_while_the_transaction_is_pooled_resumes_by_its_id()
    {
        Chain.ProducesBlocks = false;
        Server.SendEvent = async (exchange, text) =>
        {
            await exchange.WriteAsync(text);
            if (exchange.Field == Submit && text.Contains("SubmittedStatus"))
            {
                exchange.Http.Abort();
            }
        };

        var transfer = Node.TransferAsync(Alice, Bob, 5);
        await UntilAsync(() => Server.RequestsFor("statusChange").Count > 0);
        Chain.Produce();
        await transfer;

        AssertPaidOnce(submissions: 1);
    }

    [Fact]
    public async Task A_silent_stream_times_out_and_the_id_is_looked_up()
    {
        Hijack(Submit, times: 1, exchange => Task.Delay(Timeout.Infinite, Accept(exchange).Http.RequestAborted));

        await Server.Connect(Quick with { RequestTimeout = TimeSpan.FromSeconds(1), Retries = 100 }).TransferAsync(Alice, Bob, 5);

        AssertPaidOnce(submissions: null);
    }

    [Fact]
    public async Task A_duplicate_counts_as_accepted()
    {
        Hijack(Submit, times: 1, exchange => Break(Accept(exchange), "cut"));
        Hijack("transaction", times: int.MaxValue, exchange => Break(exchange, "502"));

        await Node.TransferAsync(Alice, Bob, 5);

        AssertPaidOnce(submissions: 2);
    }

    [Fact]
    public async Task A_second_copy_that_is_refused_for_its_price_does_not_hide_the_first()
    {
        Hijack(Submit, times: 1, exchange =>
        {
            Accept(exchange);
            Chain.GasPrice *= 10;
            return Break(exchange, "cut");
        });
        Hijack("transaction", times: 2, exchange => exchange.WriteAsync("""{"data":{"transaction":null}}"""));

        await Node.TransferAsync(Alice, Bob, 5);

        AssertPaidOnce(submissions: 3);
    }

    [Fact]
    public async Task A_refusal_is_final_for_a_first_copy_and_unknown_after_a_lost_one()
    {
        Hijack(Submit, times: 100, exchange => Refuse(exchange, "The provided max fee can't cover the transaction cost"));
        await FailsAsync(NodeErrorKind.FeeTooLow, Node.TransferAsync(Alice, Bob, 5));
        Assert.Single(Server.RequestsFor(Submit));

        Hijack(Submit, times: 1, exchange => Break(exchange, "cut"));
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(() => Node.TransferAsync(Alice, Bob, 5));

        Assert.Contains("max fee", error.NodeMessage);
        await FailsAsync(NodeErrorKind.OutcomeUnknown, Node.SubmitAsync(error.Transaction!));
    }

    [Fact]
    public async Task A_node_that_never_answers_gives_an_unknown_outcome_with_the_id()
    {
        var signed = TransactionBuilder.ForScript().AddCoin(default, Address, 1, Base).WithMaxFee(1).Build();
        Hijack(Submit, times: int.MaxValue, exchange => Break(exchange, "cut"));

        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(
            () => Server.Connect(Quick with { ConfirmationTimeout = TimeSpan.FromMilliseconds(300) }).SubmitAsync(signed));

        Assert.Equal(signed.ComputeId(Chain.Parameters.ChainId), error.Id);
        Assert.Contains($"{error.Id:0x} is unknown: it had no final status within ConfirmationTimeout", error.Message);
    }

    [Fact]
    public async Task Cancelling_after_sending_is_an_unknown_outcome_whose_coins_stay_held_and_which_can_be_resumed()
    {
        Chain.ProducesBlocks = false;
        using var stop = new CancellationTokenSource();
        var transfer = Node.TransferAsync(Alice, Bob, 5, cancellationToken: stop.Token);
        await UntilAsync(() => Chain.Pool.Count == 1);
        await stop.CancelAsync();
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(() => transfer);

        Assert.Contains(
            "outcome is unknown", (await FailsAsync(NodeErrorKind.InsufficientFunds, Node.TransferAsync(Alice, Bob, Plenty + 1))).Message);
        Chain.Produce();
        Assert.Equal(error.Id, (await Node.SubmitAsync(error.Transaction!)).Id);
        Assert.Equal((5ul, 1), (Chain.BalanceOf(Bob), Signatures));
    }

    [Fact]
    public async Task A_dropped_transaction_is_reported_and_frees_its_coins()
    {
        Chain.ProducesBlocks = false;
        var transfer = Node.TransferAsync(Alice, Bob, Plenty + 5);
        await UntilAsync(() => Chain.Pool.Count == 1);
        lock (Chain.Gate)
        {
            Chain.Dropped[Chain.Pool.GetAt(0).Key] = "less worth than a new one";
            Chain.Pool.Clear();
        }

        Assert.Equal("less worth than a new one", (await FailsAsync(NodeErrorKind.Dropped, transfer)).NodeMessage);
        Chain.ProducesBlocks = true;
        await Node.TransferAsync(Alice, Bob, Plenty + 6);
    }

    [Fact]
    public async Task A_failure_in_a_block_says_what_it_cost()
    {
        Chain.Vm = _ => [new Receipt.ScriptResult(new ScriptExecutionResult.Success(), Signatures == 0 ? 10ul : 900_000)];

        var error = await Assert.ThrowsAsync<TransactionFailedException>(
            () => Node.SendAsync(TransactionBuilder.ForScript([1, 2, 3, 4]).WithMaxFee(0).Build(), Alice));

        Assert.Equal(("OutOfGas", 1u), (error.NodeMessage, error.Result.BlockHeight));
        Assert.Equal((2 * Plenty) - error.Result.TotalFee, Chain.BalanceOf(Address));
        Assert.Equal(PanicReason.OutOfGas, Assert.IsType<Receipt.Panic>(error.Result.Receipts[0]).Reason);
    }

    [Fact]
    public async Task Concurrent_sends_take_different_coins_and_wait_for_change_when_none_is_left()
    {
        Chain.ProducesBlocks = false;
        var all = Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Task.Run(() => Node.TransferAsync(Alice, Bob, 5))));

        for (int block = 0; block < 3; block++)
        {
            await UntilAsync(() => Chain.Pool.Count == 2 || all.IsFaulted);
            Chain.Produce();
        }

        Assert.Equal(6, (await all).DistinctBy(result => result.Id).Count());
        Assert.Equal((30ul, 6), (Chain.BalanceOf(Bob), Server.RequestsFor(Submit).Count));
    }

    [Fact]
    public async Task A_node_that_picks_a_held_coin_is_refused()
    {
        Chain.ProducesBlocks = false;
        Server.Intercept = (exchange, node) =>
        {
            exchange.Variables["excludeInput"]?["utxos"]!.AsArray().Clear();
            return node();
        };
        var first = Node.TransferAsync(Alice, Bob, 5);
        await UntilAsync(() => Chain.Pool.Count == 1);

        await FailsAsync(NodeErrorKind.BadFunding, Node.TransferAsync(Alice, Bob, 5));
        Chain.Produce();
        await first;
    }

    [Fact]
    public async Task A_signer_that_declines_frees_the_coins()
    {
        await Assert.ThrowsAsync<UnauthorizedAccessException>(() => Node.TransferAsync(new Declining(Address), Bob, Plenty + 5));

        await Node.TransferAsync(Alice, Bob, Plenty + 5);
    }

    private static Task Refuse(Exchange exchange, string words)
    {
        exchange.Http.Response.ContentType = "text/event-stream";
        return exchange.WriteAsync($"data:{Shapes.Errors(words).ToJsonString()}\n\n");
    }

    private static async Task Break(Exchange exchange, string fault)
    {
        exchange.Http.Response.ContentType = "text/event-stream";
        exchange.Http.Response.StatusCode = fault == "502" ? 502 : 200;
        await (fault == "busy"
            ? Refuse(exchange, "Pool limit is hit")
            : exchange.WriteAsync(fault == "garbled" ? "data:{]\n\n" : "data:{"));
        while (fault == "endless")
        {
            await exchange.WriteAsync(new string('x', 8192));
        }

        if (fault == "cut")
        {
            exchange.Http.Abort();
        }
    }

    private Exchange Accept(Exchange exchange)
    {
        lock (Chain.Gate)
        {
            Chain.Submit(Canonical.Decode<Transaction>(Convert.FromHexString(((string)exchange.Variables["tx"]!).AsSpan(2))));
        }

        return exchange;
    }

    private void AssertPaidOnce(int? submissions)
    {
        var sent = Server.RequestsFor(Submit).Select(request => (string?)request.Variables["tx"]).ToList();

        Assert.Equal((5ul, 1, submissions ?? sent.Count), (Chain.BalanceOf(Bob), Signatures, sent.Count));
        Assert.Single(sent.Distinct());
    }

    private sealed record Declining(Address Address) : ISigner
    {
        public ValueTask<Signature> SignAsync(TxId id, CancellationToken cancellationToken = default) =>
            throw new UnauthorizedAccessException();
    }
}
