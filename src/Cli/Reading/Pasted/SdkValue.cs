using System.Buffers;
using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;
using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>
/// A value in the TypeScript SDK's JSON, in any spelling that the SDK takes. It knows its path, so that a complaint names its field.
/// </summary>
internal readonly record struct SdkValue(JsonElement Json, string Path)
{
    public SdkValue this[string name] => Optional(name) ?? throw Fault($"lacks the field \"{name}\"");

    public SdkValue? Optional(string name) => Json.Field(name) is { ValueKind: not (JsonValueKind.Undefined or JsonValueKind.Null) } field
        ? new SdkValue(field, Path == "" ? name : $"{Path}.{name}")
        : null;

    public JsonException Fault(string problem) => new($"in the TypeScript SDK's request, {(Path == "" ? "the whole" : Path)} {problem}");

    public ImmutableArray<T> List<T>(Func<SdkValue, T> read)
    {
        string path = Path;
        return Json.ValueKind == JsonValueKind.Array
            ? [.. Json.EnumerateArray().Select((element, index) => read(new SdkValue(element, $"{path}[{index}]")))]
            : throw Fault("should be a list");
    }

    public T Number<T>()
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        ulong? number = Json.Text() is ['0', 'x' or 'X', .. var digits]
            && ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong hex)
                ? hex
                : Json.WholeNumber();
        if (number is not { } value || value > ulong.CreateChecked(T.MaxValue))
        {
            throw Fault($"should be a whole number from 0 to {T.MaxValue}");
        }

        return Json.ValueKind == JsonValueKind.Number && value > JsonFields.MaxExact
            ? throw Fault("is too large to be exact in JavaScript, so give it as a string")
            : T.CreateChecked(value);
    }

    public byte[] Bytes()
    {
        if (Json.Text() is not { } text)
        {
            return ByteLists.BytesOf(Json) ?? throw Fault("should be hex");
        }

        var digits = text.AsSpan(text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? 2 : 0);
        byte[] bytes = new byte[digits.Length / 2];
        return Convert.FromHexString(digits, bytes, out _, out _) == OperationStatus.Done
            ? bytes
            : throw Fault("should be hex, two digits a byte");
    }

    public T Fixed<T>()
        where T : unmanaged, IFixedBytes<T>
    {
        byte[] bytes = Bytes();
        return bytes.Length != TxId.Length ? throw Fault($"should be {TxId.Length} bytes, not {bytes.Length}")
            : Json.Text() is { } text && !FixedBytes.TryParse<T>(text, out _) ? throw Fault("has a wrong checksum, so it may be mistyped")
            : FixedBytes.From<T>(bytes);
    }
}
