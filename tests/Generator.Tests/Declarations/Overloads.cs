// Calls that generated code makes into the user's: they must reach the right method, and warn of nothing.
using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using FuelCodegen;

namespace Overloads;

[CanonicalSerializable]
public partial class Fee(ulong units, bool isExact = true)
{
    public Fee(ulong coins) : this(coins * 1000, false) { }

    public ulong Units { get; } = isExact ? units : units + 1;

    public static Fee Sample() => new(units: 1);
    public const string Hex = "1";
}

[CanonicalSerializable]
public partial class Ranked
{
    public Ranked(ulong count) => Count = count;

    [OverloadResolutionPriority(1)]
    public Ranked(UInt128 other) => Count = 99;

    public ulong Count { get; }

    public static Ranked Sample() => new(count: 2);
    public const string Hex = "2";
}

[CanonicalSerializable]
public partial class Nameless
{
    public Nameless() { }

    public Nameless(string name) => Name = name.Trim();

    public string? Name { get; set; }

    public static Nameless Sample() => new();
    public const string Hex = "0";
}

public sealed class LinkCodec : ICanonical<Uri?>
{
    public static int StaticSize => 8;

    public static void EncodeStatic(in Uri? value, ref CanonicalWriter writer) => writer.WriteWord((ulong)value!.Port);

    public static Uri? Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => new($"ab://y:{reader.ReadUInt64(part, 0)}");
}

[CanonicalSerializable]
public partial class Loose(List<string?> tags, string note)
{
    public List<string> Tags { get; } = tags!;

    public string? Note { get; } = note;

    [WireCodec(typeof(LinkCodec))] public Uri? Link { get; init; }

    [WireInvariant] private static string? IsFew(List<string?> tags) => tags.Count < 9 ? null : "too many";

    public static Loose Sample() => new([], null!) { Link = new("ab://y:5") };
    public const string Hex = "0 0 1 5";
}

[CanonicalSerializable(FieldTraits = true)]
public partial record struct Mutable(byte[] Data)
{
    public ulong Kept { get { return field; } set => field = value; }

    public readonly int Sum() => GetHashCode() + DataOffset + WithKept(1).KeptOffset + (Equals(this) ? 1 : 0);

    public static Mutable Sample() => new([1]) { Kept = 2 };
    public const string Hex = "1 2 <01";
}

[CanonicalSerializable]
public partial record Cached(ulong[] Items)
{
    [WireIgnore] private int? _count;
    private readonly dynamic? _extra = null;

    public int Count => _count ??= Items.Length + (_extra is null ? 0 : 1);

    public int get_ItemsOffset() => 0;

    public static Cached Sample() => new Cached([3]) is { Count: 1 } counted ? counted : throw new InvalidOperationException();
    public const string Hex = "1 3";
}
