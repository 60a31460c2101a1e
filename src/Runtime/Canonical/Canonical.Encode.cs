using System.Buffers;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Encodes and decodes Fuel's canonical layout.</summary>
public static partial class Canonical
{
    /// <summary>The size of a value's encoding in bytes.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static int SizeOf<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, CanonicalPass<T>>.SizeOf(value, options);

    /// <summary>The size of a value's static part in bytes.</summary>
    public static int SizeOfStatic<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, StaticPass<T>>.SizeOf(value, options);

    /// <summary>The size of a value's dynamic part in bytes.</summary>
    public static int SizeOfDynamic<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, DynamicPass<T>>.SizeOf(value, options);

    /// <summary>Encodes a value into a new array.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static byte[] Encode<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, CanonicalPass<T>>.ToArray(value, options);

    /// <summary>Encodes a value at the start of a span, without allocating or measuring it first.</summary>
    /// <returns>The number of bytes written.</returns>
    /// <exception cref="ArgumentException">The destination is too small. It may have been written to.</exception>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, CanonicalPass<T>>.ToSpan(value, destination, options);

    /// <summary>Encodes a value into a buffer writer. If it throws, the writer has not advanced.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int Encode<T>(T value, IBufferWriter<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, CanonicalPass<T>>.ToWriter(value, destination, options);

    /// <summary>Encodes a value into a stream, with one write. A value that has no encoding writes nothing.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int Encode<T>(T value, Stream destination, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, CanonicalPass<T>>.ToStream(value, destination, options);

    /// <summary>Encodes a value if it fits. If it does not, this returns false and leaves the destination untouched.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static bool TryEncode<T>(T value, Span<byte> destination, out int written, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, CanonicalPass<T>>.TryToSpan(value, destination, out written, options);

    /// <summary>Writes only a value's static part. With <see cref="EncodeDynamic"/> after it, that is the whole encoding.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int EncodeStatic<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, StaticPass<T>>.ToSpan(value, destination, options);

    /// <summary>Writes only a value's dynamic part.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int EncodeDynamic<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, DynamicPass<T>>.ToSpan(value, destination, options);
}
