using System.Collections.Immutable;

namespace FuelCodegen.Storage;

/// <summary>Rows in key order, in a persistent tree, so that a scan is never disturbed by a later write.</summary>
internal static class SortedRows
{
    public static ImmutableSortedSet<Change> Empty { get; } =
        ImmutableSortedSet<Change>.Empty.WithComparer(Comparer<Change>.Create((x, y) => x.KeyBytes.SequenceCompareTo(y.KeyBytes)));

    public static IEnumerable<Change> In(this ImmutableSortedSet<Change> rows, KeyRange range)
    {
        int first = rows.CountBelow(range.Lower);
        int end = range.HasUpper ? rows.CountBelow(range.Upper) : rows.Count;
        for (int i = first; i < end; i++)
        {
            yield return rows[range.Direction == Direction.Forward ? i : first + end - 1 - i];
        }
    }

    /// <summary>The rows of a store as they read with changes laid over them. Both come in the same direction.</summary>
    public static IEnumerable<StoredRow> Overlay(IEnumerable<Change> changes, IEnumerable<StoredRow> rows, Direction direction) =>
        Merge(changes.Select(change => (change.Key, change.IsRemoval ? default(StoredRow?) : change.Row)), rows.Select(row => (row.Key, (StoredRow?)row)), direction)
            .Where(entry => entry.Item is not null)
            .Select(entry => entry.Item!.Value);

    /// <summary>Layers of changes as one, an earlier layer hiding a later one.</summary>
    public static IEnumerable<Change> Flatten(List<IEnumerable<Change>> layers, Direction direction)
    {
        return Halve(0, layers.Count).Select(entry => entry.Item);

        IEnumerable<(ReadOnlyMemory<byte> Key, Change Item)> Halve(int first, int count) => count == 1
            ? layers[first].Select(change => (change.Key, change))
            : Merge(Halve(first, count / 2), Halve(first + (count / 2), count - (count / 2)), direction);
    }

    /// <summary>Checks before every step that the source is still open, even where the next row is already at hand.</summary>
    public static IEnumerable<StoredRow> Guarded(this IEnumerable<StoredRow> rows, Action throwIfClosed)
    {
        throwIfClosed();
        foreach (var row in rows)
        {
            yield return row;
            throwIfClosed();
        }
    }

    private static IEnumerable<(ReadOnlyMemory<byte> Key, T Item)> Merge<T>(
        IEnumerable<(ReadOnlyMemory<byte> Key, T Item)> upper, IEnumerable<(ReadOnlyMemory<byte> Key, T Item)> lower, Direction direction)
    {
        int sign = direction == Direction.Forward ? 1 : -1;
        using var above = upper.GetEnumerator();
        using var below = lower.GetEnumerator();
        bool hasAbove = above.MoveNext();
        bool hasBelow = below.MoveNext();
        while (hasAbove || hasBelow)
        {
            int order = !hasBelow ? -1 : !hasAbove ? 1 : sign * above.Current.Key.Span.SequenceCompareTo(below.Current.Key.Span);
            yield return order <= 0 ? above.Current : below.Current;
            hasAbove = order <= 0 ? above.MoveNext() : hasAbove;
            hasBelow = order >= 0 ? below.MoveNext() : hasBelow;
        }
    }

    private static int CountBelow(this ImmutableSortedSet<Change> rows, ReadOnlySpan<byte> key)
    {
        int index = rows.IndexOf(new Change(key.ToArray(), null));
        return index < 0 ? ~index : index;
    }
}
