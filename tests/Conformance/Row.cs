using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace FuelCodegen.Conformance;

/// <summary>Reads the columns of a vector row.</summary>
internal static class Row
{
    /// <summary>The column, or null if it is missing or holds null.</summary>
    public static JsonElement? Optional(this JsonElement row, string name) =>
        row.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static string Text(this JsonElement row, string name) => row.GetProperty(name).GetString()!;

    public static byte[] Bytes(this JsonElement row, string name) => row.GetProperty(name).Bytes();

    public static byte[] Bytes(this JsonElement hex) => Convert.FromHexString(hex.GetString().AsSpan(2));

    public static T Number<T>(this JsonElement row, string name) where T : INumber<T> => row.GetProperty(name).Number<T>();

    /// <summary>A JSON number, or the decimal string that wide integers are written as.</summary>
    public static T Number<T>(this JsonElement number) where T : INumber<T> => T.Parse(number.ToString(), CultureInfo.InvariantCulture);

    public static JsonElement[] List(this JsonElement row, string name) => [.. row.GetProperty(name).EnumerateArray()];
}
