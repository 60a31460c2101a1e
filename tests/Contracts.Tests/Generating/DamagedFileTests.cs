using System.Text;
using System.Text.Json.Nodes;
using FuelCodegen.Generator.Abi;

namespace FuelCodegen.Contracts.Tests.Generating;

/// <summary>Seeded damage to sound ABI files.</summary>
public class DamagedFileTests
{
    private readonly Random _random = new(16);

    [Fact]
    public void Damaged_text_is_read_as_System_Text_Json_reads_it()
    {
        byte[] scalars =
            """{"a": [-0, 1.5e+3, 2E-1, true, false, null, {}, []], "\u00e9\n": "\"\\\/\b\f\n\r\t\ud83e\udd80 é"}"""u8.ToArray();
        byte[] abi = Encoding.UTF8.GetBytes(Project.Saved("vault"));
        var faults = Enumerable.Range(0, 4000)
            .Select(
                round =>
                    AbiRules.Check(Encoding.UTF8.GetString((round % 2 == 0 ? scalars : abi).Damaged(_random, "\"\\{}[],:-+.0eu \n"u8))))
            .ToHashSet();

        Assert.Superset(new HashSet<AbiFault?> { null, AbiFault.Malformed, AbiFault.BadType, AbiFault.UnsupportedFormat }, faults);
    }

    [Fact]
    public void An_ABI_with_one_value_in_place_of_another_gets_one_diagnostic_or_compiles()
    {
        const int Compilations = 4;
        int compiled = 0;
        for (int round = 0; round < 120; round++)
        {
            var root = JsonNode.Parse(Project.Saved("market"))!;
            var nodes = Descendants(root).ToList();
            var victims = nodes.Where(node => round % 2 == 0 || KeyOf(node) == "typeId").ToList();
            var victim = victims[_random.Next(victims.Count)];
            string? key = KeyOf(victim);
            var alike = nodes.Where(node => round % 3 == 0 || KeyOf(node) == key).ToList();
            victim.ReplaceWith(alike[_random.Next(alike.Count)].DeepClone());

            if (AbiRules.Check(root.ToJsonString()) is null && key == "typeId" && compiled++ < Compilations)
            {
                Project.Of(root.ToJsonString()).Clean();
            }
        }

        Assert.True(compiled >= Compilations);
    }

    private static string? KeyOf(JsonNode node) => node.Parent is JsonObject ? node.GetPropertyName() : null;

    private static IEnumerable<JsonNode> Descendants(JsonNode node)
    {
        IEnumerable<JsonNode?> children = node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? [];
        return children.OfType<JsonNode>().SelectMany(child => Descendants(child).Prepend(child));
    }
}
