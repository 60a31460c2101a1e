using System.Collections.Concurrent;
using System.Net;
using System.Text;
using FuelCodegen.Node;
using GraphQL;
using GraphQLParser.AST;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace FuelCodegen.LoopbackNode;

/// <summary>One request, as a test may look at it or answer it.</summary>
/// <param name="Field">The operation's root field.</param>
/// <param name="Body">The whole request.</param>
/// <param name="Http">Where the reply goes.</param>
public sealed record Exchange(string Field, JsonObject Body, HttpContext Http)
{
    public JsonObject Variables => Body["variables"]!.AsObject();

    /// <summary>Sends text at once.</summary>
    public async Task WriteAsync(string text)
    {
        await Http.Response.Body.WriteAsync(Encoding.UTF8.GetBytes(text), Http.RequestAborted);
        await Http.Response.Body.FlushAsync(Http.RequestAborted);
    }
}

/// <summary>
/// A node's two endpoints on a free loopback port, over a <see cref="FakeChain"/>. With the node's schema, GraphQL.NET validates and runs
/// every query. Without it, as in a clone that has no vectors, each reply holds every field.
/// </summary>
public sealed class NodeServer : IAsyncDisposable
{
    private const int MaxRequestBytes = 1024 * 1024;

    private readonly NodeSchema? _schema;
    private readonly WebApplication _host;
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false });
    private readonly ConcurrentQueue<Exception> _ownFaults = new();

    /// <param name="schemaPath">The node's schema.graphql, if it is at hand.</param>
    public NodeServer(string? schemaPath)
    {
        _schema = schemaPath is null ? null : NodeSchema.Load(schemaPath);
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        _host = builder.Build();
        _host.Run(ServeAsync);
        Task.Run(() => _host.StartAsync()).GetAwaiter().GetResult();
        _http.BaseAddress = new Uri(_host.Urls.Single());
    }

    /// <summary>Options with short pauses, and time-outs that only a hung test meets.</summary>
    public static NodeOptions Quick { get; } = new()
    {
        RetryDelay = TimeSpan.FromMilliseconds(1),
        PollInterval = TimeSpan.FromMilliseconds(5),
        RequestTimeout = TimeSpan.FromMinutes(1),
        ConfirmationTimeout = TimeSpan.FromMinutes(2),
    };

    public FakeChain Chain { get; } = new();

    public Uri Url => _http.BaseAddress!;

    public int MaxComplexity { get; set; } = 80_000;

    /// <summary>Every request so far.</summary>
    public ConcurrentQueue<Exchange> Requests { get; } = new();

    /// <summary>Runs in place of the node, which it is given.</summary>
    public Func<Exchange, Func<Task>, Task> Intercept { get; set; } = (_, node) => node();

    /// <summary>May change each reply or event before it is sent, also into one that the schema forbids.</summary>
    public Action<Exchange, JsonObject> Edit { get; set; } = (_, _) => { };

    /// <summary>Sends an event's text.</summary>
    public Func<Exchange, string, Task> SendEvent { get; set; } = (exchange, text) => exchange.WriteAsync(text);

    public FuelNode Connect(NodeOptions? options = null) => new(_http, options ?? Quick);

    public List<Exchange> RequestsFor(string field) => [.. Requests.Where(request => request.Field == field)];

    /// <summary>Fails if the server itself threw, which a client's retry could otherwise hide.</summary>
    public async ValueTask DisposeAsync()
    {
        _http.Dispose();
        await _host.StopAsync(new CancellationToken(canceled: true));
        await _host.DisposeAsync();
        if (!_ownFaults.IsEmpty)
        {
            throw new AggregateException(_ownFaults);
        }
    }

    private static GraphQLOperationDefinition OperationOf(JsonNode body) =>
        GraphQLParser.Parser.Parse((string)body["query"]!).Definitions.OfType<GraphQLOperationDefinition>().First();

    private async Task ServeAsync(HttpContext http)
    {
        http.Response.StatusCode = http.Request switch
        {
            { Method: not "POST" } or { Path.Value: not ("/v1/graphql" or "/v1/graphql-sub") } => 404,
            { ContentType: not "application/json" } => 415,
            { ContentLength: > MaxRequestBytes } => 413,
            _ => 200,
        };
        try
        {
            if (http.Response.StatusCode == 200 && await JsonNode.ParseAsync(http.Request.Body) is JsonObject body)
            {
                var exchange = new Exchange(((GraphQLField)OperationOf(body).SelectionSet.Selections[0]).Name.StringValue, body, http);
                Requests.Enqueue(exchange);
                await Intercept(exchange, () => http.Request.Path == "/v1/graphql" ? AnswerAsync(exchange) : StreamAsync(exchange));
            }
        }
        catch (Exception error)
            when (error is not (OperationCanceledException or IOException) && !http.RequestAborted.IsCancellationRequested)
        {
            _ownFaults.Enqueue(error);
            throw;
        }
    }

    private async Task AnswerAsync(Exchange exchange)
    {
        JsonObject reply;
        if (OperationOf(exchange.Body).Operation == OperationType.Subscription)
        {
            reply = Shapes.Errors("Subscriptions are not supported on this transport.");
        }
        else if ((uint?)exchange.Body["extensions"]?["required_fuel_block_height"] > Locked(() => Chain.Height))
        {
            reply = Shapes.Errors("The required fuel block height is higher than the current block height.");
            reply["extensions"] = new JsonObject { ["fuel_block_height_precondition_failed"] = true };
        }
        else
        {
            reply = await ExecuteAsync(
                exchange, (field, arguments) => Task.FromResult(Locked(() => Resolvers.Query(Chain, field, arguments))));
        }

        exchange.Http.Response.ContentType = "application/json";
        await exchange.WriteAsync(Finish(exchange, reply));
    }

    private async Task StreamAsync(Exchange exchange)
    {
        exchange.Http.Response.ContentType = "text/event-stream";
        await SendEvent(exchange, ":keep-alive-text\n\n");
        IAsyncEnumerator<JsonNode>? events = null;
        JsonObject reply;
        do
        {
            reply = await ExecuteAsync(exchange, async (field, arguments) =>
            {
                events ??= Resolvers.SubscribeAsync(Chain, field, arguments, exchange.Http.RequestAborted).GetAsyncEnumerator();
                return await events.MoveNextAsync() ? events.Current : null;
            });
            bool goesOn = (string?)reply["data"]?[exchange.Field]?["__typename"] == "SubmittedStatus";
            await SendEvent(exchange, $"data:{Finish(exchange, reply)}\n\n");
            events = goesOn ? events : null;
        }
        while (events is not null);
    }

    private async Task<JsonObject> ExecuteAsync(Exchange exchange, RootField root)
    {
        try
        {
            return _schema is not null
                ? await _schema.ExecuteAsync((string)exchange.Body["query"]!, exchange.Variables, root, MaxComplexity)
                : new JsonObject { ["data"] = new JsonObject { [exchange.Field] = await root(exchange.Field, exchange.Variables) } };
        }
        catch (ExecutionError error)
        {
            return Shapes.Errors(error.Message);
        }
    }

    private string Finish(Exchange exchange, JsonObject reply)
    {
        var extensions = reply["extensions"] ??= new JsonObject();
        extensions["current_fuel_block_height"] = Locked(() => Chain.Height);
        extensions["current_consensus_parameters_version"] = Chain.ParametersVersion;
        Edit(exchange, reply);
        return reply.ToJsonString();
    }

    private T Locked<T>(Func<T> read)
    {
        lock (Chain.Gate)
        {
            return read();
        }
    }
}
