namespace FuelCodegen.Codecs;

/// <summary>Equality of lists and maps by their elements, for generated <c>Equals</c> and <c>GetHashCode</c>.</summary>
public static class ElementWise
{
    /// <summary>Whether two lists have equal elements.</summary>
    public static bool Equal<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => left.SequenceEqual(right, comparer: null);

    /// <summary>Whether two lists have equal elements, where the elements hold lists themselves.</summary>
    public static bool Equal<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Func<T, T, bool> equal)
    {
        if (left.Length != right.Length)
        {
            return false;
        }

        for (int i = 0; i < left.Length; i++)
        {
            if (!equal(left[i], right[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A hash of bytes.</summary>
    public static int Hash(ReadOnlySpan<byte> bytes)
    {
        var hash = new HashCode();
        hash.AddBytes(bytes);
        return hash.ToHashCode();
    }

    /// <summary>A hash of a list's elements.</summary>
    public static int Hash<T>(ReadOnlySpan<T> elements) => Hash(elements, static element => element?.GetHashCode() ?? 0);

    /// <summary>A hash of a list's elements, where the elements hold lists themselves.</summary>
    public static int Hash<T>(ReadOnlySpan<T> elements, Func<T, int> hashOf)
    {
        var hash = new HashCode();
        foreach (var element in elements)
        {
            hash.Add(hashOf(element));
        }

        return hash.ToHashCode();
    }

    /// <summary>Whether two maps have equal entries, in whatever order. The maps' own comparers have no say, as they have none on the wire.</summary>
    public static bool Equal<TKey, TValue>(
        IEnumerable<KeyValuePair<TKey, TValue>>? left,
        IEnumerable<KeyValuePair<TKey, TValue>>? right,
        Func<TKey, TKey, bool> equalKeys,
        Func<TKey, int> hashOfKey,
        Func<TValue, TValue, bool> equalValues)
        where TKey : notnull
    {
        if (ReferenceEquals(left, right) || left is null || right is null)
        {
            return ReferenceEquals(left, right);
        }

        var unmatched = new Dictionary<TKey, TValue>(EqualityComparer<TKey>.Create((a, b) => equalKeys(a!, b!), hashOfKey));
        return left.All(entry => unmatched.TryAdd(entry.Key, entry.Value))
            && right.All(entry => unmatched.Remove(entry.Key, out var value) && equalValues(value, entry.Value))
            && unmatched.Count == 0;
    }

    /// <summary>A hash of a map's entries that does not depend on their order.</summary>
    public static int Hash<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>>? map, Func<TKey, int> hashOfKey, Func<TValue, int> hashOfValue) =>
        map?.Aggregate(0, (sum, entry) => unchecked(sum + HashCode.Combine(hashOfKey(entry.Key), hashOfValue(entry.Value)))) ?? 0;

    /// <summary>Whether two sets have equal elements, in whatever order. The sets' own comparers have no say.</summary>
    public static bool EqualSets<T>(IEnumerable<T>? left, IEnumerable<T>? right, Func<T, T, bool> equal, Func<T, int> hashOf)
    {
        if (ReferenceEquals(left, right) || left is null || right is null)
        {
            return ReferenceEquals(left, right);
        }

        var comparer = EqualityComparer<T>.Create((a, b) => equal(a!, b!), hashOf);
        return left.Count() == right.Count() && left.ToHashSet(comparer).SetEquals(right);
    }

    /// <summary>A hash of a set's elements that does not depend on their order.</summary>
    public static int HashSet<T>(IEnumerable<T>? set, Func<T, int> hashOf) =>
        set?.Aggregate(0, (sum, element) => unchecked(sum + HashCode.Combine(hashOf(element)))) ?? 0;

    /// <summary>The wire value of a type that has no equality of its own, to be compared in its place.</summary>
    public static TWire WireOf<T, TConversion, TWire>(T value)
        where TConversion : IWireConversion<T, TWire> => TConversion.ToWire(value);
}
