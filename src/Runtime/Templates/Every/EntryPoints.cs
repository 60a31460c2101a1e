using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

// For a type that is its own codec, as a marked one is.
public static partial class __Layout__
{
    /// <summary>The size of a value's encoding in bytes.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static int SizeOf<T>(T value, EncodeOptions? options = null)
        where T : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, T>>.SizeOf(value, options);

    /// <summary>Encodes a value into a new array.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte[] Encode<T>(T value, EncodeOptions? options = null)
        where T : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, T>>.ToArray(value, options);

    /// <summary>Encodes a value at the start of a span, without allocating or measuring it first.</summary>
    /// <returns>The number of bytes written.</returns>
    /// <exception cref="ArgumentException">The destination is too small. It may have been written to.</exception>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, T>>.ToSpan(value, destination, options);

    /// <summary>Encodes a value into a buffer writer. If it throws, the writer has not advanced.</summary>
    /// <returns>The number of bytes written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T>(T value, IBufferWriter<byte> destination, EncodeOptions? options = null)
        where T : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, T>>.ToWriter(value, destination, options);

    /// <summary>Encodes a value into a stream, with one write. A value that has no encoding writes nothing.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int Encode<T>(T value, Stream destination, EncodeOptions? options = null)
        where T : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, T>>.ToStream(value, destination, options);

    /// <summary>Encodes a value if it fits. If it does not, this returns false and leaves the destination untouched.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static bool TryEncode<T>(T value, Span<byte> destination, out int written, EncodeOptions? options = null)
        where T : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, T>>.TryToSpan(value, destination, out written, options);

    /// <summary>Decodes one value, which by default must take all the bytes.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.Whole(bytes, options);

    /// <summary>Decodes the value at the start of the bytes, and says where the next one starts.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T Decode<T>(ReadOnlySpan<byte> bytes, out int consumed, DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.First(bytes, out consumed, options);

    /// <summary>Decodes one value, which by default must take all the bytes.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T Decode<T>(in ReadOnlySequence<byte> bytes, DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.Whole(bytes, options);

    /// <summary>Decodes the value at the start of the bytes, and says where the next one starts.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T Decode<T>(in ReadOnlySequence<byte> bytes, out int consumed, DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.First(bytes, out consumed, options);

    /// <summary>Decodes one value whose <c>ReadOnlyMemory&lt;byte&gt;</c> members point into the input, which must then stay unchanged.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T DecodeBorrowed<T>(ReadOnlyMemory<byte> bytes, DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.Whole(bytes.Span, options, borrowed: bytes);

    /// <summary>Decodes one value, or returns false for bad bytes. Nothing is thrown on the way.</summary>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.TryWhole(bytes, out value, out _, options);

    /// <summary>Decodes one value, or returns false with the error that <c>Decode</c> would throw.</summary>
    public static bool TryDecode<T>(
        ReadOnlySpan<byte> bytes,
        [NotNullWhen(true)] out T? value,
        [NotNullWhen(false)] out DecodeException? error,
        DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.TryWhole(bytes, out value, out error, options);

    /// <summary>Decodes the value at the start of the bytes and says where the next one starts, or returns false with the error.</summary>
    public static bool TryDecode<T>(
        ReadOnlySpan<byte> bytes,
        [NotNullWhen(true)] out T? value,
        out int consumed,
        [NotNullWhen(false)] out DecodeException? error,
        DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.TryFirst(bytes, out value, out consumed, out error, options);

    /// <summary>Makes every check of <c>Decode</c>, invariants included. Only the canonical layout does so without building the value.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static void Validate<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.Validate(bytes, options);

    /// <summary>Like <c>Validate</c>, but returns the error instead of throwing it.</summary>
    public static bool TryValidate<T>(
        ReadOnlySpan<byte> bytes,
        [NotNullWhen(false)] out DecodeException? error,
        DecodeOptions? options = null)
        where T : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, T>>.TryValidate(bytes, out error, options);
}
