using System.Globalization;
using System.Text.RegularExpressions;
using GraphQL.Types;

namespace FuelCodegen.LoopbackNode;

/// <summary>A node's spelling of a scalar, which its schema does not state. Every one is a string.</summary>
internal sealed class NodeScalar : ScalarGraphType
{
    public NodeScalar(string name) => Name = name;

    public override object? ParseValue(object? value) =>
        value is null || (value is string text && IsSpelt(text)) ? value : ThrowValueConversionError(value);

    public override object? Serialize(object? value) => ParseValue(value);

    private static bool IsNumber(string text, UInt128 max) =>
        UInt128.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number <= max;

    private static bool IsHex(string text, string count) => Regex.IsMatch(text, $"^(0x)?([0-9a-fA-F]{{2}}){count}$");

    // A node pads a short id with zeros. That would hide a client's mistake, so it is refused here.
    private bool IsSpelt(string text) => Name switch
    {
        "U16" => IsNumber(text, ushort.MaxValue),
        "U32" => IsNumber(text, uint.MaxValue),
        "U64" or "Tai64Timestamp" => IsNumber(text, ulong.MaxValue),
        "U128" => IsNumber(text, UInt128.MaxValue),
        "HexString" =>
            text.Length % 2 == 0 && text.Skip(text.StartsWith("0x", StringComparison.Ordinal) ? 2 : 0).All(char.IsAsciiHexDigit),
        "Signature" => IsHex(text, "{64}"),
        "UtxoId" => IsHex(text, "{34}"),
        "TxPointer" => IsHex(text, "{6}"),
        _ => IsHex(text, "{32}"),
    };
}
