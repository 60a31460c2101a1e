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
            object?[] elements = Reflected.ElementsOf(value!);
            return [.. what.Length is null ? Varint(elements.Length) : [], .. elements.SelectMany(item => Postcard(element, item))];
        }

        return value switch
        {
            string text => [.. Varint(Encoding.UTF8.GetByteCount(text)), .. Encoding.UTF8.GetBytes(text)],
            bool or byte or sbyte => BigEndian(Number(value), 1),
            short or int or long or Int128 => Varint(Number(value) >= 0 ? Number(value) * 2 : (-Number(value) * 2) - 1),
            ushort or uint or ulong or UInt128 or Enum => Varint(Number(value)),
            _ when what.FixedBytes is not null => Reflected.BytesOf(value!),
            _ => [.. Tag(value!) is { } tag ? Varint(tag) : [], .. Members(value!).SelectMany(member => Postcard(member.What, member.Value))],
        };
    }

    public static byte[] Packed(Reflected what, object? value) => value switch
    {
        bool => BigEndian(Number(value), 1),
        Enum => BigEndian(Number(value), Marshal.SizeOf(Enum.GetUnderlyingType(what.Type))),
        _ when what.Type.Namespace == "System" => BigEndian(Number(value!), Marshal.SizeOf(what.Type)),
        _ when what.FixedBytes is not null => Reflected.BytesOf(value!),
        _ => [.. Members(value!).SelectMany(member => Packed(member.What, member.Value))],
    };

    private static (byte[] Static, byte[] Dynamic) Parts(Reflected what, object? value)
    {
        if (what.Inner is { } inner)
        {
            return value is null ? (Word(0), []) : Joined([(Word(1), []), Parts(inner, value)]);
        }

        if (what.Element is { } element)
        {
            object?[] elements = Reflected.ElementsOf(value!);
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
            UInt128 or Int128 => (BigEndian(Number(value), 16), []),
            IConvertible => (Word(Number(value)), []),
            _ when what.FixedBytes is not null => (Padded(Reflected.BytesOf(value!)), []),
            _ => Joined([(Header(value!), []), .. Members(value!).Select(member => Parts(member.What, member.Value))]),
        };
    }

    private static byte[] Header(object value)
    {
        var marked = Tag(value) is null ? value.GetType() : value.GetType().BaseType!;
        ulong prefix = marked.GetCustomAttribute<CanonicalSerializableAttribute>()!.Prefix;
        return [.. prefix == 0 ? [] : Word(prefix), .. Tag(value) is { } tag ? Word(tag) : []];
    }

    private static ulong? Tag(object value) => value.GetType().GetCustomAttribute<VariantAttribute>()?.Tag;

    private static IEnumerable<(Reflected What, object? Value)> Members(object value) => Reflected.MembersOf(value.GetType()).Select(member => (member.Member, member.Field.GetValue(value)));

    private static (byte[] Static, byte[] Dynamic) Joined(IEnumerable<(byte[] Static, byte[] Dynamic)> parts) =>
        parts.Aggregate((Static: Array.Empty<byte>(), Dynamic: Array.Empty<byte>()), (all, part) => ([.. all.Static, .. part.Static], [.. all.Dynamic, .. part.Dynamic]));

    private static BigInteger Number(object value) => value is bool flag ? (flag ? 1 : 0) : BigInteger.Parse(((IFormattable)value).ToString("D", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static byte[] Word(BigInteger value) => BigEndian(value, 8);

    private static byte[] BigEndian(BigInteger value, int size) => [.. Enumerable.Range(1, size).Select(i => (byte)((value >> (8 * (size - i))) & 0xff))];

    private static byte[] Varint(BigInteger value) => value < 0x80 ? [(byte)value] : [(byte)((value & 0x7f) | 0x80), .. Varint(value >> 7)];

    private static byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[-bytes.Length & 7]];
}
