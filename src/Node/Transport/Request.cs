using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace FuelCodegen.Node;

/// <summary>One GraphQL operation, with one field at its root.</summary>
/// <param name="Field">The root field, whose value is the answer.</param>
/// <param name="Document">The operation's text.</param>
/// <param name="Variables">Its arguments.</param>
internal sealed record Request(string Field, string Document, JsonObject Variables)
{
    /// <summary>A height that the node must have reached before it answers.</summary>
    public uint RequiredHeight { get; init; }

    /// <summary>An operation in which each argument is a variable of its own name. One whose value is null is left out.</summary>
    public static Request For(
        string operation, string field, string selection, params (string Name, string Type, JsonNode? Value)[] arguments)
    {
        var given = arguments.Where(argument => argument.Value is not null).ToList();
        string declared = Parenthesised(given.Select(each => $"${each.Name}: {each.Type}"));
        string passed = Parenthesised(given.Select(each => $"{each.Name}: ${each.Name}"));
        return new(
            field,
            $"{operation}{declared} {{ {field}{passed} {{ {selection} }} }}",
            new JsonObject(given.Select(each => KeyValuePair.Create(each.Name, each.Value))));

        static string Parenthesised(IEnumerable<string> parts) => string.Join(", ", parts) is { Length: > 0 } list ? $"({list})" : "";
    }

    /// <summary>A node takes every number but an <c>Int</c> as a string.</summary>
    public static string Number(ulong value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Hex(ReadOnlySpan<byte> bytes) => $"0x{Convert.ToHexStringLower(bytes)}";

    public byte[] ToUtf8()
    {
        var body = new JsonObject { ["query"] = Document, ["variables"] = Variables.DeepClone() };
        if (RequiredHeight > 0)
        {
            body["extensions"] = new JsonObject { ["required_fuel_block_height"] = RequiredHeight };
        }

        return Encoding.UTF8.GetBytes(body.ToJsonString());
    }
}
