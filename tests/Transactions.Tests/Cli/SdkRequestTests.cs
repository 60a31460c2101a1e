using System.Text.Json;
using FuelCodegen.Cli;

namespace FuelCodegen.Transactions.Tests;

public class SdkRequestTests
{
    private static readonly string Id = $"0x{new string('a', 64)}";

    /// <summary>
    /// Each row of sdk-requests.jsonl is JSON.stringify of a random request, and its toTransactionBytes(), from fuels 0.103.0.
    /// </summary>
    [Fact]
    public void A_request_of_each_kind_gives_the_SDKs_bytes()
    {
        string[] lines = File.ReadAllLines(Checkout.PathOf("tests/Transactions.Tests/Cli/sdk-requests.jsonl"));
        var rows = lines.Select(line => JsonElement.Parse(line)).ToList();
        var expected = Run.Printing([.. rows.Select(row => row.GetProperty("hex").GetString()!)]);

        Assert.Equal([0, 1, 3, 4, 5], rows.Select(row => row.GetProperty("request").GetProperty("type").GetInt32()).Distinct().Order());
        Assert.Equal(expected, Run.On(string.Join('\n', rows.Select(row => row.GetProperty("request"))), "encode"));
        Assert.Equal(expected, Run.On(string.Join('\n', lines), "encode"));
    }

    [Fact]
    public void What_is_left_out_has_the_SDKs_defaults() => Assert.Equal(
        Run.Printing(Hex(new Script(0, default, new byte[] { 0x24, 0, 0, 0 }, default, new() { MaxFee = 0 }, [], [], []))),
        Run.Of("encode", """{"type": "0", "inputs": [], "tip": "0x0", "maturity": 0.0}"""));

    [Theory]
    [InlineData(""" "predicate": "0x24", "witnessIndex": 2 """, "a node drops its witnessIndex")]
    [InlineData(""" "data": "0x010203" """, "has 3 bytes of data; the SDK rounds that up")]
    public void Where_the_SDKs_id_is_not_the_nodes_there_is_a_warning(string fields, string warning)
    {
        var run = Run.Of("decode",
            $$"""{"type": 0, "inputs": [{"type": 2, "sender": "{{Id}}", "recipient": "{{Id}}", "nonce": "{{Id}}", {{fields}}}]}""");

        var message = Assert.IsType<Input.Message>(Assert.Single(((Script)Transaction.FromJson(run.Output)).Inputs));
        Assert.Equal((Tool.Success, 0), (run.Exit, message.WitnessIndex));
        Assert.Equal(message.Predicate.IsEmpty ? 3 : 0, message.Data.Length);
        Assert.Contains(warning, run.Errors);
    }

    [Theory]
    [InlineData(""" "maxfee": "0x1" """, "has the unknown field \"maxfee\"")]
    [InlineData(""" "gasPrice": "0x1" """, "before mainnet")]
    [InlineData(""" "policyTypes": 8 """, "decoded Transaction")]
    [InlineData(""" "tip": 9007199254740993 """, "tip is too large to be exact")]
    [InlineData(""" "tip": "0x10000000000000000" """, "tip should be a whole number from 0 to 18446744073709551615")]
    [InlineData(""" "maturity": -1 """, "maturity should be a whole number")]
    [InlineData(""" "script": "0x240" """, "script should be hex")]
    [InlineData(""" "witnesses": [null] """, "witnesses[0] should be hex")]
    [InlineData(""" "outputs": [{"type": 2}] """, "outputs[0] lacks the field \"to\"")]
    [InlineData(""" "outputs": [{"type": 2, "to": "0x00"}] """, "outputs[0].to should be 32 bytes, not 1")]
    [InlineData(""" "outputs": [{"type": 2, "to": "fuel1qqqq"}] """,
        "outputs[0].to should be hex, two digits a byte; the JSON has a bech32 address")]
    public void A_bad_field_is_named(string field, string cause)
    {
        var run = Run.Of("id", $$"""{"type": 0, "inputs": [], {{field}}}""");

        Assert.Equal((Tool.BadInput, ""), (run.Exit, run.Output));
        Assert.Contains(cause, Assert.Single(run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }
}
