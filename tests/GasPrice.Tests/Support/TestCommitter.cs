using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FuelCodegen.GasPrice.Tests;

/// <summary>A committer on a real HTTP server, which listens on loopback only.</summary>
internal sealed class TestCommitter : IAsyncDisposable
{
    private readonly WebApplication _server;

    public TestCommitter()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        _server = builder.Build();
        _server.Run(context =>
        {
            Requests.Enqueue(context.Request.Path + context.Request.QueryString);
            return (Answer ?? List)(context);
        });
    }

    public static TimeSpan Timeout { get; } = TimeSpan.FromSeconds(7);

    public Uri Url => new(_server.Urls.Single());

    public RecordList Records { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = new();

    /// <summary>How each listed record is written.</summary>
    public Func<DaRecord, string> Write { get; set; } = Json;

    /// <summary>Answers in place of the list of records.</summary>
    public RequestDelegate? Answer { get; set; }

    public static string Json(DaRecord record) =>
        $$"""{"id":7,"start_height":{{record.FirstHeight}},"end_height":{{record.LastHeight}},"da_block_height":9,"cost":{{record.Cost}},"size":{{record.Size}},"more":[1]}""";

    public static string Json(params IEnumerable<DaRecord> records) => $"[{string.Join(',', records.Select(Json))}]";

    public void Reply(string body, int status = 200) => Answer = context =>
    {
        context.Response.StatusCode = status;
        return body.Length == 0 ? Task.CompletedTask : context.Response.WriteAsync(body);
    };

    public Task StartAsync() => _server.StartAsync();

    public TestNode NodeFor(TestChain chain, TestDisk disk) => new(
        chain,
        disk,
        options =>
            (options.DaCommitterUrl, options.DaRequestTimeout, options.DaMaxReplyBytes) = (new Uri(Url, "/some/path?x=1"), Timeout, 4096),
        services => services.AddHttpClient(GasPriceServiceCollectionExtensions.HttpClientName)
            .ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler { UseProxy = false }));

    public ValueTask DisposeAsync() => _server.DisposeAsync();

    private Task List(HttpContext context)
    {
        var page = Records.Page(uint.Parse(context.Request.Query["value"]!, CultureInfo.InvariantCulture), int.Parse(context.Request.Query["limit"]!, CultureInfo.InvariantCulture));
        return context.Response.WriteAsync($"[{string.Join(',', page.Select(Write))}]");
    }
}
