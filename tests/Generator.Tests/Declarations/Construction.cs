// Every way in which a value gets its members back.
using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using FuelCodegen;

namespace Construction;

[CanonicalSerializable]
public sealed partial class Reordered
{
    public Reordered() : this("", 0, []) { }
    public Reordered(string name) : this(name, 0, []) { }
    public Reordered(string NAME, in ulong _id, IEnumerable<uint> parts, TimeSpan unused = default, byte last = 9)
    {
        (Name, Id, Parts, Last) = (NAME, _id, [.. parts], last);
    }

    public ulong Id { get; }
    public readonly string Name;
    public List<uint> Parts { get; }
    public byte Last { get; }
}

public static class Overloads
{
    public static Reordered Sample() => new("a", 1, [2], last: 3);
    public const string Hex = "1 1 1 3 <61 2";
}

[CanonicalSerializable]
public sealed partial record Private
{
    private Private(ulong id) => Id = id;
    public ulong Id { get; }
    public uint Version { get; private init; }
    public static Private Make() => new(4) { Version = 5 };
}

public static class PrivateConstructor
{
    public static Private Sample() => Private.Make();
    public const string Hex = "4 5";
}

[CanonicalSerializable]
public sealed partial class Doubling(ulong half)
{
    public ulong Half { get; set; } = half * 2;
}

public static class ConstructorThatChangesItsArgument
{
    public static Doubling Sample() => new(2);
    public const string Hex = "4";
}

[CanonicalSerializable]
public partial record Redeclared(ulong First, string Second, [WireIgnore] DateTime Seen, [WireIgnore] uint Hits = 7)
{
    public byte Third { get => field; init => field = value; }
    public ulong First { get; } = First;
    [WireIgnore] public required object Lock { get; init; }
    [field: WireIgnore] public float Cache { get; set; }
    public partial byte Fourth { get; set; }
}

public partial record Redeclared
{
    public partial byte Fourth { get => field; set => field = value; }
}

public static class PositionalOrder
{
    public static Redeclared Sample() => new(1, "", DateTime.UnixEpoch) { Third = 3, Fourth = 4, Lock = new(), Cache = 1 };
    public const string Hex = "1 0 3 4";
}

[CanonicalSerializable]
public partial struct Plain
{
    [SetsRequiredMembers]
    public Plain(byte a) => (A, B) = (a, "");
    public readonly byte A;
    public required string B { get; set; }
}

[CanonicalSerializable] public readonly partial struct Nothing;
[CanonicalSerializable(Prefix = ulong.MaxValue)] public partial record struct Outer(Plain Plain, Nothing Nothing, Nothing[] Nothings);

public static class Structs
{
    public static Outer Sample() => new(new(1) { B = "b" }, default, new Nothing[2]);
    public const string Hex = "ffffffffffffffff 1 1 2 <62";
}

[Obsolete] public enum OldKind { A, [Obsolete("gone", true)] B }

[CanonicalSerializable(FieldTraits = true)]
public partial record Aged
{
    [Obsolete("old")] public Aged() { }
    [Obsolete] public OldKind Kind { get; init; }
    [Obsolete("never", error: true)] public byte[] Gone { get; init; } = [1];
    [Obsolete("custom", DiagnosticId = "OLD001")] public byte Custom;
    [Experimental("NEW001")] public byte Trial { get; set; }
    [MaybeNull, AllowNull] public string Loose { get; set; } = "";
    public string Last { get; init; } = "z";
}

[Obsolete, CanonicalSerializable] public partial record Retired(OldKind Kind);

public static class ObsoleteMembers
{
    [Obsolete] public static Aged Sample() => new() { Kind = (OldKind)1 };
    public const string Hex = "1 1 0 0 0 1 <01 <7a";
}

public partial interface IHost
{
    public partial struct Middle
    {
        public static partial class Cases
        {
            private enum Secret : sbyte { Below = -1 }
            [Flags] private enum Bits : int { One = 1, Sign = int.MinValue }

            [CanonicalSerializable(FieldTraits = true)]
            private sealed partial record Hidden(Secret Secret, Bits Bits, byte Shared);

            private static Hidden Sample() => new(Secret.Below, Bits.One | Bits.Sign, 1);
            public const string Hex = "ffffffffffffffff ffffffff80000001 1";
        }
    }
}
