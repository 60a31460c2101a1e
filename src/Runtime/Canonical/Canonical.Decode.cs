using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

// Bytes to values.
public static partial class Canonical
{
    /// <summary>Decodes one value, which by default must take all the bytes.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
        where T : ICanonical<T> => DecodeEntry<T, CanonicalPass<T>>.Whole(bytes, options);

    /// <summary>Decodes the value at the start of the bytes, and says where the next one starts.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T Decode<T>(ReadOnlySpan<byte> bytes, out int consumed, DecodeOptions? options = null)
        where T : ICanonical<T> => DecodeEntry<T, CanonicalPass<T>>.First(bytes, out consumed, options);

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte}, DecodeOptions?)"/>
    public static T Decode<T>(in ReadOnlySequence<byte> bytes, DecodeOptions? options = null)
        where T : ICanonical<T> => DecodeEntry<T, CanonicalPass<T>>.Whole(bytes, options);

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte}, out int, DecodeOptions?)"/>
    public static T Decode<T>(in ReadOnlySequence<byte> bytes, out int consumed, DecodeOptions? options = null)
        where T : ICanonical<T> => DecodeEntry<T, CanonicalPass<T>>.First(bytes, out consumed, options);

    /// <summary>Decodes one value whose <c>ReadOnlyMemory&lt;byte&gt;</c> members point into the input, which must then stay unchanged.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T DecodeBorrowed<T>(ReadOnlyMemory<byte> bytes, DecodeOptions? options = null)
        where T : ICanonical<T> => DecodeEntry<T, CanonicalPass<T>>.Whole(bytes.Span, options, borrowed: bytes);

    /// <summary>Decodes one value, or returns false for bad bytes. Nothing is thrown on the way.</summary>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, DecodeOptions? options = null)
        where T : ICanonical<T> => TryDecode(bytes, out value, out _, options);

    /// <summary>Decodes one value, or returns false with the error that <c>Decode</c> would throw.</summary>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options = null)
        where T : ICanonical<T> => DecodeEntry<T, CanonicalPass<T>>.TryWhole(bytes, out value, out error, options);

    /// <summary>Decodes the value at the start of the bytes and says where the next one starts, or returns false with the error.</summary>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, out int consumed, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options = null)
        where T : ICanonical<T> => DecodeEntry<T, CanonicalPass<T>>.TryFirst(bytes, out value, out consumed, out error, options);
}
