using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A list: a count word, and in the dynamic part each element whole.</summary>
public abstract class CanonicalList<TList, TShape, T, TCodec> : ICanonical<TList>
    where TShape : IListShape<TList, T>
    where TCodec : ICanonical<T>
{
    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<TList>.Features => CodecFeatures.Standard | CodecFeatures.WholeEncoding;

    /// <summary>The number of elements, for the static pass to write.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(in TList value) => Lists<TList, TShape, T>.PromiseCount(value);

    /// <summary>Where an element starts, if the first starts at <paramref name="start"/>.</summary>
    public static int OffsetAt(in TList value, int start, int index) => ElementOffsets<TList, TShape, T, TCodec>.At(value, start, index, whole: true);

    /// <summary>Where each element starts, if the first starts at <paramref name="start"/>.</summary>
    public static int[] Offsets(in TList value, int start) => ElementOffsets<TList, TShape, T, TCodec>.All(value, start, whole: true);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in TList value, ref CanonicalWriter writer) => writer.WriteWord((uint)Count(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfDynamic(in TList value, CanonicalSizer sizer) => SizeOfElements(value, sizer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeDynamic(in TList value, ref CanonicalWriter writer) => EncodeElements(value, ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => DecodeElements(part, ref reader);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => SkipElements(part, ref reader);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<TList>.EncodeWhole(TList value, ref CanonicalWriter writer)
    {
        EncodeStatic(value, ref writer);
        EncodeDynamic(value, ref writer);
    }

    static void ICanonical<TList>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        if (!Lists<TList, TShape, T>.Has(ListFeatures.Ordered))
        {
            ValidateEach(part, ref reader);
            return;
        }

        // Keys can be compared only as values.
        if (reader.IsWalking)
        {
            var walking = reader;
            ValidateEach(part, ref walking);
        }

        Decode(part, ref reader);
    }

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => Lists<TList, TShape, T>.Compare<CanonicalKeyOrder<T, TCodec>>(left, right);

    /// <summary>What <see cref="SizeOfDynamic"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static long SizeOfElements(TList list, CanonicalSizer sizer)
    {
        if (typeof(T).IsValueType && Codec.IsFixed<T, TCodec>())
        {
            return (long)TShape.Count(list) * TCodec.StaticSize;
        }

        long size = CanonicalElements<T, TCodec>.SizeOfAll(Lists<TList, TShape, T>.Borrow(list, out var rented), sizer);
        Lists<TList, TShape, T>.Return(rented);
        return size;
    }

    /// <summary>What <see cref="EncodeDynamic"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void EncodeElements(TList list, ref CanonicalWriter writer)
    {
        CanonicalElements<T, TCodec>.EncodeAll(Lists<TList, TShape, T>.BorrowPromised(list, out var rented), ref writer);
        Lists<TList, TShape, T>.Return(rented);
    }

    /// <summary>What <see cref="Decode"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TList DecodeElements(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        int start = reader.Position;
        var values = Lists<TList, TShape, T>.Begin(ReadCount(part, ref reader), out var list);
        CanonicalElements<T, TCodec>.DecodeAll(values, ref reader);
        if (Lists<TList, TShape, T>.Has(ListFeatures.Ordered) && !reader.Failed && !reader.IsLenient)
        {
            CheckOrder(values, start, ref reader);
        }

        return Lists<TList, TShape, T>.End(list, values, reader.Failed);
    }

    /// <summary>What <see cref="Skip"/> does.</summary>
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

    private static void ValidateEach(ReadOnlySpan<byte> part, ref CanonicalReader reader)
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

    private static void CheckOrder(scoped Span<T> values, int start, ref CanonicalReader reader)
    {
        if (Lists<TList, TShape, T>.FindDisorder(values, out string reason) is >= 0 and var index)
        {
            long before = CanonicalElements<T, TCodec>.SizeOfAll(values[..index], new CanonicalSizer(Depth.Unlimited));
            reader.State.Fail(DecodeErrorKind.NonCanonical, start + (int)before, reason);
            reader.FailedAt(index);
        }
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
