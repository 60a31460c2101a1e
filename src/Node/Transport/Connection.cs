using System.Net.Http.Headers;
using System.Net.ServerSentEvents;
using System.Text;
using System.Text.Json;

namespace FuelCodegen.Node;

/// <summary>
/// GraphQL over HTTP. Whatever goes wrong, but for the caller's cancellation, comes out as a <see cref="NodeException"/>.
/// </summary>
internal sealed class Connection
{
    private const string EventStream = "text/event-stream";
    private const int ErrorBytesKept = 4096;

    private readonly HttpClient _http;
    private readonly Uri _queries;
    private readonly Uri _subscriptions;
    private readonly Lock _lock = new();
    private uint _requiredHeight;
    private uint? _parametersVersion;

    public Connection(HttpClient http, Uri address, NodeOptions options)
    {
        string given = address.GetLeftPart(UriPartial.Path).TrimEnd('/');
        string path = given.EndsWith("/graphql", StringComparison.Ordinal) && address.AbsolutePath.Length > 1 ? given
            : given.EndsWith("/v1", StringComparison.Ordinal) ? $"{given}/graphql"
            : $"{given}/v1/graphql";
        (_http, Options) = (http, options);
        (_queries, _subscriptions) = (new Uri(path + address.Query), new Uri($"{path}-sub{address.Query}"));
    }

    public NodeOptions Options { get; }

    /// <summary>The version of the consensus parameters that the last reply gave.</summary>
    public uint? ParametersVersion
    {
        get
        {
            lock (_lock)
            {
                return _parametersVersion;
            }
        }
    }

    /// <summary>Makes every later query see this block, whichever node behind the address answers it.</summary>
    public void Require(uint height)
    {
        lock (_lock)
        {
            _requiredHeight = Math.Max(_requiredHeight, height);
        }
    }

    /// <summary>Asks, and asks again after a failure that may pass.</summary>
    public async Task<T> QueryAsync<T>(Request request, Func<Reply, T> read, CancellationToken cancellationToken)
    {
        for (int failures = 1; ; failures++)
        {
            try
            {
                return await QueryOnceAsync(request, read, cancellationToken).ConfigureAwait(false);
            }
            catch (NodeException error) when (failures <= Options.Retries && (error.IsBreakdown || error.IsPostponement))
            {
                await PauseAsync(failures, error, cancellationToken).ConfigureAwait(false);
            }
        }
    }

    public Task<T> QueryOnceAsync<T>(Request request, Func<Reply, T> read, CancellationToken cancellationToken)
    {
        request = request with { RequiredHeight = Math.Max(request.RequiredHeight, Volatile.Read(ref _requiredHeight)) };
        return ExchangeAsync(_queries, request, (body, _, token) => ReadWholeAsync(body, request, read, token), cancellationToken);
    }

    /// <summary>
    /// Gives each event to <paramref name="read"/> until that returns a value; null if the stream ends first. It sends only once.
    /// </summary>
    public Task<T?> SubscribeAsync<T>(Request request, Func<Reply, T?> read, CancellationToken cancellationToken)
        where T : class => ExchangeAsync(
            _subscriptions,
            request,
            (body, type, token) =>
                type == EventStream ? ReadEventsAsync(body, request, read, token) : ReadWholeAsync(body, request, read, token),
            cancellationToken);

    public Task PauseAsync(int failures, NodeException? error, CancellationToken cancellationToken)
    {
        var pause = Options.PauseAfter(failures);
        var asked = error?.RetryAfter > Options.RequestTimeout ? Options.RequestTimeout : error?.RetryAfter;
        return Task.Delay(asked > pause ? asked.Value : pause, Options.Clock, cancellationToken);
    }

