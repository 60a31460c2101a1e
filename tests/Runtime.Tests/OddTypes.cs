using System.Collections.Immutable;

namespace FuelCodegen.Runtime.Tests;

public enum Level : short { Low = -1, Middle, High = 7 }

[Flags]
public enum Access : byte { None = 0, Read = 1, Write = 4 }

[FixedBytes(5), WirePadded]
public readonly partial struct Five;

[CanonicalSerializable(Prefix = 0xabcd)]
public readonly partial record struct Point(int X, Five Label);

[CanonicalSerializable(FieldTraits = true)]
public sealed partial record Leaf(string Name, ushort Weight, byte[] Blob);

[CanonicalSerializable(FieldTraits = true)]
public abstract partial record Shape
{
    [Variant(0)] public sealed partial record Empty : Shape;
    [Variant(1)] public sealed partial record Spot(Point At, ushort Weight) : Shape;
    [Variant(9)] public sealed partial record Group(Leaf Title, ImmutableArray<Shape> Parts) : Shape;
}

[CanonicalSerializable]
public sealed partial record Box<T>(T Item, uint Count) where T : ICanonical<T>;

/// <summary>One of every kind of member, with fixed ones after those of variable size.</summary>
[CanonicalSerializable]
public sealed partial record Odd(
    bool Flag,
    string Text,
    ulong? Maybe,
    Level Level,
    Leaf? Optional,
    List<uint[]> Rows,
    Shape Shape,
    Int128 Wide,
    [WireLength(2)] Leaf[] Pair,
    [WireLength(3), WirePadded] byte[] Three,
    Box<Leaf> Boxed,
    IReadOnlyList<string?> Notes,
    Point Point,
    Access Access,
    [WireLength(2)] long[] Ends,
    ReadOnlyMemory<byte> Tail);

[CanonicalSerializable]
public sealed partial record Node(List<Node> Children)
{
    public Node? Next { get; set; }

    public static Node Chain(int length) => Enumerable.Range(1, length - 1).Aggregate(new Node([]), (next, _) => new Node([]) { Next = next });

    public static Node Nest(int depth) => Enumerable.Range(1, depth - 1).Aggregate(new Node([]), (child, _) => new Node([child]));
}
