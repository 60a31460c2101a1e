namespace FuelCodegen.Generator.Abi;

/// <summary>Tells today's ABI files from older and newer ones, whose bytes would differ.</summary>
internal static class AbiFormat
{
    public static (ProgramKind Kind, bool HasBacktraces) Of(JsonValue root)
    {
        if (root.Kind == JsonKind.List)
        {
            throw root.Items.Count > 0 && root.Items[0].Members?.ContainsKey("key") == true
                ? root.Malformed("it is a contract's storage slots file")
                : Unsupported(root, "it is a list of functions, as compilers wrote in 2022");
        }

        if (root.Find("specVersion") is null && root.Find("types") is { } types)
        {
            throw Unsupported(types, "it has 'types' and no 'specVersion', as compilers wrote until mid-2024");
        }

        var version = root["specVersion"];
        if (version.AsString() is not ("1" or "1.1" or "1.2"))
        {
            throw Unsupported(version, $"its specVersion is {AbiException.Quote(version.Scalar)}");
        }

        var encoding = root["encodingVersion"];
        if (encoding.AsString() != "1")
        {
            string meaning = encoding.Scalar == "0" ? ", the older encoding that pads values to words" : "";
            throw Unsupported(encoding, $"its encodingVersion is {AbiException.Quote(encoding.Scalar)}{meaning}");
        }

        return (KindOf(root["programType"]), version.Scalar == "1.2");
    }

    private static ProgramKind KindOf(JsonValue programType) => programType.AsString() switch
    {
        "contract" => ProgramKind.Contract,
        "script" => ProgramKind.Script,
        "predicate" => ProgramKind.Predicate,
        "library" => ProgramKind.Library,
        var other => throw Unsupported(programType, $"its programType is {AbiException.Quote(other)}"),
    };

    private static AbiException Unsupported(JsonValue where, string message) => new(AbiFault.UnsupportedFormat, where.Span, message);
}
