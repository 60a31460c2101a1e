using System.Collections.Immutable;
using System.Text;
using CsCheck;

namespace FuelCodegen.Runtime.Tests.Layouts;

internal enum Color : byte
{
    Red,
    Green,
    Blue,
}

[PostcardSerializable]
internal abstract partial record Shape
{
    [Variant(0)] public sealed partial record Dot : Shape;
    [Variant(1)] public sealed partial record Line(int Length) : Shape;
    [Variant(2)] public sealed partial record Group(List<Shape> Shapes) : Shape;
}

[PostcardSerializable]
internal readonly partial record struct Numbers(byte A, sbyte B, ushort C, short D, uint E, int F, ulong G, long H, UInt128 I, Int128 J, float K, double L, bool M);

/// <summary>One member of each kind that Postcard has.</summary>
[PostcardSerializable]
internal sealed partial record Everything(
    Numbers Numbers,
    Rune Letter,
    string Text,
    ReadOnlyMemory<byte> Bytes,
    Color Color,
    uint? Count,
    string? Note,
    [WireLength(2)] short[] Pair,
    ImmutableArray<ushort[]> Rows,
    Shape Shape,
    Dictionary<uint, byte[]> ByNumber,
    SortedDictionary<string, long> ByName,
    IReadOnlyDictionary<Shape, string?> ByShape)
{
    private static readonly Gen<Rune> Letters = Gen.OneOf(Gen.Int[0, 0x7f], Gen.Int[0x80, 0xd7ff], Gen.Int[0xe000, 0xffff], Gen.Int[0x10000, 0x10ffff]).Select(code => new Rune(code));
    private static readonly Gen<string> Texts = Letters.Array[0, 3].Select(letters => string.Concat(letters));
    private static readonly Gen<UInt128> Bits = Gen.Select(Gen.ULong.Uniform, Gen.ULong.Uniform, Gen.Int[0, 127], Gen.Bool, (high, low, shift, flip) => (new UInt128(high, low) >> shift) ^ (flip ? UInt128.MaxValue : 0));
    private static readonly Gen<Shape> Leaves = Gen.OneOf(Gen.Const<Shape>(new Shape.Dot()), Gen.Int.Select(Shape (length) => new Shape.Line(length)));
    private static readonly Gen<Shape> Shapes = Gen.OneOf(Leaves, Leaves.List[0, 3].Select(Shape (shapes) => new Shape.Group(shapes)));

    public static Gen<Everything> Any { get; } =
        from n in Bits.Array[12]
        from letter in Letters
        from texts in Texts.Array[5]
        from bytes in Gen.Byte.Array[0, 140]
        from rows in Gen.UShort.Array[0, 3].Array[0, 3]
        from shapes in Shapes.Array[1, 4]
        from keys in Gen.UInt[0, 600].Array[0, 5]
        select new Everything(
            new((byte)n[0], (sbyte)n[1], (ushort)n[2], (short)n[3], (uint)n[4], (int)n[5], (ulong)n[6], (long)n[7], n[8], (Int128)n[9],
                BitConverter.UInt32BitsToSingle((uint)n[10]), BitConverter.UInt64BitsToDouble((ulong)n[11]), n[0] % 2 == 0),
            letter,
            texts[0],
            bytes,
            (Color)(byte)(n[1] % 3),
            n[2] % 2 == 0 ? null : (uint)n[3],
            n[4] % 2 == 0 ? null : texts[1],
            [(short)n[5], (short)n[6]],
            [.. rows],
            shapes[0],
            keys.Distinct().ToDictionary(key => key, key => new byte[key % 3]),
            new(texts.Distinct().ToDictionary(text => text, text => -1L << text.Length), StringComparer.Ordinal),
            shapes.Distinct().ToDictionary(shape => shape, shape => shape is Shape.Dot ? null : texts[2]));
}
