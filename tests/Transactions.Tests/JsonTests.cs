using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuelCodegen.Transactions.Tests;

public partial class JsonTests
{
    [Fact]
    public void Transactions_and_their_parts_work_in_a_users_context_without_reflection()
    {
        var order = new Order(Transfer, Transfer, Transfer.Inputs[0], (Output.Coin)Transfer.Outputs[0], new Receipt.ScriptResult(new ScriptExecutionResult.GenericFailure(3), 9));
        string json = JsonSerializer.Serialize(order, OrderContext.Default.Order);

        Assert.False(JsonSerializer.IsReflectionEnabledByDefault);
        Assert.StartsWith($$"""{"Any":{{Transfer.ToJson()}},"Script":{{Transfer.ToJson()}},""", json);
        Assert.Equal(order, JsonSerializer.Deserialize(json, OrderContext.Default.Order));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(Funded(TransactionBuilder.ForBlob([1])).Build().ToJson(), OrderContext.Default.Script));
    }

    [Fact]
    public void A_number_is_read_exactly_with_or_without_quotes() => Assert.Equal(
        Transfer with { Policies = new() { MaxFee = ulong.MaxValue - 1, Maturity = 5, Expiration = 6 } },
        Transaction.FromJson(Edited("\"maxFee\":\"100\"", "\"maxFee\":18446744073709551614,\"maturity\":\"5\",\"expiration\":6.0,\"tip\":null")));

    [Theory]
    [InlineData("\"maxFee\"", "\"maxfee\"", "policies has the unknown field \"maxfee\".")]
    [InlineData("\"maxFee\":\"100\"", "\"maxFee\":\"100\",\"maxFee\":\"1\"", "policies has the field \"maxFee\" twice.")]
    [InlineData("\"amount\":\"500\",", "", "outputs[0] lacks the field \"amount\".")]
    [InlineData("\"500\"", "9007199254740992.0", "outputs[0].amount should be the decimal digits")]
    [InlineData("\"500\"", "5e2", "outputs[0].amount should be the decimal digits")]
    [InlineData("\"500\"", "\"-500\"", "outputs[0].amount should be the decimal digits")]
    [InlineData("\"500\"", "\"18446744073709551616\"", "from 0 to 18446744073709551615")]
    [InlineData("\"outputIndex\":0", "\"outputIndex\":65536", "inputs[0].outputIndex should be the decimal digits of a whole number from 0 to 65535")]
    [InlineData("\"script\":\"0x\"", "\"script\":\"0x1\"", "script should be hex")]
    [InlineData("\"receiptsRoot\":\"0x00", "\"receiptsRoot\":\"0x", "receiptsRoot: Bytes32 takes 64 hex digits, not 62.")]
    [InlineData("\"Change\"", "\"Chang\\u001b\"", "outputs[1] has the type \"Chang\\u001B\", which is none of")]
    [InlineData("\"Change\"", "\"\\ud800\"", "not valid Unicode")]
    [InlineData("\"predicateData\":\"0x\"", "\"predicateData\":\"0x01\"", "inputs[0] is mixed")]
    [InlineData("\"witnesses\":[", "\"witnesses\":[null,", "witnesses[0] should be an object.")]
    public void A_mistake_is_named_by_its_field(string text, string replacement, string message) =>
        Assert.Contains(message, Assert.Throws<JsonException>(() => Transaction.FromJson(Edited(text, replacement))).Message);

    [Fact]
    public void An_address_with_a_wrong_checksum_is_refused()
    {
        string mistyped = $"0x{Bob.Address.ToString()[2..].Replace('1', '2')}";
        Assert.Contains("outputs[0].to: The address has a wrong checksum", Assert.Throws<JsonException>(() => Transaction.FromJson(Edited($"{Bob.Address:0x}", mistyped))).Message);
    }

    private static string Edited(string text, string replacement) => Transfer.ToJson().Replace(text, replacement, StringComparison.Ordinal);

    internal sealed record Order(Transaction Any, Script Script, Input Input, Output.Coin Payment, Receipt Receipt);

    [JsonSerializable(typeof(Order))]
    internal sealed partial class OrderContext : JsonSerializerContext;
}
