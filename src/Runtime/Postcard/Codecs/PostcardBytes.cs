using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A byte string: its length, then the bytes.</summary>
public abstract class PostcardBytes<TList, TShape> : IPostcard<TList>
    where TShape : IListShape<TList, byte>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in TList value, PostcardSizer sizer) => PostcardSizer.SizeOfVarint((uint)TShape.Count(value)) + (long)TShape.Count(value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref PostcardWriter writer)
    {
        var bytes = TShape.AsSpan(value);
        writer.WriteVarint((uint)bytes.Length);
        writer.WriteRaw(bytes);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref PostcardReader reader) => reader.Core.TakeList<TList, TShape>(reader.ReadLength());

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => TShape.AsSpan(left).SequenceCompareTo(TShape.AsSpan(right));
}

/// <summary>A <c>byte[]</c>: its length, then the bytes.</summary>
public abstract class PostcardBytes : PostcardBytes<byte[], ArrayOf<byte>>;

/// <summary>Bytes with a <see cref="WireLengthAttribute"/>, like Rust's <c>[u8; N]</c>: the bytes alone.</summary>
public abstract class PostcardFixedLengthBytes<TList, TShape, TLength> : IPostcard<TList>
    where TShape : IListShape<TList, byte>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int MinSize => TLength.Value;

    /// <inheritdoc/>
    public static long SizeOf(in TList value, PostcardSizer sizer) => TLength.Value;

    /// <inheritdoc/>
    public static void Encode(in TList value, ref PostcardWriter writer) => writer.WriteRaw(WireLength.Elements<TList, TShape, byte, TLength>(value));

    /// <inheritdoc/>
    public static TList Decode(ref PostcardReader reader) => reader.Core.TakeList<TList, TShape>(TLength.Value);

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => PostcardBytes<TList, TShape>.Compare(left, right);
}
