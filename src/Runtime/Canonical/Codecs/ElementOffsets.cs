namespace FuelCodegen.Codecs;

/// <summary>Where a list's elements start. They lie whole in a counted list; in one of fixed length, only their static parts lie together.</summary>
internal static class ElementOffsets<TList, TShape, T, TCodec>
    where TShape : IListShape<TList, T>
    where TCodec : ICanonical<T>
{
    public static int At(in TList list, int start, int index, bool whole)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, TShape.Count(list));
        if (Codec.Stride<T, TCodec>() is >= 0 and var stride)
        {
            return checked(start + (index * stride));
        }

        var values = TShape.AsSpan(list);
        for (int i = 0; i < index; i++)
        {
            start = After(values, i, start, whole);
        }

        return start;
    }

    public static int[] All(in TList list, int start, bool whole)
    {
        var values = TShape.AsSpan(list);
        int[] offsets = new int[values.Length];
        for (int i = 0; i < offsets.Length; i++)
        {
            offsets[i] = i == 0 ? start : After(values, i - 1, offsets[i - 1], whole);
        }

        return offsets;
    }

    private static int After(ReadOnlySpan<T> values, int index, int offset, bool whole)
    {
        T element = CanonicalElements<T, TCodec>.NotNull(values, index);
        var sizer = CanonicalSizer.Default;
        return checked((int)(offset + (whole ? sizer.SizeOf<T, TCodec>(element) : sizer.SizeOfStatic<T, TCodec>(element))));
    }
}
