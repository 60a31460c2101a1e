using System.Globalization;
using System.Net.Http.Headers;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Options;

namespace FuelCodegen.GasPrice;

/// <summary>Reads records from the block committer's HTTP API.</summary>
internal sealed class CommitterClient(IHttpClientFactory clients, IOptions<GasPriceOptions> options, TimeProvider time, Telemetry telemetry) : IDaRecordSource
{
    private const int PageSize = 10;

    private readonly GasPriceOptions _options = options.Value;

    public async ValueTask<IReadOnlyList<DaRecord>> GetRecordsAsync(uint height, CancellationToken cancellationToken)
    {
        if (_options.DaCommitterUrl is not { } committer)
        {
            return [];
        }

        // HttpClient's own time-out would stop at the headers, and let a body trickle for ever.
        using var timeout = new CancellationTokenSource(_options.DaRequestTimeout, time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, timeout.Token);
        try
        {
            using var reply = await FetchAsync(committer, height, either.Token).ConfigureAwait(false);
            return Read(reply.RootElement);
        }
        catch (Exception error) when (timeout.IsCancellationRequested && error is OperationCanceledException)
        {
            throw new TimeoutException($"The committer did not answer within {nameof(_options.DaRequestTimeout)} ({_options.DaRequestTimeout}).", error);
        }
        catch (HttpRequestException error) when (error.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw new InvalidDataException($"The committer's reply is too large; {nameof(_options.DaMaxReplyBytes)} is {_options.DaMaxReplyBytes}.", error);
        }
        catch (JsonException error)
        {
            throw new InvalidDataException("The committer's reply is not JSON.", error);
        }
    }

    private static bool Field<T>(JsonElement bundle, string name, out T number, ref string? firstFault)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        if (bundle.ValueKind == JsonValueKind.Object
            && bundle.TryGetProperty(name, out var field)
            && T.TryParse(JsonMarshal.GetRawUtf8Value(field), NumberStyles.None, CultureInfo.InvariantCulture, out number))
        {
            return true;
        }

        firstFault ??= $"{name} must be a whole number from 0 to {T.MaxValue}";
        number = default;
        return false;
    }

    private static AuthenticationHeaderValue? CredentialsOf(Uri committer)
    {
        if (committer.UserInfo is "" or ":")
        {
            return null;
        }

        string pair = committer.UserInfo.Contains(':', StringComparison.Ordinal) ? committer.UserInfo : $"{committer.UserInfo}:";
        return new AuthenticationHeaderValue("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(pair))));
    }

    private async Task<JsonDocument> FetchAsync(Uri committer, uint height, CancellationToken cancellationToken)
    {
        // Handlers and traces see the request's URL, so the credentials stay out of it.
        string server = committer.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{server}/v1/costs?variant=specific&value={height}&limit={PageSize}");
        using var client = clients.CreateClient(GasPriceServiceCollectionExtensions.HttpClientName);
        (request.Version, request.VersionPolicy) = (client.DefaultRequestVersion, client.DefaultVersionPolicy);
        request.Headers.Authorization = client.DefaultRequestHeaders.Contains("Authorization") ? null : CredentialsOf(committer);
        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellationToken)
            .ConfigureAwait(false);
        if (!response.IsSuccessStatusCode)
        {
            throw new HttpRequestException($"The committer answered with status {(int)response.StatusCode}.", null, response.StatusCode);
        }

        await response.Content.LoadIntoBufferAsync(_options.DaMaxReplyBytes, cancellationToken).ConfigureAwait(false);
        var body = await response.Content.ReadAsStreamAsync(cancellationToken).ConfigureAwait(false);
        return body.Length == 0
            ? throw new InvalidDataException("The committer's reply has no body.")
            : await JsonDocument.ParseAsync(body, cancellationToken: cancellationToken).ConfigureAwait(false);
    }

    // Bundles are read one by one, so that a malformed one cannot keep out those after it.
    private List<DaRecord> Read(JsonElement reply)
    {
        if (reply.ValueKind != JsonValueKind.Array)
        {
            throw new InvalidDataException("The committer's reply is not a JSON array.");
        }

        var records = new List<DaRecord>();
        var unreadable = new List<DaRecord>();
        string? fault = null;
        foreach (var bundle in reply.EnumerateArray())
        {
            if (Field(bundle, "start_height", out uint first, ref fault)
                && Field(bundle, "end_height", out uint last, ref fault)
                && Field(bundle, "size", out uint size, ref fault)
                && Field(bundle, "cost", out UInt128 cost, ref fault))
            {
                records.Add(new DaRecord(first, last, size, cost));
            }
            else if (Field(bundle, "end_height", out last, ref fault))
            {
                unreadable.Add(DaRecord.Unreadable(last));
            }
        }

        if (fault is not null)
        {
            // Good bundles may wait behind a full page, and any last height is a way to them.
            if (records.Count == 0 && (unreadable.Count == 0 || reply.GetArrayLength() < PageSize))
            {
                throw new InvalidDataException($"The committer's reply has no readable bundle: {fault}.");
            }

            telemetry.BundlesUnreadable(reply.GetArrayLength() - records.Count, fault);
        }

        return [.. records, .. unreadable];
    }
}
