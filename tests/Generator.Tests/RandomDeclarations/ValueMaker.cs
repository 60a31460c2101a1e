using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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
            int most = element.Type == typeof(byte) ? 200 : what.IsSet || what.IsMap ? 6 : 3;
            int count = what.Length ?? (depth >= MaxDepth ? 0 : random.Next(most));
            return Collect(what, [.. Enumerable.Range(0, count).Select(_ => Make(element, depth + 1))]);
        }

        return type.IsEnum ? Enum.GetValues(type).GetValue(random.Next(Enum.GetValues(type).Length))
            : what.FixedBytes is { } length ? Call(nameof(FromBytes), [type], Bytes(length))
            : what.IsTuple || !type.Namespace!.StartsWith("System", StringComparison.Ordinal) ? MakeRecord(what, depth)
            : MakeScalar(type);
    }

    private object MakeScalar(Type type) => type.Name switch
    {
        nameof(String) => string.Concat(random.GetItems(["a", "é", "\uffff", "🥺", "1234567"], random.Next(4))),
        nameof(Boolean) => random.Next(2) == 0,
        nameof(Char) => (char)random.Next(0xd800),
        nameof(Single) or nameof(Double) or nameof(Guid) or nameof(TimeSpan) => Call(nameof(FromBytes), [type], Bytes(16)),
        nameof(TimeOnly) => new TimeOnly(random.NextInt64(TimeSpan.TicksPerDay)),
        nameof(DateOnly) => DateOnly.FromDayNumber(random.Next(DateOnly.MaxValue.DayNumber)),
        nameof(DateTime) => new DateTime(random.NextInt64(DateTime.MaxValue.Ticks), (DateTimeKind)random.Next(3)),
        nameof(DateTimeOffset) => new DateTimeOffset(random.NextInt64(1L << 40, 1L << 61), TimeSpan.FromMinutes(random.Next(-840, 841))),
        nameof(Decimal) =>
            new decimal(random.Next(), random.Next(2) * random.Next(), -random.Next(2), random.Next(2) == 0, (byte)random.Next(29)),
        nameof(Version) => new Version(random.Next(12), random.Next(12)),
        _ => Call(nameof(Truncated), [type], new BigInteger(Bytes(random.Next(18)))),
    };

    private object MakeRecord(Reflected what, int depth)
    {
        var type = what.Type;
        if (type.IsAbstract)
        {
            // Only the first variant is sure not to hold its union again.
            var variants = type.GetNestedTypes().Where(type.IsAssignableFrom)
                .OrderBy(variant => variant.Name, StringComparer.Ordinal)
                .ToList();
            type = variants[depth >= MaxDepth ? 0 : random.Next(variants.Count)];
        }

        object value = RuntimeHelpers.GetUninitializedObject(type);
        foreach (var (field, member) in what.Members(type))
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

    private static object Collect(Reflected what, object?[] elements) =>
        what.InlineLength is not null ? Call(nameof(InlineOf), [what.Type, what.Element!.Type], [elements])
        : Call(what.IsMap ? nameof(MapOf) : what.IsSet ? nameof(SetOf) : nameof(ListOf), ArgumentsOf(what), what, elements);

    private static Type[] ArgumentsOf(Reflected what) => what.IsMap ? what.Type.GenericTypeArguments : [what.Element!.Type];

    private static object Call(string method, Type[] arguments, params object[] values) =>
        Reflected.Call(typeof(ValueMaker), method, arguments, values)!;

    private static T Truncated<T>(BigInteger value)
        where T : INumber<T> => T.CreateTruncating(value);

    private static T FromBytes<T>(byte[] bytes)
        where T : unmanaged => MemoryMarshal.Read<T>(bytes);

    private static TArray InlineOf<TArray, T>(object?[] elements)
        where TArray : struct
    {
        TArray array = default;
        elements.Cast<T>().ToArray().CopyTo(MemoryMarshal.CreateSpan(ref Unsafe.As<TArray, T>(ref array), elements.Length));
        return array;
    }

    private static object ListOf<T>(Reflected what, object?[] elements)
    {
        T[] array = [.. elements.Cast<T>()];
        return FirstThatFits(
            what,
            new LinkedList<T>(array),
            array,
            array.ToList(),
            array.ToImmutableArray(),
            array.ToImmutableList(),
            new ReadOnlyMemory<T>(array),
            new Memory<T>(array),
            new ArraySegment<T>(array),
            new ObservableCollection<T>(array));
    }

    private static object SetOf<T>(Reflected what, object?[] elements)
    {
        var set = elements.Cast<T>().ToHashSet();
        var falling = Falling<T>(what);
        return FirstThatFits(
            what, set, new SortedSet<T>(set, falling), set.ToImmutableHashSet(), set.ToImmutableSortedSet(falling), set.ToFrozenSet());
    }

    private static object MapOf<TKey, TValue>(Reflected what, object?[] entries)
        where TKey : notnull
    {
        var map = entries.Cast<KeyValuePair<TKey, TValue>>().DistinctBy(entry => entry.Key).ToDictionary();
        var falling = Falling<TKey>(what);
        return FirstThatFits(
            what,
            map,
            new SortedDictionary<TKey, TValue>(map, falling),
            map.ToImmutableDictionary(),
            map.ToImmutableSortedDictionary(falling),
            map.ToFrozenDictionary());
    }

    // A sorted collection's own order must make no difference.
    private static Comparer<T> Falling<T>(Reflected what) =>
        Comparer<T>.Create((left, right) => ReferenceEncoder.Compare(what.Argument(0), right!, left!));

    private static object FirstThatFits(Reflected what, params object[] collections) => collections.First(what.Type.IsInstanceOfType);
}
