// Names that are keywords, are not ASCII, or shadow ours or the base library's.
using System;
using System.Collections.Generic;
using FuelCodegen;
using Amount = System.UInt64;
using Marked = FuelCodegen.CanonicalSerializableAttribute;
using Rows = System.Collections.Generic.List<byte[]>;

namespace @namespace.@event
{
    public enum @enum { @default, @null = 3 }

    [CanonicalSerializable(FieldTraits = true)]
    public partial record @class(@enum @switch, ulong[] @foreach, uint field, byte _, bool with, string await);

    [CanonicalSerializable]
    public partial record struct @record<@int>(@int @new) where @int : ICanonical<@int>;

    [CanonicalSerializable]
    public abstract partial record @case
    {
        [Variant(1)] public sealed partial record @value(@record<@class> @base) : @case;
    }

    public static class Keywords
    {
        public static @case Sample() => new @case.@value(new(new(@enum.@null, [5], 6, 7, true, "")));
        public const string Hex = "1 3 1 6 7 1 0 5";
    }
}

namespace Größe.数据
{
    [CanonicalSerializable(FieldTraits = true)]
    public partial record Münze(ulong Größe, string 名前, byte İd, byte ıd, byte Id, byte id2);

    public static class NonAscii
    {
        public static Münze Sample() => new(1, "é", 2, 3, 4, 5);
        public const string Hex = "1 2 2 3 4 5 <c3a9";
    }
}

namespace Shadows
{
    public class Span<T>;
    public class ReadOnlySpan<T>;
    public class CanonicalWriter;
    public class HashCode;
    public class @var;
    public class @nameof;

    [CanonicalSerializable] public partial record UInt128(byte Low);
    [CanonicalSerializable] public partial record List<T>(T Only) where T : ICanonical<T>;
    [CanonicalSerializable] public partial record View(byte Code);
    [CanonicalSerializable] public partial record Wire(byte Gauge);
    public static class Offsets { public const int Start = 3; }

    [CanonicalSerializable(FieldTraits = true)]
    public partial record Page(View Main, Wire[] Wires, List<UInt128> Big, ulong System, ulong FuelCodegen, ulong global)
    {
        public int Start => Offsets.Start;
    }

    public static class Types
    {
        public static Page Sample() => new(new(1), [new(2)], new(new(3)), 4, 5, 6);
        public const string Hex = "1 1 3 4 5 6 2";
    }
}

namespace Conveniences
{
    [CanonicalSerializable(FieldTraits = true)]
    public partial record Crowded(
        ulong Amount, ulong AmountOffset, ulong WithAmount, uint[] Items, byte ItemsOffsetAt, byte Offsets, byte Wire, byte Wire2,
        byte StaticSize, byte Features, byte EncodeStatic, byte Skip, byte Validate, byte Offset, byte ToValue, byte _cursor, byte Size, byte part);

    public static class Members
    {
        public static Crowded Sample() => new(1, 2, 3, [4], 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18);
        public const string Hex = "1 2 3 1 5 6 7 8 9 a b c d e f 10 11 12 4";

        public static ulong UsersWin(Crowded value, byte[] bytes) => value.AmountOffset + value.WithAmount + value.Offsets + new Crowded.View(bytes).Validate;
    }

    [CanonicalSerializable]
    public abstract partial record Screen
    {
        [Variant(0)] public sealed partial record Open(byte View) : Screen;
        [Variant(1)] public sealed partial record Shut(byte Tag, byte Wire) : Screen;
    }

    [CanonicalSerializable] public partial record Window(Screen[] Screens);

    public static class InVariants
    {
        public static Window Sample() => new([new Screen.Open(1), new Screen.Shut(2, 3)]);
        public const string Hex = "2 0 1 1 2 3";
    }

    [CanonicalSerializable]
    public partial class LikeObject
    {
        public new byte Equals;
        public new byte ToString { get; set; }
        public new byte GetType { get; set; }
    }

    public static class ObjectMembers
    {
        public static LikeObject Sample() => new() { Equals = 1, ToString = 2, GetType = 3 };
        public const string Hex = "1 2 3";
    }

    [CanonicalSerializable]
    public partial record Generic<View, @value, @part>(View A, value B, part C)
        where View : ICanonical<View> where value : ICanonical<value> where part : ICanonical<part>;
}

namespace Collisions
{
    [CanonicalSerializable] public partial record Item(byte a, byte A);
    [CanonicalSerializable] public partial record ITEM(Item Inner);
    [CanonicalSerializable] public partial record Item_1(ITEM Inner);
    [CanonicalSerializable] public partial record Item<T>(T Inner) where T : ICanonical<T>;

    public static class HintNames
    {
        public static Item<Item_1> Sample() => new(new(new(new(1, 2))));
        public const string Hex = "1 2";
    }
}

namespace COLLISIONS
{
    [CanonicalSerializable] public partial record Item(byte X);
}

namespace Aliases
{
    [Marked]
    public partial record Aliased(Amount Amount, Rows Rows, Int128 Wide, Nullable<Int16> Small);

    public static class Usings
    {
        public static Aliased Sample() => new(1, [[2]], -2, -3);
        public const string Hex = "1 1 ffffffffffffffff fffffffffffffffe 1 fffffffffffffffd 1 <02";
    }
}
