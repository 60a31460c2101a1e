using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A list: a count word, and in the dynamic part each element whole.</summary>
/// <remarks>The hot methods are inlined into their owner's, where the JIT knows the element's type and calls its codec directly.</remarks>
public abstract class ListCodec<TList, TShape, T, TCodec> : ICanonical<TList>
    where TShape : IListShape<TList, T>
    where TCodec : ICanonical<T>
{
    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<TList>.Features => CodecFeatures.Standard;

    /// <summary>The number of elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(in TList value) => TShape.Count(value);

    /// <summary>Where an element starts, if the first starts at <paramref name="start"/>.</summary>
    public static int OffsetAt(in TList value, int start, int index) => ElementOffsets<TList, TShape, T, TCodec>.At(value, start, index, whole: true);

    /// <summary>Where each element starts, if the first starts at <paramref name="start"/>.</summary>
    public static int[] Offsets(in TList value, int start) => ElementOffsets<TList, TShape, T, TCodec>.All(value, start, whole: true);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfDynamic(in TList value, CanonicalSizer sizer)
    {
        long size = 0;
        for (int i = 0, count = Count(value); i < count; i++)
        {
            size += sizer.SizeOf<T, TCodec>(Element(value, i));
        }

        return size;
    }

    /// <inheritdoc/>
    public static void EncodeStatic(in TList value, ref CanonicalWriter writer) => writer.WriteWord((uint)Count(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeDynamic(in TList value, ref CanonicalWriter writer)
    {
        TList list = value;
        for (int i = 0, count = Count(list); i < count; i++)
        {
            writer.Write<T, TCodec>(Element(list, i));
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        TList list = TShape.Create(ReadCount(part, ref reader), out var elements);
        for (int i = 0; i < elements.Length; i++)
        {
            elements[i] = reader.Read<T, TCodec>();
            if (reader.FailedAt(i))
            {
                break;
            }
        }

        return list;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        int count = ReadCount(part, ref reader);
        if (Codec.Stride<T, TCodec>() is >= 0 and var stride)
        {
            reader.ReadRaw(count * stride);
            return;
        }

        for (int i = 0; i < count; i++)
        {
            var element = reader.Rest;
            if (!reader.TakeStatic<T, TCodec>(element))
            {
                return;
            }

            reader.Skip<T, TCodec>(element, 0);
        }
    }

    static void ICanonical<TList>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        reader.RecordWord(part, LayoutFieldKind.Count);
        for (int i = 0, count = ReadCount(part, ref reader); i < count; i++)
        {
            reader.Recorder?.Enter(i);
            reader.ValidateWhole<T, TCodec>();
            reader.Recorder?.Leave();
            if (reader.FailedAt(i))
            {
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Element(in TList list, int index)
    {
        T element = TShape.At(list, index);
        Codec.ThrowIfNullElement<T, TCodec>(element, index);
        return element;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadCount(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ReadCount(part, Codec.MinSize<T, TCodec>());
}
