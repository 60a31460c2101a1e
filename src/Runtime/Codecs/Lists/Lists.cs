using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>Turns any collection into a span and back, so that the loops of all layouts see spans only.</summary>
internal static class Lists<TList, TShape, T>
    where TShape : IListShape<TList, T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(ListFeatures feature) => (TShape.Features & feature) != 0;

    /// <summary>The elements, to be given back with <see cref="Return"/>. After an exception the pool does without.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> Borrow(in TList list, out T[]? rented)
    {
        rented = null;
        return Has(ListFeatures.Gathered) ? TShape.Gather(list, out rented) : TShape.AsSpan(list);
    }

    /// <summary>The count that a static pass writes. <see cref="BorrowPromised"/> holds the list to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PromiseCount(in TList list)
    {
        int count = TShape.Count(list);
        if (Has(ListFeatures.Lazy) && !Sequences.IsPlain<T>(list!))
        {
            PromisedCounts.Promise<T>(list, count);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> BorrowPromised(in TList list, out T[]? rented)
    {
        var elements = Borrow(list, out rented);
        if (rented is not null && Has(ListFeatures.Lazy))
        {
            PromisedCounts.Keep<T>(list, elements.Length);
        }

        return elements;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Return(T[]? rented)
    {
        if (rented is not null)
        {
            Sequences.Return(rented);
        }
    }

    /// <summary>The place for a new list's elements. Set them all, and call <see cref="End"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Begin(int count, out TList list)
    {
        if (Has(ListFeatures.Inline))
        {
            list = default!;
            return MemoryMarshal.CreateSpan(ref Unsafe.As<TList, T>(ref list), count);
        }

        list = TShape.Create(count, out var elements);
        return elements;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList End(in TList list, scoped ReadOnlySpan<T> elements, bool failed) =>
        Has(ListFeatures.Built) && !failed ? TShape.Build(elements) : list;

    /// <summary>Like <see cref="End"/>, for bytes that started at <paramref name="offset"/>. A set of them is checked for its order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Finish(in TList list, scoped ReadOnlySpan<T> bytes, int offset, ref DecodeState state)
    {
        if (Has(ListFeatures.Ordered) && state is { Error: null, Options.IsLenient: false } && FindDisorder(bytes, out string reason) is >= 0 and var index)
        {
            state.Fail(DecodeErrorKind.NonCanonical, offset + index, reason);
            state.Error!.Within(index);
        }

        return End(list, bytes, state.Error is not null);
    }

    /// <summary>The index of the first element that is not above the one before it, or -1.</summary>
    public static int FindDisorder(ReadOnlySpan<T> elements, out string reason)
    {
        for (int i = 1; i < elements.Length; i++)
        {
            if (TShape.Compare(elements[i - 1], elements[i]) is >= 0 and var order)
            {
                reason = KeyFaults.Describe(order);
                return i;
            }
        }

        reason = "";
        return -1;
    }

    /// <summary>Orders two lists as Rust does: by their first elements that differ, and then by length.</summary>
    public static int Compare<TOrder>(in TList left, in TList right)
        where TOrder : IKeyOrder<T>
    {
        var first = TShape.AsSpan(left);
        var second = TShape.AsSpan(right);
        for (int i = 0; i < first.Length && i < second.Length; i++)
        {
            if (TOrder.Compare(first[i], second[i]) is not 0 and var order)
            {
                return order;
            }
        }

        return first.Length - second.Length;
    }
}
