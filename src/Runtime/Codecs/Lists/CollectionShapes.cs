using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>The shape of <see cref="Memory{T}"/>.</summary>
public readonly struct MutableMemoryOf<T> : IListShape<Memory<T>, T>
{
    /// <inheritdoc/>
    public static int Count(in Memory<T> list) => list.Length;

    /// <inheritdoc/>
    public static T At(in Memory<T> list, int index) => list.Span[index];

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> AsSpan(in Memory<T> list) => list.Span;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Memory<T> Create(int count, out Span<T> elements) => ArrayOf<T>.Create(count, out elements);
}

/// <summary>The shape of <see cref="ArraySegment{T}"/>. The default value counts as empty.</summary>
public readonly struct SegmentOf<T> : IListShape<ArraySegment<T>, T>
{
    /// <inheritdoc/>
    public static int Count(in ArraySegment<T> list) => list.Count;

    /// <inheritdoc/>
    public static T At(in ArraySegment<T> list, int index) => list[index];

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> AsSpan(in ArraySegment<T> list) => list;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ArraySegment<T> Create(int count, out Span<T> elements) => ArrayOf<T>.Create(count, out elements);
}

/// <summary>The shape of an <c>[InlineArray]</c> struct.</summary>
public readonly struct InlineArrayOf<TList, T, TLength> : IListShape<TList, T>
    where TList : struct
    where TLength : IWireLength
{
    static ListFeatures IListShape<TList, T>.Features => ListFeatures.Inline;

    /// <inheritdoc/>
    public static int Count(in TList list) => TLength.Value;

    /// <inheritdoc/>
    public static T At(in TList list, int index) => AsSpan(list)[index];

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> AsSpan(in TList list) => Unsafe.SizeOf<TList>() == (long)Unsafe.SizeOf<T>() * TLength.Value
        ? MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TList, T>(ref Unsafe.AsRef(in list)), TLength.Value)
        : throw new CodecException(typeof(TList), "is no inline array of that length");

    static TList IListShape<TList, T>.Create(int count, out Span<T> elements) => throw new NotSupportedException("It is set in place.");
}

/// <summary>The shape of a collection that is read through its interface.</summary>
/// <typeparam name="TList">The collection.</typeparam>
/// <typeparam name="TMaker">What it decodes as: <see cref="SequenceMakers{T}"/>.</typeparam>
/// <typeparam name="T">Its element.</typeparam>
public readonly struct SequenceOf<TList, TMaker, T> : IListShape<TList, T>
    where TList : IEnumerable<T>
    where TMaker : ISequenceMaker<TList, T>
{
    static ListFeatures IListShape<TList, T>.Features
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ListFeatures.Gathered | TMaker.Features;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(in TList list) => Sequences.Count(list);

    /// <inheritdoc/>
    public static T At(in TList list, int index) => list.ElementAt(index);

    /// <inheritdoc/>
    public static ReadOnlySpan<T> AsSpan(in TList list) => Sequences.AsSpan(list);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Create(int count, out Span<T> elements) => TMaker.Create(count, out elements);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static ReadOnlySpan<T> IListShape<TList, T>.Gather(in TList list, out T[]? rented) => Sequences.Gather(list, out rented);

    static TList IListShape<TList, T>.Build(ReadOnlySpan<T> elements) => TMaker.Build(elements);
}

/// <summary>The building half of an <see cref="IListShape{TList, T}"/>.</summary>
public interface ISequenceMaker<TList, T>
{
    /// <inheritdoc cref="IListShape{TList, T}.Features"/>
    static virtual ListFeatures Features => ListFeatures.None;

    /// <inheritdoc cref="IListShape{TList, T}.Create"/>
    static abstract TList Create(int count, out Span<T> elements);

    /// <inheritdoc cref="IListShape{TList, T}.Build"/>
    static virtual TList Build(ReadOnlySpan<T> elements) => throw new NotSupportedException();
}

/// <summary>What each collection decodes as: an interface that can add as a <see cref="List{T}"/>, and one that cannot as an array.</summary>
public readonly struct SequenceMakers<T> :
    ISequenceMaker<IEnumerable<T>, T>,
    ISequenceMaker<IReadOnlyCollection<T>, T>,
    ISequenceMaker<ICollection<T>, T>,
    ISequenceMaker<IList<T>, T>,
    ISequenceMaker<Collection<T>, T>,
    ISequenceMaker<ObservableCollection<T>, T>,
    ISequenceMaker<ImmutableList<T>, T>
{
    static ListFeatures ISequenceMaker<IEnumerable<T>, T>.Features => ListFeatures.Lazy;

    static ListFeatures ISequenceMaker<IReadOnlyCollection<T>, T>.Features => ListFeatures.Lazy;

    static ListFeatures ISequenceMaker<ImmutableList<T>, T>.Features => ListFeatures.Built;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static IEnumerable<T> ISequenceMaker<IEnumerable<T>, T>.Create(int count, out Span<T> elements) =>
        ArrayOf<T>.Create(count, out elements);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static IReadOnlyCollection<T> ISequenceMaker<IReadOnlyCollection<T>, T>.Create(int count, out Span<T> elements) =>
        ArrayOf<T>.Create(count, out elements);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static ICollection<T> ISequenceMaker<ICollection<T>, T>.Create(int count, out Span<T> elements) => ListOf<T>.Create(count, out elements);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static IList<T> ISequenceMaker<IList<T>, T>.Create(int count, out Span<T> elements) => ListOf<T>.Create(count, out elements);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static Collection<T> ISequenceMaker<Collection<T>, T>.Create(int count, out Span<T> elements) =>
        new(ListOf<T>.Create(count, out elements));

    static ObservableCollection<T> ISequenceMaker<ObservableCollection<T>, T>.Create(int count, out Span<T> elements)
    {
        // Its constructors copy a list, where nothing observes the one inside it yet.
        var collection = new ObservableCollection<T>();
        var items = (List<T>)Sequences.ItemsOf(collection);
        CollectionsMarshal.SetCount(items, count);
        elements = CollectionsMarshal.AsSpan(items);
        return collection;
    }

    static ImmutableList<T> ISequenceMaker<ImmutableList<T>, T>.Create(int count, out Span<T> elements)
    {
        ArrayOf<T>.Create(count, out elements);
        return [];
    }

    static ImmutableList<T> ISequenceMaker<ImmutableList<T>, T>.Build(ReadOnlySpan<T> elements) => [.. elements];
}
