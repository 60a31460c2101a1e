using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Fuzz.Specimens;

[InlineArray(2)]
internal struct Couple<T>
{
    private T _first;
}

[CanonicalSerializable, PostcardSerializable]
internal sealed partial record Box<T>(T Value);

[CanonicalSerializable, PostcardSerializable]
internal partial interface IFigure;

[Variant(0)]
internal readonly partial record struct Dot(DateOnly Day) : IFigure;

[Variant(130)]
internal sealed partial record Group(ImmutableList<IFigure> Parts) : IFigure;

[CanonicalSerializable, PackedSerializable, PostcardSerializable]
internal sealed partial record Moments(
    Guid Id,
    TimeSpan Span,
    TimeOnly Time,
    DateOnly Day,
    DateTime At,
    DateTimeOffset There,
    decimal Price,
    (bool, Level) Pair,
    Couple<short> Two,
    SortedSet<uint> Rising);

[CanonicalSerializable, PostcardSerializable]
internal sealed partial record Gathered(
    BigInteger Big,
    float Ratio,
    char Letter,
    KeyValuePair<string, Guid?> Entry,
    Couple<string> Names,
    IEnumerable<ushort> Lazy,
    Collection<bool> Flags,
    ArraySegment<sbyte> Segment,
    HashSet<decimal> Prices,
    FrozenSet<byte> Small,
    ImmutableSortedSet<(string, DateTime)> Events,
    FrozenDictionary<BigInteger, IFigure> Figures,
    SortedDictionary<IFigure, Box<byte[]>> Boxes);
