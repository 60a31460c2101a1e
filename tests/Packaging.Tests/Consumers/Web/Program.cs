using System.Text.Json.Nodes;
using FuelCodegen;
using FuelCodegen.Transactions;
using Newtonsoft.Json;
using Shop;
using JsonSerializer = System.Text.Json.JsonSerializer;

if (args is ["sign"])
{
    await Wallet.SignWithoutTheNativeLibrary();
    return;
}

const string One = "0x0102030405060708";
string wide = "0x" + new string('1', 64);
var id = OrderId.Parse(One);

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Services.AddOpenApi().AddControllers();
builder.Configuration.AddInMemoryCollection(new Dictionary<string, string?>
{
    ["Shop:Id"] = One,
    ["Shop:Maybe"] = One,
    ["Shop:All:0"] = One,
    ["Shop:Key"] = One,
    ["Bad:Id"] = "0x01",
});

await using var app = builder.Build();
app.MapOpenApi();
app.MapControllers();
app.MapGet("/address/{a}", (Address a) => a);
app.MapGet("/orders/{id}", (OrderId id, OrderId? after, OrderId[] skip, Keys.Typed<Order> key) => $"{id} {after} {skip.Length} {key}");
app.MapPost("/orders", (Order order) => order);
await app.StartAsync();

using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };
Show("route", await client.GetStringAsync($"/address/{wide}") == $"\"{wide}\"");
Show("query", await client.GetStringAsync($"/orders/{One}?after={One}&skip={One}&skip={One}&key={One}"));
Show("bad route", (await client.GetAsync("/address/0x01")).StatusCode);
Show("mvc", await client.GetStringAsync($"/mvc/{One}?owner={wide}&counts[{One}]=3"));
Show("bad mvc", (await client.GetAsync("/mvc/0x01")).StatusCode);

var order = new Order(id, null, [], new() { [id] = default }, Keys.Typed<Order>.Parse(One), new Payment.Card(id));
var echoed = await (await client.PostAsJsonAsync("/orders", order)).Content.ReadFromJsonAsync<Order>();
Show("body", $"{echoed!.Nonces.Keys.Single()} {echoed.Key} {echoed.Payment}");

var document = JsonNode.Parse(await client.GetStringAsync("/openapi/v1.json"))!;
var properties = document["components"]!["schemas"]!["Order"]!["properties"]!;
Show("openapi route", TypeOf(document["paths"]!["/address/{a}"]!["get"]!["parameters"]![0]!["schema"]));
Show("openapi mvc", TypeOf(document["paths"]!["/mvc/{id}"]!["get"]!["parameters"]![0]!["schema"]));
Show("openapi body", string.Join(' ', new[]
{
    properties["id"], properties["asset"], properties["blobs"]!["items"], properties["nonces"]!["additionalProperties"], properties["key"],
}.Select(TypeOf)));
Show("openapi slim", TypeOf(await Slim.SchemaOfAnId(client)));

var settings = app.Configuration.GetSection("Shop").Get<Settings>()!;
Show(
    "configuration",
    $"{settings.Id} {settings.Maybe} {settings.All.Single()} {settings.Key} {app.Configuration.GetValue<OrderId>("Shop:Id")}");
Show("bad configuration", Failure(() => app.Configuration.GetSection("Bad").Get<Settings>())?.InnerException?.Message);

string newtonsoft = JsonConvert.SerializeObject(new Dictionary<OrderId, OrderId?> { [id] = id });
Show("newtonsoft", $"{newtonsoft} {JsonConvert.DeserializeObject<Dictionary<OrderId, OrderId?>>(newtonsoft)!.Single()}");
var ticket = JsonSerializer.Deserialize($"\"{One}\"", Context.Default.Ticket);
Show("context", $"{ticket} {JsonSerializer.Serialize(AssetId.Parse(wide), Context.Default.AssetId).Length}");

byte[] profile = Canonical.Encode(new Profile { Age = 3, Id = 4 });
Show("toolkit", $"{Convert.ToHexString(profile)} {Canonical.Decode<Profile>(profile).Age}");

Show("ef core", Databases.ThroughEntityFramework(id));
Show("dapper", Databases.ThroughDapper(id));
Show("equivalent", Failure(() => Xunit.Assert.Equivalent(new { Id = id }, new { Id = default(OrderId) })) is null);

static void Show(string what, object? result) => Console.WriteLine($"{what}: {result}");

string? TypeOf(JsonNode? schema) => schema switch
{
    _ when schema?["$ref"] is { } reference => TypeOf(document["components"]!["schemas"]![$"{reference}".Split('/')[^1]]),
    _ when schema?["oneOf"] is JsonArray choices => string.Join('|', choices.Select(TypeOf)),
    _ => schema?["type"]?.ToString(),
};

static Exception? Failure(Action action)
{
    try
    {
        action();
        return null;
    }
    catch (Exception failure)
    {
        return failure;
    }
}
