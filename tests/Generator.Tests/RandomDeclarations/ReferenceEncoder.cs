using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;

namespace FuelCodegen.Generator.Tests.RandomDeclarations;

/// <summary>The three layouts as the manual states them, by reflection and as simply as can be.</summary>
internal static class ReferenceEncoder
{
    public static byte[] Canonical(Reflected what, object? value) => Parts(what, value) is var (head, tail) ? [.. head, .. tail] : [];

    public static byte[] Postcard(Reflected what, object? value)
    {
        if (what.Inner is { } inner)
        {
            return value is null ? [0] : [1, .. Postcard(inner, value)];
        }

        if (what.Element is { } element)
        {
            object?[] elements = Elements(what, value!);
            return [.. what.Length is null ? Varint(elements.Length) : [], .. elements.SelectMany(item => Postcard(element, item))];
        }

        return value switch
        {
            string text => [.. Varint(Encoding.UTF8.GetByteCount(text)), .. Encoding.UTF8.GetBytes(text)],
            char letter => Postcard(new(typeof(string)), letter.ToString()),
            float number => BitConverter.GetBytes(number),
            double number => BitConverter.GetBytes(number),
            Guid => [16, .. FixedBytes(what, value)!],
            bool or byte or sbyte => BigEndian(Number(value), 1),
            short or int or long or Int128 => Varint(Number(value) >= 0 ? Number(value) * 2 : (-Number(value) * 2) - 1),
            ushort or uint or ulong or UInt128 or Enum => Varint(Number(value)),
            _ when AsIf(value!) is { } wire => Postcard(new(wire.GetType()), wire),
            _ when FixedBytes(what, value!) is { } bytes => bytes,
            _ =>
            [
                .. Tag(value!) is { } tag ? Varint(tag) : [],
                .. Members(what, value!).SelectMany(part => Postcard(part.What, part.Value)),
            ],
        };
    }

    public static byte[] Packed(Reflected what, object? value) => value switch
    {
        bool => BigEndian(Number(value), 1),
        Enum => BigEndian(Number(value), Marshal.SizeOf(Enum.GetUnderlyingType(what.Type))),
        _ when AsIf(value!) is { } wire => Packed(new(wire.GetType()), wire),
        _ when FixedBytes(what, value!) is { } bytes => bytes,
        IConvertible or UInt128 or Int128 => BigEndian(Number(value), Marshal.SizeOf(what.Type)),
        _ => [.. Members(what, value!).SelectMany(member => Packed(member.What, member.Value))],
    };

    /// <summary>The rising order of keys: numbers by value, strings by their UTF-8, and all else part by part.</summary>
    public static int Compare(Reflected what, object left, object right) =>
        SortKey(what, left).AsSpan().SequenceCompareTo(SortKey(what, right));

    // Nothing in a key is below -1 at the place where a shorter list ends.
    private static BigInteger[] SortKey(Reflected what, object value) => value switch
    {
        _ when AsIf(value) is { } wire => SortKey(new(wire.GetType()), wire),
        string text => SortKey(what, Encoding.UTF8.GetBytes(text)),
        byte[] bytes => [.. bytes.Select(part => (BigInteger)part), -1],
        _ when FixedBytes(what, value) is { } bytes => SortKey(what, bytes),
        IConvertible or UInt128 or Int128 => [Number(value)],
        _ => [.. Members(what, value).SelectMany(member => SortKey(member.What, member.Value!))],
    };

    private static (byte[] Static, byte[] Dynamic) Parts(Reflected what, object? value)
    {
        if (what.Inner is { } inner)
        {
            return value is null ? (Word(0), []) : Joined([(Word(1), []), Parts(inner, value)]);
        }

        if (what.Element is { } element)
        {
            object?[] elements = Elements(what, value!);
            return (element.Type == typeof(byte), what.Length) switch
            {
                (true, null) => (Word(elements.Length), Padded([.. elements.Cast<byte>()])),
                (true, _) => (Padded([.. elements.Cast<byte>()]), []),
                (false, null) => (Word(elements.Length), [.. elements.SelectMany(item => Canonical(element, item))]),
                (false, _) => Joined(elements.Select(item => Parts(element, item))),
            };
        }

        return value switch
        {
            string text => (Word(Encoding.UTF8.GetByteCount(text)), Padded(Encoding.UTF8.GetBytes(text))),
            _ when AsIf(value!) is { } wire => Parts(new(wire.GetType()), wire),
            UInt128 or Int128 => (BigEndian(Number(value), 16), []),
            IConvertible => (Word(Number(value)), []),
            _ when FixedBytes(what, value!) is { } bytes => (Padded(bytes), []),
            _ => Joined([(Header(value!), []), .. Members(what, value!).Select(member => Parts(member.What, member.Value))]),
        };
    }

