using System.Buffers;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>One layout's way of writing a whole value.</summary>
internal interface IEncodePass<T>
{
    static abstract long SizeOf(in T value, Depth depth);

    /// <summary>Writes the value, and returns the number of bytes.</summary>
    static abstract int Encode(in T value, Destination destination);

    static virtual bool AllowsNull => false;
}

/// <summary>The destinations that a value can be encoded into, whatever the layout.</summary>
internal static class EncodeEntry<T, TPass>
    where TPass : IEncodePass<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SizeOf(in T value, EncodeOptions? options)
    {
        ThrowIfNull(value);
        int maxSize = options?.MaxSize ?? Limits.Size;
        long size = TPass.SizeOf(value, Depth.Of(options));
        return size <= maxSize ? (int)size : throw EncodeException.TooLarge(maxSize);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte[] ToArray(in T value, EncodeOptions? options)
    {
        byte[] bytes = new byte[SizeOf(value, options)];
        Fill(bytes, value, options);
        return bytes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToSpan(in T value, Span<byte> destination, EncodeOptions? options)
    {
        ThrowIfNull(value);
        return TPass.Encode(value, new Destination(destination, options));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToWriter(in T value, IBufferWriter<byte> destination, EncodeOptions? options)
    {
        ArgumentNullException.ThrowIfNull(destination);
        int size = SizeOf(value, options);
        Fill(destination.GetSpan(size)[..size], value, options);
        destination.Advance(size);
        return size;
    }

    public static int ToStream(in T value, Stream destination, EncodeOptions? options)
    {
        ArgumentNullException.ThrowIfNull(destination);
        using var buffer = new RentedBytes(SizeOf(value, options));
        Fill(buffer.Span, value, options);
        destination.Write(buffer.Span);
        return buffer.Span.Length;
    }

    public static bool TryToSpan(in T value, Span<byte> destination, out int written, EncodeOptions? options)
    {
        int size = SizeOf(value, options);
        written = size <= destination.Length ? Fill(destination[..size], value, options) : 0;
        return written == size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Fill(Span<byte> exact, in T value, EncodeOptions? options) =>
        TPass.Encode(value, new Destination(exact, WriterOverflow.ValueChanged, Depth.Of(options))) == exact.Length ? exact.Length : throw WriterOverflow.Changed();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ThrowIfNull(in T value)
    {
        // Testing first keeps unoptimised code from boxing a struct.
        if (!typeof(T).IsValueType && value is null && !TPass.AllowsNull)
        {
            throw new ArgumentNullException(nameof(value));
        }
    }
}
