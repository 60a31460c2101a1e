using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A list with a <see cref="WireLengthAttribute"/>: its elements' static parts, and later their dynamic parts.</summary>
public abstract class CanonicalFixedLengthList<TList, TShape, T, TCodec, TLength> : ICanonical<TList>
    where TShape : IListShape<TList, T>
    where TCodec : ICanonical<T>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int StaticSize
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TLength.Value == 0 ? 0 : TCodec.StaticSize < 0 ? CanonicalSizer.Variable : checked(TLength.Value * TCodec.StaticSize);
    }

    static CodecFeatures ICanonical<TList>.Features => CodecFeatures.Standard | CodecFeatures.WholeEncoding | (TCodec.Features & CodecFeatures.StaticOnly);

    /// <summary>Where an element's static part starts, if the first starts at <paramref name="start"/>.</summary>
    public static int OffsetAt(in TList value, int start, int index) => ElementOffsets<TList, TShape, T, TCodec>.At(value, start, index, whole: false);

    /// <summary>Where each element's static part starts, if the first starts at <paramref name="start"/>.</summary>
    public static int[] Offsets(in TList value, int start) => ElementOffsets<TList, TShape, T, TCodec>.All(value, start, whole: false);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfStatic(in TList value, CanonicalSizer sizer)
    {
        var values = WireLength.Borrow<TList, TShape, T, TLength>(value, out var rented);
        long size = 0;
        for (int i = 0; i < values.Length; i++)
        {
            size += sizer.SizeOfStatic<T, TCodec>(CanonicalElements<T, TCodec>.NotNull(values, i));
        }

        Lists<TList, TShape, T>.Return(rented);
        return size;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfDynamic(in TList value, CanonicalSizer sizer)
    {
        var values = WireLength.Borrow<TList, TShape, T, TLength>(value, out var rented);
        long size = 0;
        for (int i = 0; i < values.Length; i++)
        {
            size += sizer.SizeOfDynamic<T, TCodec>(CanonicalElements<T, TCodec>.NotNull(values, i));
        }

        Lists<TList, TShape, T>.Return(rented);
        return size;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in TList value, ref CanonicalWriter writer)
    {
        var values = WireLength.Borrow<TList, TShape, T, TLength>(value, out var rented);
        if (Codec.IsFixed<T, TCodec>())
        {
            CanonicalElements<T, TCodec>.EncodeAll(values, ref writer);
        }
        else
        {
            for (int i = 0; i < values.Length; i++)
            {
                writer.WriteStatic<T, TCodec>(CanonicalElements<T, TCodec>.NotNull(values, i));
            }
        }

        Lists<TList, TShape, T>.Return(rented);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeDynamic(in TList value, ref CanonicalWriter writer)
    {
        var values = WireLength.Borrow<TList, TShape, T, TLength>(value, out var rented);
        for (int i = 0; i < values.Length; i++)
        {
            writer.WriteDynamic<T, TCodec>(CanonicalElements<T, TCodec>.NotNull(values, i));
        }

        Lists<TList, TShape, T>.Return(rented);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        var values = Lists<TList, TShape, T>.Begin(ClaimedLength(ref reader), out var list);
        if (Codec.IsFixed<T, TCodec>())
        {
            // These elements have no dynamic part, so that cursor can stand at them for a while.
            int dynamic = reader.Position;
            reader.Advance(reader.OffsetOf(part) - dynamic);
            CanonicalElements<T, TCodec>.DecodeAll(values, ref reader);
            reader.Advance(dynamic - reader.Position);
        }
        else
        {
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = reader.ReadNested<T, TCodec>(part, 0);
                if (reader.FailedAt(i))
                {
                    break;
                }

                part = part[reader.Measure<T, TCodec>(part, 0)..];
            }
        }

        return Lists<TList, TShape, T>.End(list, values, reader.Failed);
    }

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => CanonicalList<TList, TShape, T, TCodec>.Compare(left, right);

    /// <inheritdoc/>
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        for (int i = 0, count = ClaimedLength(ref reader); i < count && !reader.Failed; i++)
        {
            reader.Skip<T, TCodec>(part, 0);
            part = part[reader.Measure<T, TCodec>(part, 0)..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<TList>.EncodeWhole(TList value, ref CanonicalWriter writer)
    {
        EncodeStatic(value, ref writer);
        EncodeDynamic(value, ref writer);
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ClaimedLength(ref CanonicalReader reader) => TCodec.StaticSize != 0 || reader.Claim((ulong)TLength.Value, 0) ? TLength.Value : 0;
}
