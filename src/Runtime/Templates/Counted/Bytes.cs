using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A byte string: its length, then the bytes.</summary>
public abstract class __Layout__Bytes<TList, TShape> : I__Layout__<TList>
    where TShape : IListShape<TList, byte>
{
    static int I__Layout__<TList>.MinSize => __Layout__Sizer.SizeOfCount(0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in TList value, __Layout__Sizer sizer)
    {
        int length = TShape.Count(value);
        return __Layout__Sizer.SizeOfCount(length) + (long)length;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref __Layout__Writer writer)
    {
        var bytes = Lists<TList, TShape, byte>.Borrow(value, out byte[]? rented);
        writer.WriteCount(bytes.Length);
        writer.WriteRaw(bytes);
        Lists<TList, TShape, byte>.Return(rented);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref __Layout__Reader reader) => reader.Core.TakeList<TList, TShape>(reader.ReadLength());

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => TShape.AsSpan(left).SequenceCompareTo(TShape.AsSpan(right));
}

/// <summary>A <c>byte[]</c>: its length, then the bytes.</summary>
public abstract class __Layout__Bytes : __Layout__Bytes<byte[], ArrayOf<byte>>;

/// <summary>Bytes with a <see cref="WireLengthAttribute"/>, like Rust's <c>[u8; N]</c>: the bytes alone.</summary>
public abstract class __Layout__FixedLengthBytes<TList, TShape, TLength> : I__Layout__<TList>
    where TShape : IListShape<TList, byte>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int MinSize => TLength.Value;

    /// <inheritdoc/>
    public static long SizeOf(in TList value, __Layout__Sizer sizer) => TLength.Value;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref __Layout__Writer writer)
    {
        writer.WriteRaw(WireLength.Borrow<TList, TShape, byte, TLength>(value, out byte[]? rented));
        Lists<TList, TShape, byte>.Return(rented);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref __Layout__Reader reader) => reader.Core.TakeList<TList, TShape>(TLength.Value);

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => __Layout__Bytes<TList, TShape>.Compare(left, right);
}
