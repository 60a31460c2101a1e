using System.ComponentModel;

namespace FuelCodegen.Codecs;

/// <summary>Compares the members of a type parameter as a record compares a member of that type: lists by their elements.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueEquality<T>
{
    private readonly Func<T, T, bool> _equal;
    private readonly Func<T, int> _hash;

    private ValueEquality(Func<T, T, bool> equal, Func<T, int> hash) => (_equal, _hash) = (equal, hash);

    /// <summary>Gives a type an equality other than its own.</summary>
    public static void Register(Func<T, T, bool> equal, Func<T, int> hash) => Registered<ValueEquality<T>>.Add(new(equal, hash), typeof(T), "");

    /// <summary>Whether two values are equal.</summary>
    public static bool Equal(T left, T right) => Registered<ValueEquality<T>>.Value is { } own && left is not null && right is not null
        ? own._equal(left, right)
        : Structure.Applies(left) ? Structure.Equal(left, right) : EqualityComparer<T>.Default.Equals(left, right);

    /// <summary>A hash that agrees with <see cref="Equal"/>.</summary>
    public static int Hash(T value) => value is null
        ? 0
        : Registered<ValueEquality<T>>.Value?._hash(value) ?? (Structure.Applies(value) ? Structure.Hash(value) : value.GetHashCode());
}