    private static async Task<NodeException> StatusErrorAsync(
        HttpResponseMessage response, Stream body, CancellationToken cancellationToken)
    {
        byte[] start = new byte[ErrorBytesKept];
        int length = await body.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, cancellationToken).ConfigureAwait(false);
        string? words = length == 0 ? null : Encoding.UTF8.GetString(start, 0, length);
        return new(NodeErrorKind.HttpStatus, $"The node answered with HTTP status {(int)response.StatusCode}.", words)
        {
            StatusCode = response.StatusCode,
            RetryAfter = response.Headers.RetryAfter?.Delta,
        };
    }

    private async Task<T> ExchangeAsync<T>(
        Uri url, Request request, Func<Stream, string?, CancellationToken, Task<T>> read, CancellationToken cancellationToken)
    {
        // HttpClient's own time-out stops at the headers, and would let a body trickle for ever.
        using var timeout = new CancellationTokenSource(Options.RequestTimeout, Options.Clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, timeout.Token);
        using var message = new HttpRequestMessage(HttpMethod.Post, url) { Content = new ByteArrayContent(request.ToUtf8()) };
        message.Content.Headers.ContentType = new MediaTypeHeaderValue("application/json");
        try
        {
            using var response = await _http.SendAsync(message, HttpCompletionOption.ResponseHeadersRead, either.Token)
                .ConfigureAwait(false);
            var body = await response.Content.ReadAsStreamAsync(either.Token).ConfigureAwait(false);
            var headers = response.Content.Headers;
            return !response.IsSuccessStatusCode ? throw await StatusErrorAsync(response, body, either.Token).ConfigureAwait(false)
                : headers.ContentLength > Options.MaxReplyBytes ? throw CappedStream.TooLarge(Options.MaxReplyBytes)
                : await read(new CappedStream(body, Options.MaxReplyBytes), headers.ContentType?.MediaType, either.Token)
                    .ConfigureAwait(false);
        }
        catch (Exception error) when (error is OperationCanceledException or HttpRequestException or IOException)
        {
            cancellationToken.ThrowIfCancellationRequested();
            string limit = timeout.IsCancellationRequested
                ? $"{nameof(Options.RequestTimeout)}, {Options.RequestTimeout}"
                : "the HttpClient's time-out";
            throw timeout.IsCancellationRequested || error is OperationCanceledException
                ? new NodeException(NodeErrorKind.Timeout, $"The node's reply did not end within {limit}.", cause: error)
                : new NodeException(
                    NodeErrorKind.Connection, $"The connection to the node failed: {NodeWords.Quote(error.Message)}", cause: error);
        }
        catch (Exception error) when (error is JsonException or InvalidDataException)
        {
            throw new NodeException(
                NodeErrorKind.BadReply, "The node's reply is not JSON. Is this the address of a Fuel node?", cause: error);
        }
    }

    private async Task<T> ReadWholeAsync<T>(Stream body, Request request, Func<Reply, T> read, CancellationToken cancellationToken)
    {
        using var document = await JsonDocument.ParseAsync(body, default, cancellationToken).ConfigureAwait(false);
        return Open(document.RootElement, request, read);
    }

    private async Task<T?> ReadEventsAsync<T>(Stream body, Request request, Func<Reply, T?> read, CancellationToken cancellationToken)
        where T : class
    {
        var events = SseParser.Create(body, (_, data) => data.IsEmpty ? null : Open(JsonElement.Parse(data), request, read));
        await foreach (var item in events.EnumerateAsync(cancellationToken).ConfigureAwait(false))
        {
            if (item.Data is { } value)
            {
                return value;
            }
        }

        return null;
    }

    // A failure comes with status 200, and perhaps with part of the data, so the errors are looked at first.
    private T Open<T>(JsonElement json, Request request, Func<Reply, T> read)
    {
        try
        {
            var reply = new Reply(json, "the whole");
            var extensions = reply.Optional("extensions");
            if (extensions?.Optional("current_consensus_parameters_version")?.Number<uint>() is { } version)
            {
                lock (_lock)
                {
                    _parametersVersion = version;
                }
            }

            var errors = reply.Optional("errors")?.List(error => error["message"].Text()) ?? [];
            string words = string.Join('\n', errors);
            return extensions?.Optional("fuel_block_height_precondition_failed")?.Flag() == true
                ? throw new NodeException(NodeErrorKind.Lagging, $"The node has not reached block {request.RequiredHeight}.", words)
                : !errors.IsEmpty ? throw new NodeException(NodeWords.KindOf(words), $"The node refused {request.Field}.", words)
                : read(reply["data"].Nullable(request.Field));
        }
        catch (InvalidOperationException error) when (error is not ObjectDisposedException)
        {
            // A JsonElement decodes a string only when it is asked for, and reports broken Unicode this way.
            throw new NodeException(NodeErrorKind.BadReply, "The node's reply has a string that is not valid Unicode.", cause: error);
        }
    }
}
