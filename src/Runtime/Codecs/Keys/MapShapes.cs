using System.Collections.Frozen;
using System.Collections.Immutable;

namespace FuelCodegen.Codecs;

/// <summary>How to build one C# map type, so that one codec serves them all.</summary>
public interface IMapShape<TMap, TKey, TValue>
    where TKey : notnull
{
    /// <summary>A map of these entries. It may be the dictionary itself.</summary>
    /// <param name="entries">The entries.</param>
    /// <param name="order">The order of the keys on the wire, for a map that is sorted.</param>
    static abstract TMap From(Dictionary<TKey, TValue> entries, IComparer<TKey> order);
}

/// <summary>The shape of each of .NET's map types. The interfaces decode as a <see cref="Dictionary{TKey, TValue}"/>.</summary>
public readonly struct MapOf<TKey, TValue> :
    IMapShape<Dictionary<TKey, TValue>, TKey, TValue>,
    IMapShape<IDictionary<TKey, TValue>, TKey, TValue>,
    IMapShape<IReadOnlyDictionary<TKey, TValue>, TKey, TValue>,
    IMapShape<SortedDictionary<TKey, TValue>, TKey, TValue>,
    IMapShape<ImmutableDictionary<TKey, TValue>, TKey, TValue>,
    IMapShape<ImmutableSortedDictionary<TKey, TValue>, TKey, TValue>,
    IMapShape<FrozenDictionary<TKey, TValue>, TKey, TValue>
    where TKey : notnull
{
    static Dictionary<TKey, TValue> IMapShape<Dictionary<TKey, TValue>, TKey, TValue>.From(Dictionary<TKey, TValue> entries, IComparer<TKey> order) =>
        entries;

    static IDictionary<TKey, TValue> IMapShape<IDictionary<TKey, TValue>, TKey, TValue>.From(Dictionary<TKey, TValue> entries, IComparer<TKey> order) =>
        entries;

    static IReadOnlyDictionary<TKey, TValue> IMapShape<IReadOnlyDictionary<TKey, TValue>, TKey, TValue>.From(Dictionary<TKey, TValue> entries, IComparer<TKey> order) =>
        entries;

    static SortedDictionary<TKey, TValue> IMapShape<SortedDictionary<TKey, TValue>, TKey, TValue>.From(Dictionary<TKey, TValue> entries, IComparer<TKey> order) =>
        new(entries, order);

    static ImmutableDictionary<TKey, TValue> IMapShape<ImmutableDictionary<TKey, TValue>, TKey, TValue>.From(Dictionary<TKey, TValue> entries, IComparer<TKey> order) =>
        entries.ToImmutableDictionary(entries.Comparer);

    static ImmutableSortedDictionary<TKey, TValue> IMapShape<ImmutableSortedDictionary<TKey, TValue>, TKey, TValue>.From(Dictionary<TKey, TValue> entries, IComparer<TKey> order) =>
        entries.ToImmutableSortedDictionary(order);

    static FrozenDictionary<TKey, TValue> IMapShape<FrozenDictionary<TKey, TValue>, TKey, TValue>.From(Dictionary<TKey, TValue> entries, IComparer<TKey> order) =>
        entries.ToFrozenDictionary(entries.Comparer);
}
