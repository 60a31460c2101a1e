using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A list: its count, then each element.</summary>
public abstract class PostcardList<TList, TShape, T, TCodec> : IPostcard<TList>
    where TShape : IListShape<TList, T>
    where TCodec : IPostcard<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in TList value, PostcardSizer sizer) => PostcardSizer.SizeOfVarint((uint)TShape.Count(value)) + SizeOfElements(value, sizer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref PostcardWriter writer)
    {
        int count = TShape.Count(value);
        writer.WriteVarint((uint)count);
        EncodeElements(value, count, ref writer);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref PostcardReader reader) => DecodeElements(reader.ReadCount(TCodec.MinSize), ref reader);

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right)
    {
        for (int i = 0, shared = Math.Min(TShape.Count(left), TShape.Count(right)); i < shared; i++)
        {
            if (TCodec.Compare(TShape.At(left, i), TShape.At(right, i)) is not 0 and var order)
            {
                return order;
            }
        }

        return TShape.Count(left) - TShape.Count(right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long SizeOfElements(in TList list, PostcardSizer sizer)
    {
        long size = 0;
        for (int i = 0, count = TShape.Count(list); i < count; i++)
        {
            size += TCodec.SizeOf(Element(list, i), sizer);
        }

        return size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void EncodeElements(in TList list, int count, ref PostcardWriter writer)
    {
        for (int i = 0; i < count; i++)
        {
            TCodec.Encode(Element(list, i), ref writer);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TList DecodeElements(int count, ref PostcardReader reader)
    {
        TList list = TShape.Create(count, out var elements);
        for (int i = 0; i < elements.Length; i++)
        {
            elements[i] = TCodec.Decode(ref reader);
            if (reader.Core.FailedAt(i))
            {
                break;
            }
        }

        return list;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Element(in TList list, int index)
    {
        T element = TShape.At(list, index);
        if (!typeof(T).IsValueType && !TCodec.AllowsNull)
        {
            EncodeException.ThrowIfNullElement(element, index);
        }

        return element;
    }
}

/// <summary>A list with a <see cref="WireLengthAttribute"/>, like Rust's <c>[T; N]</c>: the elements alone.</summary>
public abstract class PostcardFixedLengthList<TList, TShape, T, TCodec, TLength> : IPostcard<TList>
    where TShape : IListShape<TList, T>
    where TCodec : IPostcard<T>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int MinSize => TLength.Value == 0 ? 0 : int.CreateSaturating((long)TLength.Value * TCodec.MinSize);

    /// <inheritdoc/>
    public static long SizeOf(in TList value, PostcardSizer sizer) => PostcardList<TList, TShape, T, TCodec>.SizeOfElements(value, sizer);

    /// <inheritdoc/>
    public static void Encode(in TList value, ref PostcardWriter writer)
    {
        EncodeException.ThrowIfWrongLength(TShape.Count(value), TLength.Value, "A list");
        PostcardList<TList, TShape, T, TCodec>.EncodeElements(value, TLength.Value, ref writer);
    }

    /// <inheritdoc/>
    public static TList Decode(ref PostcardReader reader)
    {
        // A list around this one has claimed these bytes already.
        bool fits = MinSize == 0 ? reader.Core.Claim((uint)TLength.Value, 0) : reader.Core.Require((uint)MinSize);
        return PostcardList<TList, TShape, T, TCodec>.DecodeElements(fits ? TLength.Value : 0, ref reader);
    }

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => PostcardList<TList, TShape, T, TCodec>.Compare(left, right);
}
