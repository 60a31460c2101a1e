using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class ParameterVectors
{
    private const string Mainnet = "third-party/mainnet-parameters";

    [VectorFact(Mainnet)]
    public void The_default_is_the_version_of_mainnet_that_it_claims() =>
        Assert.Equal(ValidityVectors.Load($"{Mainnet}/version-{ConsensusParameters.MainnetVersion}.json"), ConsensusParameters.Mainnet);

    [VectorFact(Mainnet)]
    public void Every_version_of_mainnet_reads_the_same_from_JSON_and_from_a_witness() =>
        Assert.All(Directory.GetFiles(Vectors.PathOf(Mainnet), "*.json"), file => Assert.Equal(9889ul, ReadBothWays(file).ChainId));

    [VectorFact]
    public void The_test_parameters_read_the_same_from_JSON_and_from_a_witness() =>
        Assert.NotEqual(ReadBothWays(Vectors.PathOf("consensus-parameters.json")), ReadBothWays(Vectors.PathOf("consensus-parameters-tight.json")));

    private static ConsensusParameters ReadBothWays(string file)
    {
        var json = JsonElement.Parse(File.ReadAllText(file));
        byte[] witness = [.. Serialize(json.Optional("consensus_parameters") ?? json)];
        var parameters = ConsensusParameters.Load(file);

        Assert.Equal(parameters, ConsensusParameters.FromUpgradeWitness(witness));
        Assert.Throws<DecodeException>(() => ConsensusParameters.FromUpgradeWitness(witness.AsSpan(..^1)));
        return parameters;
    }

    /// <summary>A node's JSON has its fields in wire order, which gives a witness that owes nothing to the library's declarations.</summary>
    private static IEnumerable<byte> Serialize(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Number => Varint(json.GetUInt64()),
        JsonValueKind.String => Convert.FromHexString(json.GetString()![^64..]),
        _ => json.EnumerateObject().SelectMany(field => Tag(field.Name).Concat(Serialize(field.Value))),
    };

    private static byte[] Tag(string name) => name switch
    {
        "LightOperation" => [0],
        "HeavyOperation" => [1],
        ['V', var digit] => [(byte)(digit - '1')],
        _ => [],
    };

    private static byte[] Varint(ulong value) => value < 0x80 ? [(byte)value] : [(byte)(value | 0x80), .. Varint(value >> 7)];
}
