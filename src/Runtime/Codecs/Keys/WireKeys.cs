using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>
/// Compares the keys of a decoded set or map by what they are on the wire. So arrays and classes are found by their content,
/// and no input can choose keys that collide, as it could with the unseeded hash codes of integers.
/// </summary>
internal sealed class WireKeys<T, TOrder> : IComparer<T>, IEqualityComparer<T>
    where TOrder : IKeyOrder<T>
{
    // Chance gives no bucket this many keys.
    private const int FloodedFrom = 32;

    private static readonly EncodeOptions Unlimited = new() { MaxSize = int.MaxValue - 1, MaxDepth = int.MaxValue };
    private static readonly bool IsConverted = typeof(IConvertingCodec).IsAssignableFrom(TOrder.Codec);

    /// <summary>Whether a key is an integer or an enum that its codec orders and tells apart as .NET does.</summary>
    private static readonly bool IsNumber = !IsConverted && (typeof(T).IsEnum || default(T) is byte or ushort or uint or ulong or sbyte or short or int or long);

    public static WireKeys<T, TOrder> Instance { get; } = new();

    /// <summary>Null for plain strings, whose own comparer does all of this.</summary>
    public static IEqualityComparer<T>? Equality { get; } = typeof(IStringCodec).IsAssignableFrom(TOrder.Codec) ? null : Instance;

    /// <summary>The comparers for these decoded keys.</summary>
    /// <remarks>
    /// A converted type keeps its own, so that 1.0m finds 1.00m and numbers sort by size, unless that would merge two of the keys or they collide.
    /// </remarks>
    public static (IEqualityComparer<T>? Equality, IComparer<T> Order) For<TEntry>(ReadOnlySpan<TEntry> entries, Func<TEntry, T> keyOf)
    {
        if (!IsConverted || !typeof(IEquatable<T>).IsAssignableFrom(typeof(T)))
        {
            return (Equality, Instance);
        }

        var seen = new HashSet<T>(entries.Length);
        byte[] buckets = new byte[Math.Max(1, seen.EnsureCapacity(0))];
        foreach (var entry in entries)
        {
            T key = keyOf(entry);
            bool isFlooded = ++buckets[(uint)(key?.GetHashCode() ?? 0) % buckets.Length] >= FloodedFrom;
            if (isFlooded || (!seen.Add(key) && seen.TryGetValue(key, out T? twin) && !Instance.Equals(key, twin)))
            {
                return (Instance, Instance);
            }
        }

        return (null, typeof(IComparable<T>).IsAssignableFrom(typeof(T)) ? Comparer<T>.Default : Instance);
    }

    /// <summary>Sorts entries by their keys, and refuses keys that have no encoding or the same one.</summary>
    public static void Sort<TEntry>(Span<TEntry> entries, Func<TEntry, T> keyOf, Comparison<TEntry> byKey, string holder)
    {
        // Measuring refuses a key that could not be compared, such as one that contains itself.
        for (int i = 0; !typeof(T).IsPrimitive && i < entries.Length; i++)
        {
            TOrder.SizeOf(keyOf(entries[i]), Unlimited);
        }

        try
        {
            entries.Sort(byKey);
        }
        catch (InvalidOperationException wrapped) when (wrapped.InnerException is EncodeException or CodecException)
        {
            throw wrapped.InnerException;
        }

        for (int i = 1; i < entries.Length; i++)
        {
            if (byKey(entries[i - 1], entries[i]) == 0)
            {
                throw KeyFaults.SameBytes(holder, typeof(T));
            }
        }
    }

    public int Compare(T? x, T? y) => TOrder.Compare(x!, y!);

    public bool Equals(T? x, T? y) => Compare(x, y) == 0;

    // The hash of strings is the one in .NET that is made to withstand chosen input.
    public int GetHashCode(T key)
    {
        if (IsNumber)
        {
            ulong bits = 0;
            Unsafe.As<ulong, T>(ref bits) = key;
            return string.GetHashCode(MemoryMarshal.Cast<ulong, char>(new ReadOnlySpan<ulong>(in bits)));
        }

        try
        {
            using var bytes = new RentedBytes((TOrder.SizeOf(key, Unlimited) + 1) & ~1);
            bytes.Span.Clear();
            TOrder.Encode(key, bytes.Span, Unlimited);
            return string.GetHashCode(MemoryMarshal.Cast<byte, char>(bytes.Span));
        }
        catch (EncodeException)
        {
            // Looking up a key that has no encoding is no error.
            return 0;
        }
    }
}

/// <summary>Marks the codecs that write a string as its UTF-8.</summary>
internal interface IStringCodec;
