using System.Collections.Immutable;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Generator.Tests.RandomDeclarations;

/// <summary>Makes random values by writing their fields, with no constructor's help.</summary>
internal sealed class ValueMaker(Random random)
{
    private const int MaxDepth = 4;

    public object? Make(Reflected what, int depth = 0)
    {
        var type = what.Type;
        if (what.Inner is { } inner)
        {
            return depth >= MaxDepth || random.Next(3) == 0 ? null : Make(inner, depth + 1);
        }

        if (what.Element is { } element)
        {
            object?[] elements = [.. Enumerable.Range(0, what.Length ?? (depth >= MaxDepth ? 0 : random.Next(element.Type == typeof(byte) ? 200 : 3))).Select(_ => Make(element, depth + 1))];
            return Call(nameof(ListOf), element.Type, type, elements);
        }

        return type == typeof(string) ? string.Concat(random.GetItems(["a", "é", "🥺", "1234567"], random.Next(4)))
            : type == typeof(bool) ? random.Next(2) == 0
            : type.IsEnum ? Enum.GetValues(type).GetValue(random.Next(Enum.GetValues(type).Length))
            : type.Namespace == "System" ? Call(nameof(Truncated), type, new BigInteger(Bytes(random.Next(18))))
            : what.FixedBytes is { } length ? Call(nameof(FromBytes), type, Bytes(length))
            : MakeMarked(type, depth);
    }

    private object MakeMarked(Type type, int depth)
    {
        if (type.IsAbstract)
        {
            // Only the first variant is sure not to hold its union again.
            var variants = type.GetNestedTypes().Where(nested => nested.BaseType == type).OrderBy(variant => variant.Name, StringComparer.Ordinal).ToList();
            type = variants[depth >= MaxDepth ? 0 : random.Next(variants.Count)];
        }

        object value = RuntimeHelpers.GetUninitializedObject(type);
        foreach (var (field, member) in Reflected.MembersOf(type))
        {
            field.SetValue(value, Make(member, depth + 1));
        }

        return value;
    }

    private byte[] Bytes(int length)
    {
        byte[] bytes = new byte[length];
        random.NextBytes(bytes);
        return bytes;
    }

    private static object? Call(string method, Type argument, params object[] values) =>
        typeof(ValueMaker).GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!.MakeGenericMethod(argument).Invoke(null, values);

    private static T Truncated<T>(BigInteger value)
        where T : INumber<T> => T.CreateTruncating(value);

    private static T FromBytes<T>(byte[] bytes)
        where T : unmanaged => System.Runtime.InteropServices.MemoryMarshal.Read<T>(bytes);

    private static object ListOf<T>(Type list, object?[] elements)
    {
        T[] array = [.. elements.Cast<T>()];
        return list == typeof(List<T>) ? array.ToList()
            : list == typeof(ImmutableArray<T>) ? array.ToImmutableArray()
            : list == typeof(ReadOnlyMemory<T>) ? new ReadOnlyMemory<T>(array)
            : (object)array;
    }
}
