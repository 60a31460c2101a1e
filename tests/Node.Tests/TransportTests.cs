using System.Net;

namespace FuelCodegen.Node.Tests;

public class TransportTests : NodeTest
{
    private const string Height = "chain";

    [Theory]
    [InlineData(408)]
    [InlineData(429)]
    [InlineData(500)]
    [InlineData(503)]
    public async Task A_read_is_repeated_after_a_status_that_may_pass(int status)
    {
        Hijack(Height, times: 4, exchange => Respond(exchange, status, "later"));
        Assert.Equal(0u, await Node.GetHeightAsync());

        Hijack(Height, times: 5, exchange => Respond(exchange, status, "later"));
        var error = await FailsAsync(NodeErrorKind.HttpStatus, Node.GetHeightAsync());

        Assert.Equal(((HttpStatusCode)status, "later", 10), (error.StatusCode, error.NodeMessage, Server.Requests.Count));
    }

    [Theory]
    [InlineData(400)]
    [InlineData(401)]
    [InlineData(413)]
    [InlineData(422)]
    public async Task Another_status_fails_at_once(int status)
    {
        Hijack(Height, times: 1, exchange => Respond(exchange, status, ""));

        var error = await FailsAsync(NodeErrorKind.HttpStatus, Node.GetHeightAsync());

        Assert.Equal($"The node answered with HTTP status {status}.", error.Message);
    }

    [Fact]
    public async Task Pauses_double_and_heed_the_nodes_wish()
    {
        var clock = new PauseRecorder();
        Hijack(Height, times: 1, exchange => Respond(exchange, 429, exchange.Http.Response.Headers.RetryAfter = "30"));
        Hijack(Height, times: 3, exchange => Respond(exchange, 503, ""));

        await Server.Connect(Quick with { Clock = clock, RetryDelay = TimeSpan.FromSeconds(1) }).GetHeightAsync();

        Assert.Collection(
            clock.Pauses.Select(pause => pause.TotalSeconds),
            first => Assert.InRange(first, 0.74, 1), second => Assert.InRange(second, 1.49, 2), third => Assert.InRange(third, 2.99, 4),
            asked => Assert.Equal(30, asked));
    }

    [Theory]
    [InlineData("", "not JSON")]
    [InlineData("<html>Welcome</html>", "not JSON")]
    [InlineData("[]", "the whole is not an object")]
    [InlineData("""{"data":null}""", "lacks data")]
    [InlineData("""{"data":{"chain":null}}""", "chain is not an object")]
    [InlineData("""{"data":{"chain":{"latestBlock":{"height":"-1"}}}}""", "height is no whole number from 0 to 4294967295")]
    [InlineData("""{"data":{"chain":{"latestBlock":{"height":"\ud800"}}}}""", "not valid Unicode")]
    [InlineData("""{"errors":[{}]}""", "errors lacks message")]
    public async Task A_reply_of_the_wrong_shape_is_explained(string reply, string message)
    {
        Hijack(Height, times: 1, exchange => exchange.WriteAsync(reply));

        Assert.Contains(message, (await FailsAsync(NodeErrorKind.BadReply, Node.GetHeightAsync())).Message);
    }

    [Theory]
    [InlineData("Invalid transaction data: InsufficientMaxFee { max_fee_from_policies: 1 }", NodeErrorKind.FeeTooLow)]
    [InlineData("Invalid transaction data: Validity(InsufficientInputAmount)", NodeErrorKind.InsufficientFunds)]
    [InlineData("Invalid transaction data: Validity(NoSpendableInput)", NodeErrorKind.InvalidTransaction)]
    [InlineData("UTXO (id: 00) does not exist", NodeErrorKind.InputUnavailable)]
    [InlineData("exceeding the 255 coin limit", NodeErrorKind.TooManyCoins)]
    [InlineData("Something new", NodeErrorKind.Refused)]
    public async Task A_refusal_is_typed_and_keeps_the_nodes_words_even_beside_data(string words, NodeErrorKind kind)
    {
        Server.Edit = (_, reply) => reply["errors"] = Shapes.Errors(words)["errors"]!.DeepClone();

        var error = await FailsAsync(kind, Node.GetHeightAsync());

        Assert.Equal(words, error.NodeMessage);
        Assert.EndsWith($"The node said: \"{words}\"", error.Message);
    }

    [Fact]
    public async Task The_nodes_words_cannot_steer_or_flood_a_terminal()
    {
        string words = "\u001b[2J\u202e\r\n" + new string('x', 100_000);
        Hijack(Height, times: 1, exchange => exchange.WriteAsync(Shapes.Errors(words).ToJsonString()));

        var error = await FailsAsync(NodeErrorKind.Refused, Node.GetHeightAsync());

        Assert.Equal(words, error.NodeMessage);
        Assert.Matches("^[ -~]{500,600}$", error.Message);
    }

