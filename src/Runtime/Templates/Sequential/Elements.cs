using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <inheritdoc cref="CanonicalElements{T, TCodec}"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class __Layout__Elements<T, TCodec>
    where TCodec : I__Layout__<T>
{
    /// <inheritdoc cref="ICanonical{T}.SizeOfElements"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(ReadOnlySpan<T> values, __Layout__Sizer sizer)
    {
        long size = 0;
        for (int i = 0; i < values.Length; i++)
        {
            size += sizer.SizeOf<T, TCodec>(NotNull(values, i));
        }

        return size;
    }

    /// <inheritdoc cref="ICanonical{T}.TryEncodeElements"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Encode(scoped ReadOnlySpan<T> values, ref __Layout__Writer writer)
    {
        int done = 0;
        EncodeFlat(values, ref writer, ref done);
        for (int i = done; i < values.Length; i++)
        {
            TCodec.Encode(NotNull(values, i), ref writer);
        }

        return true;
    }

    /// <inheritdoc cref="ICanonical{T}.TryDecodeElements"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Decode(scoped Span<T> values, ref __Layout__Reader reader)
    {
        int done = 0;
        DecodeFlat(values, ref reader, ref done);
        for (int i = done; i < values.Length; i++)
        {
            values[i] = TCodec.Decode(ref reader);
            if (reader.Core.FailedAt(i))
            {
                break;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long SizeOfAll(ReadOnlySpan<T> values, __Layout__Sizer sizer) =>
        TCodec.SizeOfElements(values, sizer) is >= 0 and var size ? size : SizeOfEach(values, sizer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void EncodeAll(scoped ReadOnlySpan<T> values, ref __Layout__Writer writer)
    {
        if (!values.IsEmpty && !TCodec.TryEncodeElements(values, ref writer))
        {
            EncodeEach(values, ref writer);
        }
    }

    /// <summary>Reads a list of so many elements, which the caller has checked against the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TList DecodeAll<TList, TShape>(int count, ref __Layout__Reader reader)
        where TShape : IListShape<TList, T>
    {
        int start = reader.Position;
        var values = Lists<TList, TShape, T>.Begin(count, out var list);
        if (count != 0 && !TCodec.TryDecodeElements(values, ref reader))
        {
            DecodeEach(values, ref reader);
        }

        if (Lists<TList, TShape, T>.Has(ListFeatures.Ordered) && !reader.Failed && !reader.IsLenient)
        {
            CheckOrder<TList, TShape>(values, start, ref reader);
        }

        return Lists<TList, TShape, T>.End(list, values, reader.Failed);
    }

    /// <summary>A layout may write the first elements in a quicker way. In one that does not, the call vanishes.</summary>
    static partial void EncodeFlat(scoped ReadOnlySpan<T> values, ref __Layout__Writer writer, ref int done);

    /// <summary>The same for reading.</summary>
    static partial void DecodeFlat(scoped Span<T> values, ref __Layout__Reader reader, ref int done);

    private static void CheckOrder<TList, TShape>(scoped Span<T> values, int start, ref __Layout__Reader reader)
        where TShape : IListShape<TList, T>
    {
        if (Lists<TList, TShape, T>.FindDisorder(values, out string reason) is >= 0 and var index)
        {
            reader.Fail(DecodeErrorKind.NonCanonical, start + (int)SizeOfAll(values[..index], new(Depth.Unlimited)), reason);
            reader.Core.FailedAt(index);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref readonly T NotNull(ReadOnlySpan<T> values, int index)
    {
        if (!typeof(T).IsValueType && values[index] is null && !__Layout__Sizer.AllowsNull<T, TCodec>())
        {
            EncodeException.ThrowNullElement(index, typeof(T));
        }

        return ref values[index];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long SizeOfEach(ReadOnlySpan<T> values, __Layout__Sizer sizer) => SizeOf(values, sizer);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EncodeEach(scoped ReadOnlySpan<T> values, ref __Layout__Writer writer) => Encode(values, ref writer);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void DecodeEach(scoped Span<T> values, ref __Layout__Reader reader) => Decode(values, ref reader);
}
