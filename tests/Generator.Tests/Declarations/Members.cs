// Every row of the canonical table, and the attributes on members.
using System;
using System.Collections.Generic;
using System.Collections.Immutable;
using FuelCodegen;

[assembly: WireCodec(typeof(Members.TimeCodec))]

namespace Members;

[CanonicalSerializable(FieldTraits = true)]
public partial record Lists(
    List<byte> A, IReadOnlyList<byte> B, ImmutableArray<byte> C, ReadOnlyMemory<byte> D, sbyte[] E,
    ImmutableArray<ImmutableArray<ulong>> F, IReadOnlyList<List<string>?> G, ReadOnlyMemory<ulong> H, ImmutableArray<byte>? I, ReadOnlyMemory<byte>?[] J);

public static class EveryListType
{
    public static Lists Sample() => new([1], [2], [3], new byte[] { 4 }, [-5], [[6]], [null, ["s"]], new ulong[] { 7 }, [8], [null]);
    public const string Hex = "1 1 1 1 1 1 2 1 1 1 1  <01 <02 <03 <04 fffffffffffffffb  1 6  0 1 1 1 <73  7  <08  0";
}

[FixedBytes(3), WirePadded] public partial struct Three;

[CanonicalSerializable]
public partial record Lengths(
    [WireLength(3), WirePadded] byte[] Bytes,
    [WireLength(2)] string[] Names,
    [property: WireLength(2)] List<ulong?> Maybe,
    [WireLength(8)] ReadOnlyMemory<byte>? Key,
    [WireLength(0)] ulong[] None,
    [WireLength(1)] ImmutableArray<byte[]> Rows,
    Three Fixed,
    Three[] Threes);

public static class FixedLengths
{
    public static Lengths Sample() => new([1, 2, 3], ["a", "bc"], [null, 4], "12345678"u8.ToArray(), [], [[5]], new([6, 7, 8]), [default]);
    public const string Hex = "<010203  1 2  0 1 4  1 3132333435363738  1  <060708 1  <61 <6263 <05 0";
}

public sealed class TimeCodec : ICanonical<TimeSpan>
{
    public static int StaticSize => 8;
    public static void EncodeStatic(in TimeSpan value, ref CanonicalWriter writer) => writer.WriteWord((ulong)value.Ticks);
    public static TimeSpan Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => new((long)reader.ReadUInt64(part, 0));
}

public sealed class RatioCodec : ICanonical<double>
{
    static int ICanonical<double>.StaticSize { get { return sizeof(double); } }
    static void ICanonical<double>.EncodeStatic(in double value, ref CanonicalWriter writer) => writer.WriteWord(BitConverter.DoubleToUInt64Bits(value));
    static double ICanonical<double>.Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => BitConverter.UInt64BitsToDouble(reader.ReadUInt64(part, 0));
}

public sealed record ByHand(ulong Value) : ICanonical<ByHand>
{
    public static int StaticSize => Math.Abs(-8);
    public static void EncodeStatic(in ByHand value, ref CanonicalWriter writer) => writer.WriteWord(value.Value);
    public static ByHand Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => new(reader.ReadUInt64(part, 0));
}

[CanonicalSerializable(FieldTraits = true)]
public partial record Coded(TimeSpan Time, [WireCodec(typeof(RatioCodec))] double[] Ratio, TimeSpan? Late, ByHand Hand, ByHand[] Hands, UInt128 Last);

public static class Codecs
{
    public static Coded Sample() => new(new(1), [1.0], new TimeSpan(2), new(3), [new(4)], new UInt128(5, 6));
    public const string Hex = "1 1 1 2 3 1 5 6  3ff0000000000000 4";
}

[FixedBytes(8)]
public readonly partial struct Custom<TTag>
{
    public string Length => "eight";
    public override string ToString() => "custom";
    public bool Equals(Custom<TTag> other) => AsSpan().SequenceEqual(other.AsSpan());
}

[CanonicalSerializable]
public partial class Checked
{
    public byte? Low { get; set; }
    [WireLength(8)] public byte[] Key { get; set; } = new byte[8];
    public List<byte> Data { get; set; } = [];
    public Custom<string> Id { get; set; }

    [WireInvariant] protected static string? Fits(byte? low, ReadOnlySpan<byte> key, List<byte> data) => low > key.Length + data.Count ? "too low" : null;
    [WireRepair] protected static void Trim(ref List<byte> data, ReadOnlySpan<byte> key) => data = [.. data];
}

[CanonicalSerializable(FieldTraits = true)]
public sealed partial class MoreChecked : Checked
{
    [WireInvariant] private static string? NotEmpty(ReadOnlySpan<byte> data) => data.IsEmpty ? "empty" : null;
}

public static class Hooks
{
    public static MoreChecked Sample() => new() { Low = 1, Data = [2] };
    public const string Hex = "1 1 0 1 0 <02";
}
