using System.Text;
using Microsoft.Extensions.DependencyInjection;

namespace FuelCodegen.GasPrice.Tests;

public class CredentialTests
{
    [Theory]
    [InlineData("ann:secret@", "ann:secret")]
    [InlineData("a%40b:secret%2F%3A:+%C3%A9@", "a@b:secret/::+é")]
    [InlineData("secret@", "secret:")]
    [InlineData(":secret@", ":secret")]
    [InlineData("", null)]
    public async Task Credentials_in_the_URL_are_sent_as_Basic_authentication_and_shown_nowhere(string inUrl, string? sent)
    {
        var (header, shown) = await PollAsync(inUrl, _ => { });

        Assert.Equal(sent is null ? null : $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes(sent))}", header);
        Assert.Contains("status 401", shown);
        Assert.Contains("/v1/costs", shown);
        Assert.DoesNotContain("secret", shown);
        Assert.DoesNotContain("Basic", shown);
    }

    [Fact]
    public async Task A_header_that_is_set_on_the_client_takes_their_place()
    {
        var (header, _) = await PollAsync("ann:secret@", client => client.DefaultRequestHeaders.Authorization = new("Bearer", "token"));

        Assert.Equal("Bearer token", header);
    }

    /// <summary>The header of a poll that is refused, and all that logs and handlers get to see of it.</summary>
    private static async Task<(string? Header, string Shown)> PollAsync(string credentials, Action<HttpClient> configure)
    {
        string? header = null;
        var watcher = new Watcher();
        using var disk = new TestDisk();
        await using var committer = new TestCommitter();
        committer.Answer = context =>
        {
            (header, context.Response.StatusCode) = (context.Request.Headers.Authorization, 401);
            return Task.CompletedTask;
        };
        await committer.StartAsync();

        var url = new Uri($"http://{credentials}{committer.Url.Authority}");
        await using var node = await new TestNode(
            new TestChain(),
            disk,
            options => (options.DaCommitterUrl, options.DaRequestTimeout) = (url, TestCommitter.Timeout),
            services => services.AddHttpClient(GasPriceServiceCollectionExtensions.HttpClientName, configure)
                .ConfigurePrimaryHttpMessageHandler(() => watcher)).StartAsync();

        return (header, $"{string.Concat(node.Warnings)} {watcher.Url?.OriginalString}");
    }

    private sealed class Watcher() : DelegatingHandler(new SocketsHttpHandler { UseProxy = false })
    {
        public Uri? Url { get; private set; }

        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            Url = request.RequestUri;
            return base.SendAsync(request, cancellationToken);
        }
    }
}
