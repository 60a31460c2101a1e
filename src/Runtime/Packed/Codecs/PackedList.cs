namespace FuelCodegen.Codecs;

/// <summary>An array: 32 bytes an element, with no count.</summary>
public abstract class PackedList<TList, TShape, T, TCodec> : IPacked<TList>
    where TShape : IListShape<TList, T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedSizer.Variable;

    /// <inheritdoc/>
    public static long SizeOf(in TList value, PackedSizer sizer) => (long)TShape.Count(value) * PackedElement.Size;

    /// <inheritdoc/>
    public static void Encode(in TList value, ref PackedWriter writer)
    {
        ThrowIfWrongCodec();
        for (int i = 0, count = TShape.Count(value); i < count; i++)
        {
            T element = TShape.At(value, i);
            if (!typeof(T).IsValueType)
            {
                EncodeException.ThrowIfNullElement(element, i);
            }

            TCodec.Encode(element, ref writer);
        }
    }

    /// <summary>Reads elements to the end. Bytes that are left over are an element that was cut short.</summary>
    public static TList Decode(ref PackedReader reader) => DecodeElements((int)((reader.Remaining + (PackedElement.Size - 1L)) / PackedElement.Size), ref reader);

    internal static TList DecodeElements(int count, ref PackedReader reader)
    {
        ThrowIfWrongCodec();
        TList list = TShape.Create(reader.Core.Require((ulong)count * PackedElement.Size) ? count : 0, out var elements);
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

    private static void ThrowIfWrongCodec()
    {
        if (TCodec.FixedSize != PackedElement.Size)
        {
            throw new CodecException(typeof(TCodec), $"is used for the elements of an array, and so needs a FixedSize of {PackedElement.Size}");
        }
    }
}

/// <summary>An array with a <see cref="WireLengthAttribute"/>: 32 bytes an element.</summary>
public abstract class PackedFixedLengthList<TList, TShape, T, TCodec, TLength> : IPacked<TList>
    where TShape : IListShape<TList, T>
    where TCodec : IPacked<T>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int FixedSize => checked(TLength.Value * PackedElement.Size);

    /// <inheritdoc/>
    public static void Encode(in TList value, ref PackedWriter writer)
    {
        EncodeException.ThrowIfWrongLength(TShape.Count(value), TLength.Value, "A list");
        PackedList<TList, TShape, T, TCodec>.Encode(value, ref writer);
    }

    /// <inheritdoc/>
    public static TList Decode(ref PackedReader reader) => PackedList<TList, TShape, T, TCodec>.DecodeElements(TLength.Value, ref reader);
}
