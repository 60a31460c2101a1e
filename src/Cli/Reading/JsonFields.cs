using System.Globalization;
using System.Text.Json;

namespace FuelCodegen.Cli;

/// <summary>Looks into JSON of any shape without throwing.</summary>
internal static class JsonFields
{
    /// <summary>The largest number up to which a double, and so JavaScript, holds every one.</summary>
    public const ulong MaxExact = (1ul << 53) - 1;

    private const int MaxDigits = 20;

    /// <summary>The field, or an undefined value if there is none.</summary>
    public static JsonElement Field(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var field) ? field : default;

    public static bool Has(this JsonElement json, string name) => json.Field(name).ValueKind != JsonValueKind.Undefined;

    public static string? Text(this JsonElement json) => json.ValueKind == JsonValueKind.String ? json.GetString() : null;

    public static bool IsText(this JsonElement json, string text) => json.Text() == text;

    /// <summary>
    /// A number or its digits in a string. Whatever wrote "5.0" held a double, so that counts only where a double is exact.
    /// </summary>
    public static ulong? WholeNumber(this JsonElement json)
    {
        string text = json.ValueKind == JsonValueKind.Number ? json.GetRawText() : json.Text() ?? "";
        var (digits, limit) = text.EndsWith(".0", StringComparison.Ordinal) ? (text[..^2], MaxExact) : (text, ulong.MaxValue);
        bool isNumber = ulong.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ulong value);
        return isNumber && digits.Length <= MaxDigits && value <= limit ? value : null;
    }

    /// <summary>An object's values, or a list's elements.</summary>
    public static IEnumerable<JsonElement> Children(this JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => json.EnumerateObject().Select(field => field.Value),
        JsonValueKind.Array => json.EnumerateArray(),
        _ => [],
    };
}
