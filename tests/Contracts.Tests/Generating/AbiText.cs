using System.Text.Json;

namespace FuelCodegen.Contracts.Tests.Generating;

/// <summary>
/// Writes small ABI files, one entry a line. A concrete type's id is a short name here, which the generator takes like any other.
/// </summary>
internal sealed class AbiText
{
    private readonly List<string> _concrete =
        [.. "() bool u8 u64 str".Split(' ').Select(name => Json(new { type = name, concreteTypeId = name }))];
    private readonly List<string> _metadata = [];
    private readonly List<string> _functions = [];

    /// <summary>More top-level members, each with its comma.</summary>
    public string Rest { get; init; } = "";

    public static string Json(object value) => JsonSerializer.Serialize(value);

    /// <summary>Adds a struct, enum, tuple or array, whose concrete id is its text unless another is given.</summary>
    public AbiText Type(string text, (string Name, string Type)[] members, string? id = null)
    {
        _concrete.Add(Json(new { type = text, concreteTypeId = id ?? text, metadataTypeId = _metadata.Count }));
        return Metadata(
            new
            {
                type = text,
                metadataTypeId = _metadata.Count,
                components = members.Select(
                each => new { name = each.Name, typeId = each.Type })
            });
    }

    public AbiText Concrete(object entry)
    {
        _concrete.Add(Json(entry));
        return this;
    }

    public AbiText Metadata(object entry)
    {
        _metadata.Add(Json(entry));
        return this;
    }

    public AbiText Function(string name, string output = "()", (string Name, string Type)[]? inputs = null, params string[] docs)
    {
        var attributes = docs.Select(line => new { name = "doc-comment", arguments = new[] { line } });
        _functions.Add(
            Json(
                new
                {
                    name,
                    output,
                    inputs = (inputs ?? []).Select(
                    each => new { name = each.Name, concreteTypeId = each.Type }),
                    attributes
                }));
        return this;
    }

    /// <summary>The first added concrete type is on line 8.</summary>
    public override string ToString() => $$"""
        {"programType": "contract", "specVersion": "1.2", "encodingVersion": "1", {{Rest}}
        "concreteTypes": [
        {{string.Join(",\n", _concrete)}}
        ], "metadataTypes": [
        {{string.Join(",\n", _metadata)}}
        ], "functions": [
        {{string.Join(",\n", _functions)}}
        ]}
        """;
}
