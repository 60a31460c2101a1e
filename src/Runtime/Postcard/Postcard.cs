using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Encodes and decodes the wire format of Rust's postcard 1.x, in which a Fuel node stores its values.</summary>
/// <remarks>The overloads with a codec are for a value that is of no marked type, such as <c>Postcard.Encode&lt;ulong, PostcardInteger&lt;ulong&gt;&gt;(7)</c>.</remarks>
public static class Postcard
{
    /// <inheritdoc cref="Canonical.SizeOf{T}(T, EncodeOptions?)"/>
    public static int SizeOf<T>(T value, EncodeOptions? options = null)
        where T : IPostcard<T> => SizeOf<T, T>(value, options);

    /// <inheritdoc cref="SizeOf{T}"/>
    public static int SizeOf<T, TCodec>(T value, EncodeOptions? options = null)
        where TCodec : IPostcard<T> => EncodeEntry<T, PostcardEncodePass<T, TCodec>>.SizeOf(value, options);

    /// <inheritdoc cref="Canonical.Encode{T}(T, EncodeOptions?)"/>
    public static byte[] Encode<T>(T value, EncodeOptions? options = null)
        where T : IPostcard<T> => Encode<T, T>(value, options);

    /// <inheritdoc cref="Encode{T}(T, EncodeOptions?)"/>
    public static byte[] Encode<T, TCodec>(T value, EncodeOptions? options = null)
        where TCodec : IPostcard<T> => EncodeEntry<T, PostcardEncodePass<T, TCodec>>.ToArray(value, options);

    /// <inheritdoc cref="Canonical.Encode{T}(T, Span{byte}, EncodeOptions?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : IPostcard<T> => EncodeEntry<T, PostcardEncodePass<T, T>>.ToSpan(value, destination, options);

    /// <inheritdoc cref="Encode{T}(T, Span{byte}, EncodeOptions?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T, TCodec>(T value, Span<byte> destination, EncodeOptions? options = null)
        where TCodec : IPostcard<T> => EncodeEntry<T, PostcardEncodePass<T, TCodec>>.ToSpan(value, destination, options);

    /// <inheritdoc cref="Canonical.Encode{T}(T, IBufferWriter{byte}, EncodeOptions?)"/>
    public static int Encode<T>(T value, IBufferWriter<byte> destination, EncodeOptions? options = null)
        where T : IPostcard<T> => Encode<T, T>(value, destination, options);

    /// <inheritdoc cref="Encode{T}(T, IBufferWriter{byte}, EncodeOptions?)"/>
    public static int Encode<T, TCodec>(T value, IBufferWriter<byte> destination, EncodeOptions? options = null)
        where TCodec : IPostcard<T> => EncodeEntry<T, PostcardEncodePass<T, TCodec>>.ToWriter(value, destination, options);

    /// <inheritdoc cref="Canonical.Encode{T}(T, Stream, EncodeOptions?)"/>
    public static int Encode<T>(T value, Stream destination, EncodeOptions? options = null)
        where T : IPostcard<T> => EncodeEntry<T, PostcardEncodePass<T, T>>.ToStream(value, destination, options);

    /// <inheritdoc cref="Canonical.TryEncode{T}(T, Span{byte}, out int, EncodeOptions?)"/>
    public static bool TryEncode<T>(T value, Span<byte> destination, out int written, EncodeOptions? options = null)
        where T : IPostcard<T> => EncodeEntry<T, PostcardEncodePass<T, T>>.TryToSpan(value, destination, out written, options);

    /// <inheritdoc cref="Canonical.Decode{T}(ReadOnlySpan{byte}, DecodeOptions?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
        where T : IPostcard<T> => Decode<T, T>(bytes, options);

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte}, DecodeOptions?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode<T, TCodec>(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
        where TCodec : IPostcard<T> => DecodeEntry<T, PostcardDecodePass<T, TCodec>>.Whole(bytes, options);

    /// <inheritdoc cref="Canonical.Decode{T}(ReadOnlySpan{byte}, out int, DecodeOptions?)"/>
    public static T Decode<T>(ReadOnlySpan<byte> bytes, out int consumed, DecodeOptions? options = null)
        where T : IPostcard<T> => DecodeEntry<T, PostcardDecodePass<T, T>>.First(bytes, out consumed, options);

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte}, DecodeOptions?)"/>
    public static T Decode<T>(in ReadOnlySequence<byte> bytes, DecodeOptions? options = null)
        where T : IPostcard<T> => DecodeEntry<T, PostcardDecodePass<T, T>>.Whole(bytes, options);

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte}, out int, DecodeOptions?)"/>
    public static T Decode<T>(in ReadOnlySequence<byte> bytes, out int consumed, DecodeOptions? options = null)
        where T : IPostcard<T> => DecodeEntry<T, PostcardDecodePass<T, T>>.First(bytes, out consumed, options);

    /// <inheritdoc cref="Canonical.DecodeBorrowed{T}(ReadOnlyMemory{byte}, DecodeOptions?)"/>
    public static T DecodeBorrowed<T>(ReadOnlyMemory<byte> bytes, DecodeOptions? options = null)
        where T : IPostcard<T> => DecodeEntry<T, PostcardDecodePass<T, T>>.Whole(bytes.Span, options, borrowed: bytes);

    /// <inheritdoc cref="Canonical.TryDecode{T}(ReadOnlySpan{byte}, out T, DecodeOptions?)"/>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, DecodeOptions? options = null)
        where T : IPostcard<T> => TryDecode(bytes, out value, out _, options);

    /// <inheritdoc cref="Canonical.TryDecode{T}(ReadOnlySpan{byte}, out T, out DecodeException?, DecodeOptions?)"/>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options = null)
        where T : IPostcard<T> => DecodeEntry<T, PostcardDecodePass<T, T>>.TryWhole(bytes, out value, out error, options);

    /// <inheritdoc cref="TryDecode{T}(ReadOnlySpan{byte}, out T, out DecodeException?, DecodeOptions?)"/>
    public static bool TryDecode<T, TCodec>(ReadOnlySpan<byte> bytes, [MaybeNullWhen(false)] out T value, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options = null)
        where TCodec : IPostcard<T> => DecodeEntry<T, PostcardDecodePass<T, TCodec>>.TryWhole(bytes, out value, out error, options);

    /// <inheritdoc cref="Canonical.TryDecode{T}(ReadOnlySpan{byte}, out T, out int, out DecodeException?, DecodeOptions?)"/>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, out int consumed, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options = null)
        where T : IPostcard<T> => DecodeEntry<T, PostcardDecodePass<T, T>>.TryFirst(bytes, out value, out consumed, out error, options);

    /// <summary>Makes every check of <c>Decode</c>. Unlike <see cref="Canonical.Validate"/>, it builds the value to do so.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static void Validate<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
        where T : IPostcard<T> => Decode<T>(bytes, options);

    /// <summary>Like <see cref="Validate"/>, but returns the error instead of throwing it.</summary>
    public static bool TryValidate<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options = null)
        where T : IPostcard<T> => TryDecode(bytes, out T? _, out error, options);
}
