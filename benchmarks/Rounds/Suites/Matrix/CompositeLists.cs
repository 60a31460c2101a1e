using System.Collections.Immutable;
using FuelCodegen.Rounds.Rows;
using MemoryPack;

namespace FuelCodegen.Rounds.Matrix;

internal static partial class Addresses
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray([WirePadded] Address[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList([WirePadded] List<Address> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList([WirePadded] IReadOnlyList<Address> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray([WirePadded] ImmutableArray<Address> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory([WirePadded] ReadOnlyMemory<Address> Items);
}

internal static partial class Structs
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray(Point[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList(List<Point> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<Point> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<Point> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<Point> Items);
}

internal static partial class Classes
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray(Quote[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList(List<Quote> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<Quote> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<Quote> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<Quote> Items);
}

internal static partial class Strings
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray(string[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList(List<string> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<string> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<string> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<string> Items);
}

internal static partial class Records
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray(Order[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList(List<Order> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<Order> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<Order> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<Order> Items);
}

internal static partial class Optionals
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray(ulong?[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList(List<ulong?> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<ulong?> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<ulong?> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<ulong?> Items);
}

internal static partial class OptionalStrings
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray(string?[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList(List<string?> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<string?> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<string?> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<string?> Items);
}

internal static partial class Nested
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray(ulong[][] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList(List<ulong[]> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<ulong[]> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<ulong[]> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<ulong[]> Items);
}

internal static partial class Generics
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray(Tagged<Quote>[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList(List<Tagged<Quote>> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<Tagged<Quote>> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<Tagged<Quote>> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<Tagged<Quote>> Items);
}

internal static partial class Unions
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray(Payment[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList(List<Payment> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<Payment> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<Payment> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<Payment> Items);
}

internal static partial class Coded
{
    [CanonicalSerializable, PostcardSerializable, MemoryPackable]
    internal sealed partial record InArray([WireCodec(typeof(MetersCodec))] Meters[] Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InList([WireCodec(typeof(MetersCodec))] List<Meters> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InReadOnlyList([WireCodec(typeof(MetersCodec))] IReadOnlyList<Meters> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InImmutableArray([WireCodec(typeof(MetersCodec))] ImmutableArray<Meters> Items);

    [CanonicalSerializable, PostcardSerializable]
    internal sealed partial record InMemory([WireCodec(typeof(MetersCodec))] ReadOnlyMemory<Meters> Items);
}
