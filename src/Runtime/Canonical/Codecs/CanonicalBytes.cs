using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A byte string: a length word, and in the dynamic part the bytes, padded to whole words.</summary>
public abstract class CanonicalBytes<TList, TShape> : ICanonical<TList>
    where TShape : IListShape<TList, byte>
{
    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<TList>.Features => CodecFeatures.Standard | CodecFeatures.WholeEncoding;

    /// <summary>The number of bytes, for the static pass to write.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(in TList value) => Lists<TList, TShape, byte>.PromiseCount(value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfDynamic(in TList value, CanonicalSizer sizer) => Codec.Padded(TShape.Count(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in TList value, ref CanonicalWriter writer) => writer.WriteWord((uint)Count(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeDynamic(in TList value, ref CanonicalWriter writer)
    {
        if (Lists<TList, TShape, byte>.Has(ListFeatures.Lazy) || TShape.Count(value) != 0)
        {
            EncodeContent(value, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        ulong length = reader.ReadUInt64(part, 0);
        return length == 0 && !Lists<TList, TShape, byte>.Has(ListFeatures.Built) ? TShape.Create(0, out _) : Keep(reader.ReadPadded(length), ref reader);
    }

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => TShape.AsSpan(left).SequenceCompareTo(TShape.AsSpan(right));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.SkipPadded(reader.ReadUInt64(part, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<TList>.EncodeWhole(TList value, ref CanonicalWriter writer)
    {
        EncodeStatic(value, ref writer);
        EncodeDynamic(value, ref writer);
    }

    static void ICanonical<TList>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        reader.RecordWord(part, LayoutFieldKind.Length);
        var bytes = reader.ReadPadded(reader.ReadUInt64(part, 0));
        reader.RecordPadded(bytes, LayoutFieldKind.Content);
        if (Lists<TList, TShape, byte>.Has(ListFeatures.Ordered))
        {
            Keep(bytes, ref reader);
        }
    }

    /// <summary>Bytes of the input as a list: a copy, or the input itself where that was asked for and is possible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TList Keep(scoped ReadOnlySpan<byte> bytes, scoped ref CanonicalReader reader)
    {
        if (typeof(TList) == typeof(ReadOnlyMemory<byte>) && !reader.Borrowed.IsEmpty)
        {
            var borrowed = reader.Borrowed.Slice(reader.OffsetOf(bytes), bytes.Length);
            return Unsafe.BitCast<ReadOnlyMemory<byte>, TList>(borrowed);
        }

        var elements = Lists<TList, TShape, byte>.Begin(bytes.Length, out var copy);
        bytes.CopyTo(elements);
        return Lists<TList, TShape, byte>.Finish(copy, elements, reader.OffsetOf(bytes), ref reader.State);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EncodeContent(in TList value, ref CanonicalWriter writer)
    {
        writer.WritePadded(Lists<TList, TShape, byte>.BorrowPromised(value, out byte[]? rented));
        Lists<TList, TShape, byte>.Return(rented);
    }
}
