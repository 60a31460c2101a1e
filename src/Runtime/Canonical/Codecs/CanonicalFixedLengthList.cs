namespace FuelCodegen.Codecs;

/// <summary>A list with a <see cref="WireLengthAttribute"/>: its elements' static parts, and later their dynamic parts.</summary>
public abstract class CanonicalFixedLengthList<TList, TShape, T, TCodec, TLength> : ICanonical<TList>
    where TShape : IListShape<TList, T>
    where TCodec : ICanonical<T>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int StaticSize => TLength.Value == 0 ? 0 : TCodec.StaticSize < 0 ? CanonicalSizer.Variable : checked(TLength.Value * TCodec.StaticSize);

    static CodecFeatures ICanonical<TList>.Features => CodecFeatures.Standard | (TCodec.Features & CodecFeatures.StaticOnly);

    /// <summary>Where an element's static part starts, if the first starts at <paramref name="start"/>.</summary>
    public static int OffsetAt(in TList value, int start, int index) => ElementOffsets<TList, TShape, T, TCodec>.At(value, start, index, whole: false);

    /// <summary>Where each element's static part starts, if the first starts at <paramref name="start"/>.</summary>
    public static int[] Offsets(in TList value, int start) => ElementOffsets<TList, TShape, T, TCodec>.All(value, start, whole: false);

    /// <inheritdoc/>
    public static long SizeOfStatic(in TList value, CanonicalSizer sizer)
    {
        long size = 0;
        for (int i = 0, count = Count(value); i < count; i++)
        {
            size += sizer.SizeOfStatic<T, TCodec>(Element(value, i));
        }

        return size;
    }

    /// <inheritdoc/>
    public static long SizeOfDynamic(in TList value, CanonicalSizer sizer)
    {
        long size = 0;
        for (int i = 0, count = Count(value); i < count; i++)
        {
            size += sizer.SizeOfDynamic<T, TCodec>(Element(value, i));
        }

        return size;
    }

    /// <inheritdoc/>
    public static void EncodeStatic(in TList value, ref CanonicalWriter writer)
    {
        for (int i = 0, count = Count(value); i < count; i++)
        {
            writer.WriteStatic<T, TCodec>(Element(value, i));
        }
    }

    /// <inheritdoc/>
    public static void EncodeDynamic(in TList value, ref CanonicalWriter writer)
    {
        for (int i = 0, count = Count(value); i < count; i++)
        {
            writer.WriteDynamic<T, TCodec>(Element(value, i));
        }
    }

    /// <inheritdoc/>
    public static int MeasureStatic(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        int size = 0;
        for (int i = 0; i < TLength.Value; i++)
        {
            size += reader.Measure<T, TCodec>(part, size);
            if (reader.FailedAt(i))
            {
                break;
            }
        }

        return size;
    }

    /// <inheritdoc/>
    public static TList Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        TList list = TShape.Create(ClaimedLength(ref reader), out var elements);
        for (int i = 0; i < elements.Length; i++)
        {
            elements[i] = reader.ReadNested<T, TCodec>(part, 0);
            if (reader.FailedAt(i))
            {
                break;
            }

            part = part[reader.Measure<T, TCodec>(part, 0)..];
        }

        return list;
    }

    /// <inheritdoc/>
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        for (int i = 0, count = ClaimedLength(ref reader); i < count && !reader.Failed; i++)
        {
            reader.Skip<T, TCodec>(part, 0);
            part = part[reader.Measure<T, TCodec>(part, 0)..];
        }
    }

    static void ICanonical<TList>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        for (int i = 0, count = ClaimedLength(ref reader); i < count; i++)
        {
            reader.Recorder?.Enter(i);
            reader.ValidateNested<T, TCodec>(part);
            reader.Recorder?.Leave();
            if (reader.FailedAt(i))
            {
                return;
            }

            part = part[reader.Measure<T, TCodec>(part, 0)..];
        }
    }

    // Elements with a static part have been measured against the input already. Those without one need the other bound.
    private static int ClaimedLength(ref CanonicalReader reader) => TCodec.StaticSize != 0 || reader.Claim((ulong)TLength.Value, 0) ? TLength.Value : 0;

    private static int Count(in TList value)
    {
        EncodeException.ThrowIfWrongLength(TShape.Count(value), TLength.Value, "A list");
        return TLength.Value;
    }

    private static T Element(in TList list, int index) => CanonicalList<TList, TShape, T, TCodec>.Element(list, index);
}
