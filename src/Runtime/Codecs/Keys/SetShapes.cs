using System.Collections.Frozen;
using System.Collections.Immutable;

namespace FuelCodegen.Codecs;

/// <summary>How to build one C# set type, so that one list shape serves them all.</summary>
public interface ISetShape<TSet, T>
{
    /// <summary>A set of these elements. It may be the hash set itself.</summary>
    /// <param name="elements">The elements.</param>
    /// <param name="order">Their order, for a set that is sorted.</param>
    static abstract TSet From(HashSet<T> elements, IComparer<T> order);
}

/// <summary>The shape of each of .NET's set types. An interface decodes as a hash set.</summary>
public readonly struct SetOf<T> :
    ISetShape<HashSet<T>, T>,
    ISetShape<ISet<T>, T>,
    ISetShape<IReadOnlySet<T>, T>,
    ISetShape<SortedSet<T>, T>,
    ISetShape<ImmutableHashSet<T>, T>,
    ISetShape<IImmutableSet<T>, T>,
    ISetShape<ImmutableSortedSet<T>, T>,
    ISetShape<FrozenSet<T>, T>
{
    static HashSet<T> ISetShape<HashSet<T>, T>.From(HashSet<T> elements, IComparer<T> order) => elements;

    static ISet<T> ISetShape<ISet<T>, T>.From(HashSet<T> elements, IComparer<T> order) => elements;

    static IReadOnlySet<T> ISetShape<IReadOnlySet<T>, T>.From(HashSet<T> elements, IComparer<T> order) => elements;

    static SortedSet<T> ISetShape<SortedSet<T>, T>.From(HashSet<T> elements, IComparer<T> order) => new(elements, order);

    static ImmutableHashSet<T> ISetShape<ImmutableHashSet<T>, T>.From(HashSet<T> elements, IComparer<T> order) =>
        elements.ToImmutableHashSet(elements.Comparer);

    static IImmutableSet<T> ISetShape<IImmutableSet<T>, T>.From(HashSet<T> elements, IComparer<T> order) =>
        elements.ToImmutableHashSet(elements.Comparer);

    static ImmutableSortedSet<T> ISetShape<ImmutableSortedSet<T>, T>.From(HashSet<T> elements, IComparer<T> order) =>
        elements.ToImmutableSortedSet(order);

    static FrozenSet<T> ISetShape<FrozenSet<T>, T>.From(HashSet<T> elements, IComparer<T> order) => elements.ToFrozenSet(elements.Comparer);
}
