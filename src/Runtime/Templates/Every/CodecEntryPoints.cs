using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

// For any value, through a codec that the caller names.
public static partial class __Layout__
{
    /// <summary>The size of a value's encoding in bytes.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static int SizeOf<T, TCodec>(T value, EncodeOptions? options = null)
        where TCodec : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, TCodec>>.SizeOf(value, options);

    /// <summary>Encodes a value into a new array.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte[] Encode<T, TCodec>(T value, EncodeOptions? options = null)
        where TCodec : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, TCodec>>.ToArray(value, options);

    /// <summary>Encodes a value at the start of a span, without allocating or measuring it first.</summary>
    /// <returns>The number of bytes written.</returns>
    /// <exception cref="ArgumentException">The destination is too small. It may have been written to.</exception>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T, TCodec>(T value, Span<byte> destination, EncodeOptions? options = null)
        where TCodec : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, TCodec>>.ToSpan(value, destination, options);

    /// <summary>Encodes a value into a buffer writer. If it throws, the writer has not advanced.</summary>
    /// <returns>The number of bytes written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T, TCodec>(T value, IBufferWriter<byte> destination, EncodeOptions? options = null)
        where TCodec : __Encodable__<T> =>
        EncodeEntry<T, __Layout__EncodePass<T, TCodec>>.ToWriter(value, destination, options);

    /// <summary>Decodes one value, which by default must take all the bytes.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode<T, TCodec>(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
        where TCodec : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, TCodec>>.Whole(bytes, options);

    /// <summary>Decodes one value, or returns false with the error that <c>Decode</c> would throw.</summary>
    public static bool TryDecode<T, TCodec>(
        ReadOnlySpan<byte> bytes,
        [MaybeNullWhen(false)] out T value,
        [NotNullWhen(false)] out DecodeException? error,
        DecodeOptions? options = null)
        where TCodec : I__Layout__<T> =>
        DecodeEntry<T, __Layout__DecodePass<T, TCodec>>.TryWhole(bytes, out value, out error, options);
}
