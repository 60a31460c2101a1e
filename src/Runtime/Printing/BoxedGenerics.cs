using System.Collections;
using System.Reflection;

namespace FuelCodegen.Codecs;

/// <summary>
/// Opens the framework's generic structs that have no interface to read them by, and that a type argument may hold unseen by the compiler.
/// Each method is named on its generic definition, which keeps it under trimming and Native AOT.
/// </summary>
internal static class BoxedGenerics
{
    private static readonly MethodInfo MemoryToArray = typeof(Memory<>).GetMethod(nameof(Memory<>.ToArray))!;
    private static readonly MethodInfo ReadOnlyMemoryToArray = typeof(ReadOnlyMemory<>).GetMethod(nameof(ReadOnlyMemory<>.ToArray))!;
    private static readonly MethodInfo Key = typeof(KeyValuePair<,>).GetProperty(nameof(KeyValuePair<,>.Key))!.GetMethod!;
    private static readonly MethodInfo Value = typeof(KeyValuePair<,>).GetProperty(nameof(KeyValuePair<,>.Value))!.GetMethod!;

    /// <summary>A memory as a list, a key and its value as a tuple, and anything else as it is.</summary>
    public static object? Open(object value) => value switch
    {
        ReadOnlyMemory<byte> bytes => bytes.ToArray(),
        DictionaryEntry entry => (entry.Key, entry.Value),
        _ when value.IsOf(typeof(Memory<>)) => Call(value, MemoryToArray),
        _ when value.IsOf(typeof(ReadOnlyMemory<>)) => Call(value, ReadOnlyMemoryToArray),
        _ when value.IsOf(typeof(KeyValuePair<,>)) => (Call(value, Key), Call(value, Value)),
        _ => value,
    };

    public static bool IsOf(this object value, Type definition) =>
        value.GetType() is { IsGenericType: true } type && type.GetGenericTypeDefinition() == definition;

    private static object? Call(object value, MethodInfo definition) =>
        ((MethodInfo)value.GetType().GetMemberWithSameMetadataDefinitionAs(definition)).Invoke(value, null);
}
