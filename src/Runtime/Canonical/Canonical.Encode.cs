using System.Buffers;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Encodes and decodes Fuel's canonical layout.</summary>
public static partial class Canonical
{
    /// <summary>The size of a value's encoding in bytes.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static int SizeOf<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => WithinLimit(Sizer(value, options).SizeOf<T, T>(value), options);

    /// <summary>The size of a value's static part in bytes.</summary>
    public static int SizeOfStatic<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => WithinLimit(Sizer(value, options).StaticSizeOf(value), options);

    /// <summary>The size of a value's dynamic part in bytes.</summary>
    public static int SizeOfDynamic<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => WithinLimit(Sizer(value, options).DynamicSizeOf(value), options);

    /// <summary>Encodes a value into a new array.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static byte[] Encode<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        byte[] bytes = new byte[SizeOf(value, options)];
        Fill(bytes, value, options);
        return bytes;
    }

    /// <summary>Encodes a value at the start of a span, without allocating or measuring it first.</summary>
    /// <returns>The number of bytes written.</returns>
    /// <exception cref="ArgumentException">The destination is too small. It may have been written to.</exception>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        ThrowIfNull(value);
        var writer = new CanonicalWriter(destination, options);
        int room = writer.Remaining;
        writer.Write(value);
        return room - writer.Remaining;
    }

    /// <summary>Encodes a value into a buffer writer. If it throws, the writer has not advanced.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int Encode<T>(T value, IBufferWriter<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        ArgumentNullException.ThrowIfNull(destination);
        int size = SizeOf(value, options);
        Fill(destination.GetSpan(size)[..size], value, options);
        destination.Advance(size);
        return size;
    }

    /// <summary>Encodes a value into a stream, with one write. A value that has no encoding writes nothing.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int Encode<T>(T value, Stream destination, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        ArgumentNullException.ThrowIfNull(destination);
        using var buffer = new RentedBytes(SizeOf(value, options));
        Fill(buffer.Span, value, options);
        destination.Write(buffer.Span);
        return buffer.Span.Length;
    }

    /// <summary>Encodes a value if it fits. If it does not, this returns false and leaves the destination untouched.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static bool TryEncode<T>(T value, Span<byte> destination, out int written, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        int size = SizeOf(value, options);
        written = 0;
        if (size > destination.Length)
        {
            return false;
        }

        Fill(destination[..size], value, options);
        written = size;
        return true;
    }

    /// <summary>Writes only a value's static part. With <see cref="EncodeDynamic"/> after it, that is the whole encoding.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int EncodeStatic<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        ThrowIfNull(value);
        var writer = new CanonicalWriter(destination, options);
        int room = writer.Remaining;
        writer.WriteStatic(value);
        return room - writer.Remaining;
    }

    /// <summary>Writes only a value's dynamic part.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int EncodeDynamic<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        // Measuring makes the checks that the static pass would have made.
        int size = SizeOfDynamic(value, options);
        var writer = new CanonicalWriter(destination, options);
        writer.WriteDynamic(value);
        return size;
    }

    private static void Fill<T>(Span<byte> exact, in T value, EncodeOptions? options)
        where T : ICanonical<T>
    {
        var writer = new CanonicalWriter(exact, WriterOverflow.ValueChanged, DepthOf(options), isSigning: false);
        writer.Write(value);
        if (writer.Remaining != 0)
        {
            throw WriterOverflow.Changed();
        }
    }

    private static CanonicalSizer Sizer<T>(in T value, EncodeOptions? options)
    {
        ThrowIfNull(value);
        return new CanonicalSizer(DepthOf(options));
    }

    private static Depth DepthOf(EncodeOptions? options) => new(options?.MaxDepth ?? Limits.Depth);

    private static int WithinLimit(long size, EncodeOptions? options)
    {
        int maxSize = options?.MaxSize ?? Limits.Size;
        return size <= maxSize ? (int)size : throw EncodeException.TooLarge(maxSize);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ThrowIfNull<T>(in T value)
    {
        // Testing first keeps unoptimised code from boxing a struct.
        if (!typeof(T).IsValueType)
        {
            ArgumentNullException.ThrowIfNull(value);
        }
    }
}
