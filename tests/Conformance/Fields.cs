using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

/// <summary>Compares a decoded value with a vector's <c>value</c> by reflection, so that no code under test vouches for itself.</summary>
internal static class Fields
{
    public static string MemberName(string column) => column switch
    {
        "script" => nameof(Script.Code),
        "upgradePurpose" => nameof(Upgrade.Purpose),
        _ => char.ToUpperInvariant(column[0]) + column[1..],
    };

    public static void Match(JsonElement expected, object? actual)
    {
        Assert.NotNull(actual);
        switch (expected.ValueKind)
        {
            case JsonValueKind.Object:
                MatchMembers(expected, actual);
                break;
            case JsonValueKind.Array:
                object[] elements = [.. ((IEnumerable)actual).Cast<object>()];
                Assert.Equal(expected.GetArrayLength(), elements.Length);
                Assert.All(expected.EnumerateArray().Zip(elements), pair => Match(pair.First, pair.Second));
                break;
            default:
                Assert.Equal(expected.ToString(), Text(actual));
                break;
        }
    }

    private static void MatchMembers(JsonElement expected, object actual)
    {
        var members = MembersOf(actual).Where(member => member.Value is not null).ToDictionary();
        if (expected.Optional("type") is { } type)
        {
            Assert.Equal(type.GetString(), actual.GetType().Name);
        }

        var columns = expected.EnumerateObject().Where(column => column.Name != "type").ToList();
        Assert.Equal(columns.Select(column => MemberName(column.Name)).Order(), members.Keys.Order());
        columns.ForEach(column => Match(column.Value, members[MemberName(column.Name)]));
    }

    private static IEnumerable<KeyValuePair<string, object?>> MembersOf(object value) => value.GetType()
        .GetProperties(BindingFlags.Public | BindingFlags.Instance)
        .Where(property => property.CanWrite)
        .SelectMany(property => property.GetValue(value) is UtxoId flattened ? MembersOf(flattened) : [KeyValuePair.Create(property.Name, property.GetValue(value))]);

    private static string Text(object value) => value switch
    {
        ReadOnlyMemory<byte> bytes => "0x" + Convert.ToHexStringLower(bytes.Span),
        IConvertible number => number.ToString(CultureInfo.InvariantCulture),
        _ => ((IFormattable)value).ToString("0x", null),
    };
}
