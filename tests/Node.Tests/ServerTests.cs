using System.Net.Http.Headers;
using FuelCodegen.Conformance;

namespace FuelCodegen.Node.Tests;

/// <summary>The other tests show that the client's queries are sound only if the server refuses unsound ones.</summary>
public class ServerTests : NodeTest
{
    private const string Zeros = "\"0x0000000000000000000000000000000000000000000000000000000000000000\"";

    [VectorFact("third-party/node")]
    public async Task The_server_refuses_what_a_node_would()
    {
        (string Query, string Variables, string Message)[] unsound =
        [
            ("{ chain { nameless } }", "{}", "Cannot query field 'nameless'"),
            ("query($n: U32) { estimateGasPrice(blockHorizon: $n) { gasPrice } }", """{"n":10}""", "Variable '$n' is invalid"),
            ("query($n: U32) { estimateGasPrice(blockHorizon: $n) { gasPrice } }", """{"n":"4294967296"}""", "Variable '$n' is invalid"),
            ("query($id: TransactionId!) { transaction(id: $id) { id } }", """{"id":"0xzz"}""", "Variable '$id' is invalid"),
            ("{ estimateGasPrice { gasPrice } }", "{}", "block horizon"),
            ("{ blocks { nodes { height } } }", "{}", "Only `first`"),
            ("{ blocks(first: 1, last: 1) { nodes { height } } }", "{}", "Only `first`"),
            ("{ blocks(first: 12) { nodes { transactions { rawPayload } } } }", "{}", "Query is too complex."),
            ($"{{ transaction(id: {Zeros}) {{ status {{ ... on SuccessStatus {{ transaction {{ id }} }} }} }} }}", "{}",
                "Recursion detected"),
            ($"subscription {{ statusChange(id: {Zeros}) {{ __typename }} }}", "{}", "Subscriptions are not supported"),
        ];
        using var http = new HttpClient { BaseAddress = Server.Url };

        foreach (var (query, variables, message) in unsound)
        {
            var body = new JsonObject { ["query"] = query, ["variables"] = JsonNode.Parse(variables) };
            using var content = new StringContent(body.ToJsonString(), new MediaTypeHeaderValue("application/json"));
            using var reply = await http.PostAsync("v1/graphql", content);

            Assert.Contains(message, (string?)JsonNode.Parse(await reply.Content.ReadAsStringAsync())!["errors"]?[0]?["message"]);
        }
    }
}
