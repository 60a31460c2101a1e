using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A list: a count word, and in the dynamic part each element whole.</summary>
/// <remarks>
/// The runtime shares one slow copy of generic code among all reference types. So for a list of those, the generated subclass
/// calls the protected loops from methods of its own: inlined there, they are compiled for the one element type.
/// </remarks>
public abstract class CanonicalList<TList, TShape, T, TCodec> : ICanonical<TList>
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
    public static void EncodeStatic(in TList value, ref CanonicalWriter writer) => writer.WriteWord((uint)Count(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long SizeOfDynamic(in TList value, CanonicalSizer sizer) => SizeOfElements(value, sizer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void EncodeDynamic(in TList value, ref CanonicalWriter writer) => EncodeElements(value, ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TList Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => DecodeElements(part, ref reader);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => SkipElements(part, ref reader);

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

    /// <summary>The loop of <see cref="SizeOfDynamic"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static long SizeOfElements(TList list, CanonicalSizer sizer)
    {
        long size = 0;
        for (int i = 0, count = Count(list); i < count; i++)
        {
            size += sizer.SizeOf<T, TCodec>(Element(list, i));
        }

        return size;
    }

    /// <summary>The loop of <see cref="EncodeDynamic"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void EncodeElements(TList list, ref CanonicalWriter writer)
    {
        for (int i = 0, count = Count(list); i < count; i++)
        {
            writer.Write<T, TCodec>(Element(list, i));
        }
    }

    /// <summary>The loop of <see cref="Decode"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TList DecodeElements(ReadOnlySpan<byte> part, ref CanonicalReader reader)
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

    /// <summary>The loop of <see cref="Skip"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void SkipElements(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        int count = ReadCount(part, ref reader);
        if (Codec.Stride<T, TCodec>() is >= 0 and var stride)
        {
            reader.ReadRaw(count * stride);
            return;
        }

        var rest = reader.Rest;
        for (; count > 0; count--)
        {
            long size = Codec.PeekSize<T, TCodec>(rest).Total;
            if ((ulong)size > (ulong)rest.Length)
            {
                break;
            }

            rest = rest[(int)size..];
        }

        reader.Advance(reader.Rest.Length - rest.Length);
        SkipWithChecks(count, ref reader);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void SkipWithChecks(int count, ref CanonicalReader reader)
    {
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadCount(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ReadCount(part, Codec.MinSize<T, TCodec>());
}
