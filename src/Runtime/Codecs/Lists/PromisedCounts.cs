using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>
/// The canonical layout writes a list's count in one pass and its elements in another. This holds a lazy sequence to the count
/// that was written for it. Nothing tells it where an encoding ends, so a promise that is never kept must do no harm.
/// </summary>
internal sealed class PromisedCounts
{
    [ThreadStatic]
    private static ConditionalWeakTable<object, PromisedCounts>? _ofSequence;

    private int _count;
    private int _open;

    // Whether an open promise of another count was replaced: by a later encoding, or because one value holds the sequence twice.
    private bool _hidesAnother;

    public static void Promise<T>(object? list, int count)
    {
        if (Of<T>(list) is not { } promised)
        {
            return;
        }

        if (promised._count != count)
        {
            (promised._hidesAnother, promised._count, promised._open) = (promised._open > 0, count, 0);
        }

        promised._open++;
    }

    public static void Keep<T>(object? list, int count)
    {
        if (Of<T>(list) is not { } promised)
        {
            return;
        }

        if (promised._open > 0 ? promised._count != count : promised._hidesAnother)
        {
            _ofSequence!.Remove(list!);
            throw Sequences.Changed();
        }

        promised._open = Math.Max(0, promised._open - 1);
    }

    private static PromisedCounts? Of<T>(object? list) =>
        list is null or ICollection<T> ? null : (_ofSequence ??= []).GetValue(list, static _ => new PromisedCounts());
}
