using System.Buffers;

namespace FuelCodegen.Codecs;

/// <summary>
/// A map: its count, then each key and value, by rising key as Rust's <c>BTreeMap</c> writes them.
/// Lenient decoding takes any order, and of a repeated key the last value.
/// </summary>
public abstract class PostcardMap<TMap, TShape, TKey, TKeyCodec, TValue, TValueCodec> : IPostcard<TMap>
    where TMap : IEnumerable<KeyValuePair<TKey, TValue>>
    where TShape : IMapShape<TMap, TKey, TValue>
    where TKey : notnull
    where TKeyCodec : IPostcard<TKey>
    where TValueCodec : IPostcard<TValue>
{
    /// <inheritdoc/>
    public static long SizeOf(in TMap value, PostcardSizer sizer)
    {
        using var entries = new Entries(value);
        long size = PostcardSizer.SizeOfVarint((uint)entries.Span.Length);
        foreach (var entry in entries.Span)
        {
            size += TKeyCodec.SizeOf(entry.Key, sizer) + TValueCodec.SizeOf(ValueOf(entry), sizer);
        }

        return size;
    }

    /// <inheritdoc/>
    public static void Encode(in TMap value, ref PostcardWriter writer)
    {
        using var entries = new Entries(value);

        // Measuring refuses a key that could not be compared, such as one that contains itself.
        foreach (var entry in entries.Span)
        {
            TKeyCodec.SizeOf(entry.Key, writer.Sizer);
        }

        var sorted = entries.Sorted();
        writer.WriteVarint((uint)sorted.Length);
        for (int i = 0; i < sorted.Length; i++)
        {
            if (i > 0 && ByKey(sorted[i - 1], sorted[i]) == 0)
            {
                throw new EncodeException($"A map has two keys of {typeof(TKey).Name} with the same bytes, so one entry would be lost on decoding.");
            }

            TKeyCodec.Encode(sorted[i].Key, ref writer);
            TValueCodec.Encode(ValueOf(sorted[i]), ref writer);
        }
    }

    /// <inheritdoc/>
    public static TMap Decode(ref PostcardReader reader)
    {
        int count = reader.ReadCount(PostcardSizer.AddMinSize<TValue, TValueCodec>(TKeyCodec.MinSize));
        var entries = new Dictionary<TKey, TValue>(count, PostcardKeys<TKey, TKeyCodec>.Equality);
        TKey previous = default!;
        for (int i = 0; i < count; i++)
        {
            int start = reader.Position;
            TKey key = TKeyCodec.Decode(ref reader);
            if (i > 0 && !reader.Failed && !reader.IsLenient && TKeyCodec.Compare(previous, key) is >= 0 and var order)
            {
                reader.Fail(DecodeErrorKind.NonCanonical, start, order == 0 ? "the key is repeated" : "the key is below the one before it; lenient decoding takes any order");
            }

            TValue value = reader.Failed ? default! : TValueCodec.Decode(ref reader);
            if (reader.Core.FailedAt(i))
            {
                return default!;
            }

            entries[previous = key] = value;
        }

        return TShape.From(entries, PostcardKeys<TKey, TKeyCodec>.Instance);
    }

    /// <inheritdoc/>
    public static int Compare(in TMap left, in TMap right)
    {
        using Entries first = new(left), second = new(right);
        return first.Sorted().SequenceCompareTo(
            second.Sorted(),
            Comparer<KeyValuePair<TKey, TValue>>.Create(static (a, b) => ByKey(a, b) is not 0 and var order ? order : TValueCodec.Compare(a.Value, b.Value)));
    }

    private static int ByKey(KeyValuePair<TKey, TValue> left, KeyValuePair<TKey, TValue> right) => TKeyCodec.Compare(left.Key, right.Key);

    private static TValue ValueOf(KeyValuePair<TKey, TValue> entry)
    {
        if (!typeof(TValue).IsValueType && !TValueCodec.AllowsNull)
        {
            EncodeException.ThrowIfNull(entry.Value, "A value of a map");
        }

        return entry.Value;
    }

    /// <summary>A map's entries in a pooled array.</summary>
    private readonly ref struct Entries
    {
        private readonly KeyValuePair<TKey, TValue>[] _array;

        public Entries(TMap map)
        {
            var entries = map as ICollection<KeyValuePair<TKey, TValue>> ?? [.. map];
            _array = ArrayPool<KeyValuePair<TKey, TValue>>.Shared.Rent(entries.Count);
            Span = _array.AsSpan(0, entries.Count);
            entries.CopyTo(_array, 0);
        }

        public Span<KeyValuePair<TKey, TValue>> Span { get; }

        public Span<KeyValuePair<TKey, TValue>> Sorted()
        {
            Span.Sort(ByKey);
            return Span;
        }

        public void Dispose()
        {
            Span.Clear();
            ArrayPool<KeyValuePair<TKey, TValue>>.Shared.Return(_array);
        }
    }
}