    /// <summary>What an everyday type is written as. A Version has the conversion that the declarations bring with them.</summary>
    private static object? AsIf(object value) => value switch
    {
        TimeSpan span => span.Ticks,
        TimeOnly time => time.Ticks,
        DateOnly day => (uint)day.DayNumber,
        DateTime time => (time.Ticks, (byte)time.Kind),
        DateTimeOffset time => (time.UtcTicks, (short)time.Offset.TotalMinutes),
        decimal number =>
            (Int128.Parse(Text(number).Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture), number.Scale),
        BigInteger number => BigEndian(number, ((int)number.GetBitLength() / 8) + 1),
        float number => BitConverter.SingleToUInt32Bits(number),
        double number => BitConverter.DoubleToUInt64Bits(number),
        char letter => (ushort)letter,
        Version version => version.ToString(),
        _ => null,
    };

    private static object?[] Elements(Reflected what, object list)
    {
        object?[] elements = what.ElementsOf(list);
        if (what.IsSet || what.IsMap)
        {
            Array.Sort(elements, (left, right) => Compare(what.Argument(0), Key(left!), Key(right!)));
        }

        return elements;

        object Key(object element) => what.IsMap ? Members(what.Element!, element).First().Value! : element;
    }

    private static byte[]? FixedBytes(Reflected what, object value) => value is Guid id ? Convert.FromHexString(id.ToString("N"))
        : what.FixedBytes is not null ? Reflected.BytesOf(value)
        : null;

    private static byte[] Header(object value)
    {
        var type = value.GetType();
        Type[] candidates = Tag(value) is null ? [type] : [type.BaseType!, .. type.GetInterfaces()];
        var mark = candidates.Select(candidate => candidate.GetCustomAttribute<CanonicalSerializableAttribute>())
            .FirstOrDefault(found => found is not null);
        return [.. mark?.Prefix is > 0 and var prefix ? Word(prefix) : [], .. Tag(value) is { } tag ? Word(tag) : []];
    }

    private static ulong? Tag(object value) => value.GetType().GetCustomAttribute<VariantAttribute>()?.Tag;

    private static IEnumerable<(Reflected What, object? Value)> Members(Reflected what, object value) =>
        what.Members(value.GetType()).Select(member => (member.Member, member.Field.GetValue(value)));

    private static (byte[] Static, byte[] Dynamic) Joined(IEnumerable<(byte[] Static, byte[] Dynamic)> parts) => parts.Aggregate(
        (Static: Array.Empty<byte>(), Dynamic: Array.Empty<byte>()),
        (all, part) => ([.. all.Static, .. part.Static], [.. all.Dynamic, .. part.Dynamic]));

    private static BigInteger Number(object value) =>
        value is bool flag ? (flag ? 1 : 0) : BigInteger.Parse(Text((IFormattable)value, "D"), CultureInfo.InvariantCulture);

    private static string Text(IFormattable value, string? format = null) => value.ToString(format, CultureInfo.InvariantCulture);

    private static byte[] Word(BigInteger value) => BigEndian(value, 8);

    private static byte[] BigEndian(BigInteger value, int size) =>
        [.. Enumerable.Range(1, size).Select(i => (byte)((value >> (8 * (size - i))) & 0xff))];

    private static byte[] Varint(BigInteger value) => value < 0x80 ? [(byte)value] : [(byte)((value & 0x7f) | 0x80), .. Varint(value >> 7)];

    private static byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[-bytes.Length & 7]];
}
