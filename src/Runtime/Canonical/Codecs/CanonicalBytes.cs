using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A byte string: a length word, and in the dynamic part the bytes, padded to whole words.</summary>
public abstract class CanonicalBytes<TList, TShape> : ICanonical<TList>
    where TShape : IListShape<TList, byte>
{
    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<TList>.Features => CodecFeatures.Standard;

    /// <summary>The number of bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(in TList value) => TShape.Count(value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfDynamic(in TList value, CanonicalSizer sizer) => Codec.Padded(Count(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in TList value, ref CanonicalWriter writer) => writer.WriteWord((uint)Count(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeDynamic(in TList value, ref CanonicalWriter writer)
    {
        if (Count(value) != 0)
        {
            EncodeContent(value, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        ulong length = reader.ReadUInt64(part, 0);
        return length == 0 ? TShape.Create(0, out _) : DecodeContent(length, ref reader);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.SkipPadded(reader.ReadUInt64(part, 0));

    static void ICanonical<TList>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        reader.RecordWord(part, LayoutFieldKind.Length);
        reader.RecordPadded(reader.ReadPadded(reader.ReadUInt64(part, 0)), LayoutFieldKind.Content);
    }

    /// <summary>Bytes of the input as a list: a copy, or the input itself where that was asked for and is possible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TList Keep(scoped ReadOnlySpan<byte> bytes, scoped in CanonicalReader reader)
    {
        if (typeof(TList) == typeof(ReadOnlyMemory<byte>) && !reader.Borrowed.IsEmpty)
        {
            var borrowed = reader.Borrowed.Slice(reader.OffsetOf(bytes), bytes.Length);
            return Unsafe.BitCast<ReadOnlyMemory<byte>, TList>(borrowed);
        }

        TList copy = TShape.Create(bytes.Length, out var elements);
        bytes.CopyTo(elements);
        return copy;
    }

    // Most byte strings of a transaction are empty. The copies stand apart, so that those cost their owner's frame nothing.
    private static void EncodeContent(TList value, ref CanonicalWriter writer) => writer.WritePadded(TShape.AsSpan(value));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TList DecodeContent(ulong length, ref CanonicalReader reader) => Keep(reader.ReadPadded(length), reader);
}
