using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>An optional: the tag 0, or the tag 1 and the value.</summary>
public abstract class __Layout__Optional<TOptional, TShape, T, TCodec> : I__Layout__<TOptional>
    where TShape : IOptionalShape<TOptional, T>
    where TCodec : I__Layout__<T>
{
    static int I__Layout__<TOptional>.MinSize => __Layout__Sizer.SizeOfCount(0);

    static bool I__Layout__<TOptional>.AllowsNull => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in TOptional value, __Layout__Sizer sizer) =>
        __Layout__Sizer.SizeOfCount(0) + (TShape.TryGet(value, out T? present) ? TCodec.SizeOf(present, sizer) : 0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TOptional value, ref __Layout__Writer writer)
    {
        bool isPresent = TShape.TryGet(value, out T? present);
        writer.WritePresence(isPresent);
        if (isPresent)
        {
            TCodec.Encode(present!, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TOptional Decode(ref __Layout__Reader reader) => reader.ReadPresence() ? TShape.Wrap(TCodec.Decode(ref reader)) : default!;

    /// <inheritdoc/>
    public static int Compare(in TOptional left, in TOptional right) =>
        Optionals.Compare<TOptional, TShape, T, __Layout__KeyOrder<T, TCodec>>(left, right);
}
