using System.Collections;
using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using FuelCodegen.Contracts;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance.SwayPrograms;

/// <summary>Builds a row's JSON value as a generated C# type, through its public constructors, and compares such values.</summary>
internal static class RowValues
{
    private const int ItemsBeforeRest = 7;

    private static readonly Dictionary<Type, Func<JsonElement, object>> Scalars = new()
    {
        [typeof(SwayUnit)] = _ => default(SwayUnit),
        [typeof(bool)] = json => json.GetBoolean(),
        [typeof(byte)] = json => json.Number<byte>(),
        [typeof(ushort)] = json => json.Number<ushort>(),
        [typeof(uint)] = json => json.Number<uint>(),
        [typeof(ulong)] = json => json.Number<ulong>(),
        [typeof(UInt128)] = json => new UInt128(json.Number<ulong>("upper"), json.Number<ulong>("lower")),
        [typeof(BigInteger)] = json => json.Number<BigInteger>(),
        [typeof(string)] = json => json.GetString()!,
        [typeof(ReadOnlyMemory<byte>)] = json => new ReadOnlyMemory<byte>(json.Bytes()),
        [typeof(Bytes32)] = json => new Bytes32(json.Bytes()),
        [typeof(B512)] = json => new B512(json.Bytes()),
        [typeof(Address)] = json => new Address(json.Bytes("bits")),
        [typeof(AssetId)] = json => new AssetId(json.Bytes("bits")),
        [typeof(ContractId)] = json => new ContractId(json.Bytes("bits")),
        [typeof(EvmAddress)] = json => new EvmAddress(json.Bytes("bits")),
        [typeof(Identity)] = json => json.Optional("Address") is { } address
            ? new Identity(new Address(address.Bytes("bits")))
            : new Identity(new ContractId(json.GetProperty("ContractId").Bytes("bits"))),
    };

    public static object? Build(AbiShape shape, Type type, JsonElement json)
    {
        if (shape.Text == "enum std::option::Option" && !(type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Option<>)))
        {
            return json.TryGetProperty("Some", out var some)
                ? Build(shape.Arguments[0], Nullable.GetUnderlyingType(type) ?? type, some)
                : null;
        }

        return shape.Text switch
        {
            _ when Scalars.TryGetValue(type, out var scalar) => scalar(json),
            "struct std::vec::Vec" => List(shape.Arguments[0], type, json),
            ['[', ..] => List(shape.Members[0].Type, type, json),
            ['(', ..] => Tuple([.. shape.Members.Select(member => member.Type)], type, [.. json.EnumerateArray()]),
            ['e', ..] => Variant(shape, type, json.EnumerateObject().Single()),
            _ => Construct(type, (index, member) => Build(shape.Members[index].Type, member, json.GetProperty(shape.Members[index].Name))),
        };
    }

    /// <summary>A function's arguments as one value.</summary>
    public static object? Arguments(AbiShape[] shapes, Type type, JsonElement[] values) => shapes.Length switch
    {
        0 => default(SwayUnit),
        1 => Build(shapes[0], type, values[0]),
        _ => Tuple(shapes, type, values),
    };

    /// <summary>Compares to any depth, without the equality that the generator writes.</summary>
    public static void AssertSame(object? expected, object? actual) => Assert.Equal(Text(expected), Text(actual));

    private static string Text(object? value) => value switch
    {
        null => "null",
        string text => JsonSerializer.Serialize(text),
        ReadOnlyMemory<byte> bytes => Convert.ToHexString(bytes.Span),
        IEnumerable list => $"[{string.Join(", ", list.Cast<object?>().Select(Text))}]",
        ITuple tuple => $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(index => Text(tuple[index])))})",
        ValueType => string.Create(CultureInfo.InvariantCulture, $"{value.GetType().Name} {value}"),
        _ => $"{value.GetType()}{Text(Constructor(value.GetType()).GetParameters().Select(each => Member(value, each.Name!)))}",
    };

    private static object? Member(object record, string name) => record.GetType().GetProperty(name)!.GetValue(record);

    private static ConstructorInfo Constructor(Type type) => type.GetConstructors().Single();

    private static object Construct(Type type, Func<int, Type, object?> argument) =>
        Constructor(type).Invoke(
            [.. Constructor(type).GetParameters().Select((parameter, index) => argument(index, parameter.ParameterType))]);

    private static object Tuple(AbiShape[] shapes, Type type, JsonElement[] values) => Construct(type, (index, item) =>
        index < ItemsBeforeRest ? Build(shapes[index], item, values[index]) : Tuple(shapes[index..], item, values[index..]));

    private static object Variant(AbiShape shape, Type type, JsonProperty json)
    {
        int index = Array.FindIndex(shape.Members, member => member.Name == json.Name);
        if (type.IsEnum)
        {
            return Enum.GetValues(type).GetValue(index)!;
        }

        var variant = type.GetNestedTypes().Where(nested => nested.BaseType?.Name == type.Name).OrderBy(nested => nested.MetadataToken)
            .ElementAt(index);
        var closed = type.IsGenericType ? variant.MakeGenericType(type.GenericTypeArguments) : variant;
        return Construct(closed, (_, payload) => Build(shape.Members[index].Type, payload, json.Value));
    }

    private static object List(AbiShape element, Type type, JsonElement json) =>
        Generic.Call(
            typeof(RowValues),
            nameof(Immutable),
            type.GenericTypeArguments,
            json.EnumerateArray().Select(item => Build(element, type.GenericTypeArguments[0], item)))!;

    private static ImmutableArray<T> Immutable<T>(IEnumerable<object?> items) => [.. items.Select(item => (T)item!)];
}

/// <summary>Calls a private generic method with types that exist only once the rows' ABIs are compiled.</summary>
internal static class Generic
{
    public static object? Call(Type owner, string method, Type[] typeArguments, params object?[] arguments) =>
        owner.GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!.MakeGenericMethod(typeArguments)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
