using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>The shape of <c>T[]</c>.</summary>
public readonly struct ArrayOf<T> : IListShape<T[], T>
{
    // Below so many bytes, clearing is cheaper than the call that skips it.
    private const int UninitializedFrom = 2048;

    /// <inheritdoc/>
    public static int Count(in T[] list) => list.Length;

    /// <inheritdoc/>
    public static T At(in T[] list, int index) => list[index];

    /// <inheritdoc/>
    public static ReadOnlySpan<T> AsSpan(in T[] list) => list;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T[] Create(int count, out Span<T> elements)
    {
        bool isLarge = !RuntimeHelpers.IsReferenceOrContainsReferences<T>() && count >= UninitializedFrom / Unsafe.SizeOf<T>();
        T[] array = count == 0 ? [] : isLarge ? GC.AllocateUninitializedArray<T>(count) : new T[count];
        elements = array;
        return array;
    }
}

/// <summary>The shape of <see cref="ImmutableArray{T}"/>. The default value counts as empty.</summary>
public readonly struct ImmutableArrayOf<T> : IListShape<ImmutableArray<T>, T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(in ImmutableArray<T> list) => list.IsDefault ? 0 : list.Length;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T At(in ImmutableArray<T> list, int index) => list[index];

    /// <inheritdoc/>
    public static ReadOnlySpan<T> AsSpan(in ImmutableArray<T> list) => list.AsSpan();

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ImmutableArray<T> Create(int count, out Span<T> elements) =>
        ImmutableCollectionsMarshal.AsImmutableArray(ArrayOf<T>.Create(count, out elements));
}

/// <summary>The shape of <see cref="ReadOnlyMemory{T}"/>.</summary>
public readonly struct MemoryOf<T> : IListShape<ReadOnlyMemory<T>, T>
{
    /// <inheritdoc/>
    public static int Count(in ReadOnlyMemory<T> list) => list.Length;

    /// <inheritdoc/>
    public static T At(in ReadOnlyMemory<T> list, int index) => list.Span[index];

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> AsSpan(in ReadOnlyMemory<T> list) => list.Span;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlyMemory<T> Create(int count, out Span<T> elements)
    {
        elements = default;
        return count == 0 ? default : new ReadOnlyMemory<T>(ArrayOf<T>.Create(count, out elements));
    }
}

/// <summary>The shape of <see cref="List{T}"/>.</summary>
public readonly struct ListOf<T> : IListShape<List<T>, T>
{
    /// <inheritdoc/>
    public static int Count(in List<T> list) => list.Count;

    /// <inheritdoc/>
    public static T At(in List<T> list, int index) => list[index];

    /// <inheritdoc/>
    public static ReadOnlySpan<T> AsSpan(in List<T> list) => CollectionsMarshal.AsSpan(list);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static List<T> Create(int count, out Span<T> elements)
    {
        var list = new List<T>(count);
        CollectionsMarshal.SetCount(list, count);
        elements = CollectionsMarshal.AsSpan(list);
        return list;
    }
}

/// <summary>The shape of <see cref="IReadOnlyList{T}"/>, which decodes as an array.</summary>
public readonly struct ReadOnlyListOf<T> : IListShape<IReadOnlyList<T>, T>
{
    static ListFeatures IListShape<IReadOnlyList<T>, T>.Features => ListFeatures.Gathered | ListFeatures.Lazy;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(in IReadOnlyList<T> list) => Sequences.Count(list);

    /// <inheritdoc/>
    public static T At(in IReadOnlyList<T> list, int index) => list[index];

    /// <inheritdoc/>
    public static ReadOnlySpan<T> AsSpan(in IReadOnlyList<T> list) => Sequences.AsSpan(list);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IReadOnlyList<T> Create(int count, out Span<T> elements) => ArrayOf<T>.Create(count, out elements);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static ReadOnlySpan<T> IListShape<IReadOnlyList<T>, T>.Gather(in IReadOnlyList<T> list, out T[]? rented) => Sequences.Gather(list, out rented);
}
