using System.Text.Json;

namespace FuelCodegen.Transactions.Tests;

public class ParametersTests
{
    internal const string Json = """
        {"V2": {
          "tx_params": {"V1": {"max_inputs": 1, "max_outputs": 1, "max_witnesses": 3, "max_gas_per_tx": 4000000, "max_size": 5000, "max_bytecode_subsections": 6}},
          "predicate_params": {"V1": {"max_predicate_length": 7, "max_predicate_data_length": 8, "max_message_data_length": 9, "max_gas_per_predicate": 10}},
          "script_params": {"V1": {"max_script_length": 11, "max_script_data_length": 12}},
          "contract_params": {"V1": {"contract_max_size": 13, "max_storage_slots": 14}},
          "fee_params": {"V1": {"gas_price_factor": 15, "gas_per_byte": 16}},
          "chain_id": 17,
          "gas_costs": {"V7": {
            "eck1": 18,
            "s256": {"LightOperation": {"base": 19, "units_per_gas": 20}},
            "contract_root": {"HeavyOperation": {"base": 21, "gas_per_unit": 22}},
            "state_root": {"HeavyOperation": {"base": 23, "gas_per_unit": 24}},
            "new_storage_per_byte": 25,
            "vm_initialization": {"HeavyOperation": {"base": 26, "gas_per_unit": 0}}}},
          "base_asset_id": "0x0101010101010101010101010101010101010101010101010101010101010101",
          "privileged_address": "0202020202020202020202020202020202020202020202020202020202020202"}}
        """;

    private const int GasVersionAt = 23;

    [Fact]
    public void Parameters_are_read_alone_or_from_a_chain_configuration()
    {
        var parameters = ConsensusParameters.Parse(Json);

        Assert.Equal((17ul, 12ul, new DependentCost.LightOperation(19, 20)), (parameters.ChainId, parameters.MaxScriptDataLength, parameters.GasCosts.S256));
        Assert.Equal(parameters, ConsensusParameters.Parse($$"""{"chain_name": "test", "consensus_parameters": {{Json}} }"""));
    }

    [Theory]
    [InlineData("\"gas_price_factor\": 15", "\"gas_price_factor\": 0", "V2.fee_params.V1.gas_price_factor is a divisor")]
    [InlineData("\"units_per_gas\": 20", "\"units_per_gas\": 0", "s256.LightOperation.units_per_gas is a divisor")]
    [InlineData("\"eck1\": 18,", "", "V2.gas_costs.V7 lacks the field \"eck1\".")]
    [InlineData("\"V2\"", "\"data\"", "neither a chain configuration")]
    public void A_mistake_is_named_by_its_field(string text, string replacement, string message) =>
        Assert.Contains(message, Assert.Throws<JsonException>(() => ConsensusParameters.Parse(Json.Replace(text, replacement, StringComparison.Ordinal))).Message);

    [Theory]
    [InlineData("V2", "V3")]
    [InlineData("V7", "V8")]
    public void An_unknown_version_in_JSON_is_unsupported(string known, string unknown) =>
        Assert.Contains(unknown, Assert.Throws<NotSupportedException>(() => ConsensusParameters.Parse(Json.Replace(known, unknown, StringComparison.Ordinal))).Message);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(GasVersionAt)]
    public void An_unknown_version_in_a_witness_is_unsupported_and_never_valid(int at)
    {
        byte[] witness = Zeros();
        witness[at] = 7;

        Assert.True(ErrorOf(witness) is { Kind: TransactionUpgradeConsensusParametersDeserialization, IsUnsupported: true });
        Assert.Contains("unsupported version", Assert.Throws<NotSupportedException>(() => ConsensusParameters.FromUpgradeWitness(witness)).Message);
    }

    [Fact]
    public void A_malformed_witness_is_invalid_rather_than_unsupported()
    {
        byte[] badCost = Zeros();
        badCost[GasVersionAt + 1 + 88] = 2;

        Assert.All([Zeros()[..40], badCost], witness => Assert.True(ErrorOf(witness) is { Kind: TransactionUpgradeConsensusParametersDeserialization, IsUnsupported: false }));
    }

    [Fact]
    public void A_witness_with_trailing_bytes_and_zero_divisors_is_valid_as_on_a_node_but_prices_nothing()
    {
        Assert.Null(ErrorOf(Zeros()));
        Assert.Throws<NotSupportedException>(() => ConsensusParameters.FromUpgradeWitness(Zeros()));
        Assert.Throws<ArgumentOutOfRangeException>(() => Mainnet with { GasPriceFactor = 0 });
    }

    /// <summary>The first version of every group, with every figure 0.</summary>
    private static byte[] Zeros() => new byte[400];

    private static ValidityError? ErrorOf(byte[] witness) =>
        Funded(TransactionBuilder.ForParametersUpgrade(witness)).Build().Check(0, Mainnet with { PrivilegedAddress = Alice.Address }).Error;
}
