using System.Buffers;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>Reads a collection that is known only by an interface.</summary>
internal static class Sequences
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count<T>(IEnumerable<T> list) => TryGetSpan(list, out var span) ? span.Length : CountOther(list);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> Gather<T>(IEnumerable<T> list, out T[]? rented)
    {
        rented = null;
        return TryGetSpan(list, out var span) ? span : Copy(list, out rented);
    }

    public static ReadOnlySpan<T> AsSpan<T>(IEnumerable<T>? list) =>
        list is null ? default : TryGetSpan(list, out var span) ? span : new ReadOnlySpan<T>(list.ToArray());

    /// <summary>The elements in a pooled array.</summary>
    public static Span<T> Copy<T>(IEnumerable<T> list, out T[]? rented)
    {
        int count = Count(list);
        rented = ArrayPool<T>.Shared.Rent(count);
        if (list is ICollection<T> collection)
        {
            collection.CopyTo(rented, 0);
            return collection.Count == count ? rented.AsSpan(0, count) : throw Changed();
        }

        int copied = 0;
        foreach (T element in list)
        {
            rented[copied < count ? copied++ : throw Changed()] = element;
        }

        return copied == count ? rented.AsSpan(0, count) : throw Changed();
    }

    public static void Return<T>(T[] rented) => ArrayPool<T>.Shared.Return(rented, RuntimeHelpers.IsReferenceOrContainsReferences<T>());

    public static EncodeException Changed() =>
        new("A sequence changed between two passes over it. Give the member an array or a list, which holds its elements.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlain<T>(object list) => list.GetType() == typeof(T[]) || list.GetType() == typeof(List<T>);

    /// <summary>The list that a collection wraps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IList<T> ItemsOf<T>(Collection<T> collection) => Wrapped<T>.Items(collection);

    // Testing for the exact type is one comparison, where a cast to an array asks the runtime about variance.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryGetSpan<T>(IEnumerable<T> list, out ReadOnlySpan<T> span)
    {
        if (list.GetType() == typeof(T[]))
        {
            span = Unsafe.As<T[]>(list);
            return true;
        }

        if (list.GetType() == typeof(List<T>))
        {
            span = CollectionsMarshal.AsSpan(Unsafe.As<List<T>>(list));
            return true;
        }

        return TryGetOtherSpan(list, out span);
    }

    private static bool TryGetOtherSpan<T>(IEnumerable<T> list, out ReadOnlySpan<T> span)
    {
        switch (list)
        {
            case T[] ofSubclass:
                span = ofSubclass;
                return true;
            case ImmutableArray<T> immutable:
                span = immutable.AsSpan();
                return true;
            case ArraySegment<T> segment:
                span = segment;
                return true;
            case Collection<T> collection when list.GetType() == typeof(Collection<T>) || list.GetType() == typeof(ObservableCollection<T>):
                return TryGetSpan(ItemsOf(collection), out span);
            case ReadOnlyCollection<T> wrapper when list.GetType() == typeof(ReadOnlyCollection<T>):
                return TryGetSpan(Wrapped<T>.Items(wrapper), out span);
            default:
                span = default;
                return false;
        }
    }

    private static int CountOther<T>(IEnumerable<T> list)
    {
        if (list is IReadOnlyCollection<T> counted)
        {
            return counted.Count;
        }

        if (list.TryGetNonEnumeratedCount(out int count))
        {
            return count;
        }

        using var elements = list.GetEnumerator();
        while (elements.MoveNext())
        {
            if (++count > Limits.Size)
            {
                throw new EncodeException($"A sequence has more than {Limits.Size} elements. Does it ever end?");
            }
        }

        return count;
    }

    /// <summary>Calls the protected property that both wrappers offer to their subclasses.</summary>
    private static class Wrapped<T>
    {
        [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_Items")]
        public static extern IList<T> Items(Collection<T> collection);

        [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_Items")]
        public static extern IList<T> Items(ReadOnlyCollection<T> collection);
    }
}