    [Theory]
    [InlineData(200, NodeErrorKind.ReplyTooLarge)]
    [InlineData(404, NodeErrorKind.HttpStatus)]
    public async Task An_endless_reply_is_cut_off(int status, NodeErrorKind kind)
    {
        Hijack(Height, times: 1, async exchange =>
        {
            exchange.Http.Response.StatusCode = status;
            while (true)
            {
                await exchange.WriteAsync(new string(' ', 8192));
            }
        });

        await FailsAsync(kind, Server.Connect(Quick with { MaxReplyBytes = 100_000 }).GetHeightAsync());
    }

    [Fact]
    public async Task A_reply_that_stalls_after_its_headers_times_out_and_can_be_cancelled()
    {
        Hijack(Height, times: 2, async exchange =>
        {
            await exchange.WriteAsync("{");
            await Task.Delay(Timeout.Infinite, exchange.Http.RequestAborted);
        });
        using var stop = new CancellationTokenSource();
        var cancelled = Node.GetHeightAsync(stop.Token);
        await UntilAsync(() => !Server.Requests.IsEmpty);
        await stop.CancelAsync();

        Assert.Equal(stop.Token, (await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled)).CancellationToken);
        var impatient = Server.Connect(Quick with { RequestTimeout = TimeSpan.FromMilliseconds(200), Retries = 0 });
        await FailsAsync(NodeErrorKind.Timeout, impatient.GetHeightAsync());
    }

    [Fact]
    public async Task A_read_is_repeated_after_a_broken_connection()
    {
        Hijack(Height, times: 2, async exchange =>
        {
            await exchange.WriteAsync("""{"data":""");
            exchange.Http.Abort();
        });

        await FailsAsync(NodeErrorKind.Connection, Server.Connect(Quick with { Retries = 0 }).GetHeightAsync());
        Assert.Equal(0u, await Node.GetHeightAsync());
    }

    [Fact]
    public async Task Events_are_read_however_they_are_split()
    {
        Chain.Give(Address, Plenty);
        Server.SendEvent = async (exchange, text) =>
        {
            foreach (char[] piece in text.Chunk(7))
            {
                await exchange.WriteAsync(new string(piece));
            }
        };

        await Node.TransferAsync(Alice, Bob, 5);

        Assert.Equal(["chain", "assembleTx", Submit], Server.Requests.Select(request => request.Field));
    }

    [Fact]
    public async Task Events_are_read_when_they_are_joined()
    {
        Chain.Give(Address, Plenty);
        string all = "";
        Server.SendEvent = (exchange, text) => (all += text).Contains("SuccessStatus") ? exchange.WriteAsync(all) : Task.CompletedTask;

        await Node.TransferAsync(Alice, Bob, 5);

        Assert.Equal(["chain", "assembleTx", Submit], Server.Requests.Select(request => request.Field));
    }

    [Fact]
    public async Task After_a_payment_a_lagging_node_is_waited_for_and_never_believed()
    {
        Chain.Give(Address, Plenty);
        await Node.TransferAsync(Alice, Bob, 5);
        var newest = Chain.Blocks[^1];
        Chain.Blocks.Remove(newest);

        Assert.Contains("has not reached block 1", (await FailsAsync(NodeErrorKind.Lagging, Node.GetBalanceAsync(Bob))).Message);

        Server.Edit = (_, _) => Chain.Blocks.Add(newest);
        Assert.Equal(5u, await Node.GetBalanceAsync(Bob));
    }

    [Theory]
    [InlineData("")]
    [InlineData("v1/")]
    [InlineData("v1/graphql")]
    [InlineData("v1/graphql/?key=k")]
    public async Task The_address_may_end_in_the_endpoint_and_keeps_its_query(string path)
    {
        using var http = new HttpClient { BaseAddress = new Uri(Server.Url, path) };
        Chain.Give(Address, Plenty);
        List<string?> queries = [];
        Server.Intercept = (exchange, node) =>
        {
            queries.Add(exchange.Http.Request.QueryString.Value);
            return node();
        };

        await new FuelNode(http, Quick).TransferAsync(Alice, Bob, 5);

        Assert.Equal([http.BaseAddress.Query], queries.Distinct());
    }

    [Fact]
    public void There_is_no_default_address_and_bad_options_are_named()
    {
        using var http = new HttpClient();

        Assert.Contains("BaseAddress", Assert.Throws<ArgumentException>(() => new FuelNode(http)).Message);
        Assert.Equal(
            "PollInterval", Assert.Throws<ArgumentOutOfRangeException>(() => new NodeOptions { PollInterval = default }).ParamName);
        Assert.Equal("MaxReplyBytes", Assert.Throws<ArgumentOutOfRangeException>(() => new NodeOptions { MaxReplyBytes = 0 }).ParamName);
    }

    private static Task Respond(Exchange exchange, int status, string? text)
    {
        exchange.Http.Response.StatusCode = status;
        return exchange.WriteAsync(text ?? "");
    }

    /// <summary>Notes each pause and skips it. Time-outs run as they are.</summary>
    private sealed class PauseRecorder : TimeProvider
    {
        public List<TimeSpan> Pauses { get; } = [];

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            if (dueTime != Quick.RequestTimeout)
            {
                Pauses.Add(dueTime);
                dueTime = TimeSpan.Zero;
            }

            return base.CreateTimer(callback, state, dueTime, period);
        }
    }
}
