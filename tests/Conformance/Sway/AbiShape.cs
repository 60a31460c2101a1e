using System.Text.Json;

namespace FuelCodegen.Conformance.SwayPrograms;

/// <summary>A type of an ABI file, written out. It is read here without the generator, to tell what a row's JSON value means.</summary>
internal sealed record AbiShape(string Text, (string Name, AbiShape Type)[] Members, AbiShape[] Arguments)
{
    public static AbiShape Of(JsonElement abi, string concreteId)
    {
        var entry = abi.List("concreteTypes").First(type => type.Text("concreteTypeId") == concreteId);
        AbiShape[] arguments = [.. Items(entry, "typeArguments").Select(id => Of(abi, id.GetString()!))];
        return entry.Optional("metadataTypeId") is { } id ? Of(abi, id.GetInt32(), arguments, []) : new(entry.Text("type"), [], []);
    }

    private static AbiShape Of(JsonElement abi, int metadataId, AbiShape[] arguments, Dictionary<int, AbiShape> scope)
    {
        if (scope.TryGetValue(metadataId, out var argument))
        {
            return argument;
        }

        var entry = abi.List("metadataTypes").First(type => type.Number<int>("metadataTypeId") == metadataId);
        string text = entry.Text("type");
        var inner = text[0] is '(' or '['
            ? scope
            : Items(entry, "typeParameters").Select(id => id.GetInt32()).Zip(arguments).ToDictionary();
        return new(
            text, [.. Items(entry, "components").Select(component => (component.Text("name"), Of(abi, component, inner)))], arguments);
    }

    private static AbiShape Of(JsonElement abi, JsonElement component, Dictionary<int, AbiShape> scope)
    {
        var id = component.GetProperty("typeId");
        return id.ValueKind == JsonValueKind.String
            ? Of(abi, id.GetString()!)
            : Of(abi, id.GetInt32(), [.. Items(component, "typeArguments").Select(each => Of(abi, each, scope))], scope);
    }

    private static JsonElement[] Items(JsonElement entry, string name) => entry.Optional(name) is null ? [] : entry.List(name);
}
