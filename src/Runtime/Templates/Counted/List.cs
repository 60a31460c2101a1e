using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A list: its count, then each element.</summary>
public abstract class __Layout__List<TList, TShape, T, TCodec> : I__Layout__<TList>
    where TShape : IListShape<TList, T>
    where TCodec : I__Layout__<T>
{
    static int I__Layout__<TList>.MinSize => __Layout__Sizer.SizeOfCount(0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in TList value, __Layout__Sizer sizer)
    {
        var values = Lists<TList, TShape, T>.Borrow(value, out var rented);
        long size = __Layout__Sizer.SizeOfCount(values.Length) + __Layout__Elements<T, TCodec>.SizeOfAll(values, sizer);
        Lists<TList, TShape, T>.Return(rented);
        return size;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref __Layout__Writer writer)
    {
        var values = Lists<TList, TShape, T>.Borrow(value, out var rented);
        writer.WriteCount(values.Length);
        __Layout__Elements<T, TCodec>.EncodeAll(values, ref writer);
        Lists<TList, TShape, T>.Return(rented);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref __Layout__Reader reader) =>
        __Layout__Elements<T, TCodec>.DecodeAll<TList, TShape>(reader.ReadCount(TCodec.MinSize), ref reader);

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => Lists<TList, TShape, T>.Compare<__Layout__KeyOrder<T, TCodec>>(left, right);
}

/// <summary>A list with a <see cref="WireLengthAttribute"/>, like Rust's <c>[T; N]</c>: the elements alone.</summary>
public abstract class __Layout__FixedLengthList<TList, TShape, T, TCodec, TLength> : I__Layout__<TList>
    where TShape : IListShape<TList, T>
    where TCodec : I__Layout__<T>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int MinSize => TLength.Value == 0 ? 0 : Blocks.Size(TLength.Value, TCodec.MinSize);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in TList value, __Layout__Sizer sizer)
    {
        long size = __Layout__Elements<T, TCodec>.SizeOfAll(Lists<TList, TShape, T>.Borrow(value, out var rented), sizer);
        Lists<TList, TShape, T>.Return(rented);
        return size;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref __Layout__Writer writer)
    {
        __Layout__Elements<T, TCodec>.EncodeAll(WireLength.Borrow<TList, TShape, T, TLength>(value, out var rented), ref writer);
        Lists<TList, TShape, T>.Return(rented);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref __Layout__Reader reader)
    {
        // A list around this one has claimed these bytes already.
        bool fits = MinSize == 0 ? reader.Core.Claim((uint)TLength.Value, 0) : reader.Core.Require((uint)MinSize);
        return __Layout__Elements<T, TCodec>.DecodeAll<TList, TShape>(fits ? TLength.Value : 0, ref reader);
    }

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => __Layout__List<TList, TShape, T, TCodec>.Compare(left, right);
}
