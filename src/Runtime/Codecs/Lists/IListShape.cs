namespace FuelCodegen.Codecs;

/// <summary>How to read and build one C# collection type, so that each layout needs one list codec for all of them.</summary>
public interface IListShape<TList, T>
{
    /// <summary>What sets this type apart from an array.</summary>
    static virtual ListFeatures Features => ListFeatures.None;

    /// <summary>The number of elements.</summary>
    static abstract int Count(in TList list);

    /// <summary>The element at an index.</summary>
    static abstract T At(in TList list, int index);

    /// <summary>The elements side by side, in a copy if need be. A null or default list has none.</summary>
    static abstract ReadOnlySpan<T> AsSpan(in TList list);

    /// <summary>A new list whose every element the caller then sets through <paramref name="elements"/>.</summary>
    static abstract TList Create(int count, out Span<T> elements);

    /// <summary>Like <see cref="AsSpan"/>, with any copy in a pooled array. Called only with <see cref="ListFeatures.Gathered"/>.</summary>
    static virtual ReadOnlySpan<T> Gather(in TList list, out T[]? rented) => throw new NotSupportedException();

    /// <summary>The list of the elements that have been set. Called only with <see cref="ListFeatures.Built"/>.</summary>
    static virtual TList Build(ReadOnlySpan<T> elements) => throw new NotSupportedException();

    /// <summary>The order in which elements must rise. Called only with <see cref="ListFeatures.Ordered"/>.</summary>
    static virtual int Compare(in T left, in T right) => throw new NotSupportedException();
}

/// <summary>What an <see cref="IListShape{TList, T}"/> needs beyond an array. The JIT folds these away.</summary>
[Flags]
public enum ListFeatures
{
    /// <summary>Nothing: the elements lie side by side, and are set in place.</summary>
    None = 0,

    /// <summary>The elements may have to be copied to lie side by side.</summary>
    Gathered = 1,

    /// <summary>The list can be made only once its elements are known.</summary>
    Built = 2,

    /// <summary>The elements are written in rising order, and strict decoding takes no other.</summary>
    Ordered = 4,

    /// <summary>The list may be a sequence that gives other elements each time.</summary>
    Lazy = 8,

    /// <summary>The list is a struct that is its elements.</summary>
    Inline = 16,
}
