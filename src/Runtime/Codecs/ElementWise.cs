namespace FuelCodegen.Codecs;

/// <summary>Equality of lists by their elements, for generated <c>Equals</c> and <c>GetHashCode</c>.</summary>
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
}
