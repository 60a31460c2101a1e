using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>The loops over a list's elements.</summary>
/// <remarks>
/// The runtime shares one slow copy of generic code among all reference types, and most codecs are classes. So a codec calls these loops
/// from methods of its own: inlined there, they are compiled for that one codec, whatever type of list the elements are in.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CanonicalElements<T, TCodec>
    where TCodec : ICanonical<T>
{
    /// <inheritdoc cref="ICanonical{T}.SizeOfElements"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(ReadOnlySpan<T> values, CanonicalSizer sizer)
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
    public static bool Encode(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer)
    {
        if (Codec.IsFixed<T, TCodec>())
        {
            var block = writer.Reserve(Blocks.Size(values.Length, TCodec.StaticSize));
            for (int i = 0; i < values.Length; i++)
            {
                block.WriteNested<T, TCodec>(i * TCodec.StaticSize, TCodec.StaticSize, NotNull(values, i));
            }

            return true;
        }

        for (int i = 0; i < values.Length; i++)
        {
            writer.Write<T, TCodec>(NotNull(values, i));
        }

        return true;
    }

    /// <inheritdoc cref="ICanonical{T}.TryDecodeElements"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Decode(scoped Span<T> values, ref CanonicalReader reader)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = reader.ReadElement<T, TCodec>();
            if (reader.FailedAt(i))
            {
                break;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long SizeOfAll(ReadOnlySpan<T> values, CanonicalSizer sizer) =>
        typeof(T).IsValueType && Codec.IsFixed<T, TCodec>() ? (long)values.Length * TCodec.StaticSize
        : TCodec.SizeOfElements(values, sizer) is >= 0 and var size ? size
        : SizeOfEach(values, sizer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void EncodeAll(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer)
    {
        if (!values.IsEmpty && !TCodec.TryEncodeElements(values, ref writer))
        {
            EncodeEach(values, ref writer);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void DecodeAll(scoped Span<T> values, ref CanonicalReader reader)
    {
        if (!values.IsEmpty && !TCodec.TryDecodeElements(values, ref reader))
        {
            DecodeEach(values, ref reader);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ref readonly T NotNull(ReadOnlySpan<T> values, int index)
    {
        if (!typeof(T).IsValueType && values[index] is null && !CanonicalSizer.AllowsNull<T, TCodec>())
        {
            EncodeException.ThrowNullElement(index, typeof(T));
        }

        return ref values[index];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long SizeOfEach(ReadOnlySpan<T> values, CanonicalSizer sizer) => SizeOf(values, sizer);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EncodeEach(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer) => Encode(values, ref writer);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void DecodeEach(scoped Span<T> values, ref CanonicalReader reader) => Decode(values, ref reader);
}
