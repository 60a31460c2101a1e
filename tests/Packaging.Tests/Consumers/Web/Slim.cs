using System.Text.Json.Nodes;

namespace Shop;

/// <summary>An application that loads no hosting startup.</summary>
public static class Slim
{
    public static async Task<JsonNode?> SchemaOfAnId(HttpClient client)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddOpenApi(options => options.AddSchemaTransformer<FuelCodegen.OpenApi.FixedBytesSchemas>());

        await using var app = builder.Build();
        app.MapOpenApi();
        app.MapGet("/", () => default(OrderId));
        await app.StartAsync();
        return JsonNode.Parse(await client.GetStringAsync($"{app.Urls.Single()}/openapi/v1.json"))!["components"]!["schemas"]!["OrderId"];
    }
}
