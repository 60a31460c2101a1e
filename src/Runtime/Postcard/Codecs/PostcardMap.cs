using System.Runtime.CompilerServices;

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in TMap value, PostcardSizer sizer)
    {
        var entries = Sequences.Copy(value, out var rented);
        long size = PostcardSizer.SizeOfCount(entries.Length);
        foreach (var entry in entries)
        {
            size += TKeyCodec.SizeOf(entry.Key, sizer) + TValueCodec.SizeOf(ValueOf(entry), sizer);
        }

        Sequences.Return(rented!);
        return size;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TMap value, ref PostcardWriter writer)
    {
        var entries = RisingEntries<TMap, TShape, TKey, TValue, PostcardKeyOrder<TKey, TKeyCodec>>.Gather(value, out var rented);
        writer.WriteCount(entries.Length);
        foreach (var entry in entries)
        {
            TKeyCodec.Encode(entry.Key, ref writer);
            TValueCodec.Encode(ValueOf(entry), ref writer);
        }

        Sequences.Return(rented!);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TMap Decode(ref PostcardReader reader)
    {
        var entries = new KeyValuePair<TKey, TValue>[reader.ReadCount(PostcardSizer.AddMinSize<TValue, TValueCodec>(TKeyCodec.MinSize))];
        for (int i = 0; i < entries.Length; i++)
        {
            int start = reader.Position;
            TKey key = TKeyCodec.Decode(ref reader);
            if (i > 0 && !reader.Failed && !reader.IsLenient && TKeyCodec.Compare(entries[i - 1].Key, key) is >= 0 and var order)
            {
                reader.Fail(DecodeErrorKind.NonCanonical, start, KeyFaults.Describe(order));
            }

            entries[i] = new(key, reader.Failed ? default! : TValueCodec.Decode(ref reader));
            if (reader.Core.FailedAt(i))
            {
                return default!;
            }
        }

        return RisingEntries<TMap, TShape, TKey, TValue, PostcardKeyOrder<TKey, TKeyCodec>>.Build(entries);
    }

    /// <inheritdoc/>
    public static int Compare(in TMap left, in TMap right)
    {
        var first = RisingEntries<TMap, TShape, TKey, TValue, PostcardKeyOrder<TKey, TKeyCodec>>.AsSpan(left);
        var second = RisingEntries<TMap, TShape, TKey, TValue, PostcardKeyOrder<TKey, TKeyCodec>>.AsSpan(right);
        return first.SequenceCompareTo(second, Comparer<KeyValuePair<TKey, TValue>>.Create(static (a, b) =>
            TKeyCodec.Compare(a.Key, b.Key) is not 0 and var order ? order : TValueCodec.Compare(a.Value, b.Value)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TValue ValueOf(KeyValuePair<TKey, TValue> entry)
    {
        if (!typeof(TValue).IsValueType && !TValueCodec.AllowsNull)
        {
            EncodeException.ThrowIfNull(entry.Value, "A value of a map");
        }

        return entry.Value;
    }
}
