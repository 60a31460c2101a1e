namespace FuelCodegen.Codecs;

/// <summary>A set as a list of its elements in rising order.</summary>
public readonly struct RisingElements<TSet, TShape, T, TOrder> : IListShape<TSet, T>
    where TSet : IEnumerable<T>
    where TShape : ISetShape<TSet, T>
    where TOrder : IKeyOrder<T>
{
    static ListFeatures IListShape<TSet, T>.Features => ListFeatures.Gathered | ListFeatures.Built | ListFeatures.Ordered;

    /// <inheritdoc/>
    public static int Count(in TSet list) => Sequences.Count(list);

    /// <inheritdoc/>
    public static T At(in TSet list, int index) => AsSpan(list)[index];

    /// <inheritdoc/>
    public static ReadOnlySpan<T> AsSpan(in TSet list) => list is null ? default : Sorted(list.ToArray());

    static TSet IListShape<TSet, T>.Create(int count, out Span<T> elements)
    {
        ArrayOf<T>.Create(count, out elements);
        return default!;
    }

    static ReadOnlySpan<T> IListShape<TSet, T>.Gather(in TSet list, out T[]? rented) => Sorted(Sequences.Copy(list, out rented));

    static int IListShape<TSet, T>.Compare(in T left, in T right) => TOrder.Compare(left, right);

    static TSet IListShape<TSet, T>.Build(ReadOnlySpan<T> elements)
    {
        var (equality, order) = WireKeys<T, TOrder>.For(elements, static element => element);
        var set = new HashSet<T>(elements.Length, equality);
        foreach (T element in elements)
        {
            set.Add(element);
        }

        return TShape.From(set, order);
    }

    private static Span<T> Sorted(Span<T> elements)
    {
        WireKeys<T, TOrder>.Sort(elements, static element => element, static (left, right) => TOrder.Compare(left, right), "set");
        return elements;
    }
}

/// <summary>A map as a list of its entries by rising key. Of a repeated key, the last value is kept.</summary>
public readonly struct RisingEntries<TMap, TShape, TKey, TValue, TOrder> : IListShape<TMap, KeyValuePair<TKey, TValue>>
    where TMap : IEnumerable<KeyValuePair<TKey, TValue>>
    where TShape : IMapShape<TMap, TKey, TValue>
    where TKey : notnull
    where TOrder : IKeyOrder<TKey>
{
    static ListFeatures IListShape<TMap, KeyValuePair<TKey, TValue>>.Features => ListFeatures.Gathered | ListFeatures.Built | ListFeatures.Ordered;

    /// <inheritdoc/>
    public static int Count(in TMap list) => Sequences.Count(list);

    /// <inheritdoc/>
    public static KeyValuePair<TKey, TValue> At(in TMap list, int index) => AsSpan(list)[index];

    /// <inheritdoc/>
    public static ReadOnlySpan<KeyValuePair<TKey, TValue>> AsSpan(in TMap list) => list is null ? default : Sorted(list.ToArray());

    /// <inheritdoc/>
    public static ReadOnlySpan<KeyValuePair<TKey, TValue>> Gather(in TMap list, out KeyValuePair<TKey, TValue>[]? rented) =>
        Sorted(Sequences.Copy(list, out rented));

    /// <inheritdoc/>
    public static int Compare(in KeyValuePair<TKey, TValue> left, in KeyValuePair<TKey, TValue> right) => TOrder.Compare(left.Key, right.Key);

    /// <inheritdoc/>
    public static TMap Build(ReadOnlySpan<KeyValuePair<TKey, TValue>> elements)
    {
        var (equality, order) = WireKeys<TKey, TOrder>.For(elements, static entry => entry.Key);
        var map = new Dictionary<TKey, TValue>(elements.Length, equality);
        foreach (var (key, value) in elements)
        {
            map[key] = value;
        }

        return TShape.From(map, order);
    }

    static TMap IListShape<TMap, KeyValuePair<TKey, TValue>>.Create(int count, out Span<KeyValuePair<TKey, TValue>> elements)
    {
        ArrayOf<KeyValuePair<TKey, TValue>>.Create(count, out elements);
        return default!;
    }

    private static Span<KeyValuePair<TKey, TValue>> Sorted(Span<KeyValuePair<TKey, TValue>> entries)
    {
        WireKeys<TKey, TOrder>.Sort(entries, static entry => entry.Key, static (left, right) => Compare(left, right), "map");
        return entries;
    }
}
