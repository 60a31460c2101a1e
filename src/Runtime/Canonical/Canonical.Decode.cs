using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

// Bytes to values.
public static partial class Canonical
{
    /// <summary>Decodes one value, which by default must take all the bytes.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T Decode<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        var reader = new CanonicalReader(bytes, options ?? DecodeOptions.Strict);
        T value = Read<T>(ref reader);
        reader.ExpectEnd(bytes.Length);
        return reader.Error is { } error ? throw error : value;
    }

    /// <summary>Decodes the value at the start of the bytes, and says where the next one starts.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T Decode<T>(ReadOnlySpan<byte> bytes, out int consumed, DecodeOptions? options = null)
        where T : ICanonical<T> => TryDecode(bytes, out T? value, out consumed, out var error, options) ? value : throw error;

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte}, DecodeOptions?)"/>
    public static T Decode<T>(in ReadOnlySequence<byte> bytes, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        T value = Decode<T>(bytes, out int consumed, options);
        return consumed == bytes.Length || options is { IsLenient: true } ? value : throw DecodeException.Trailing(consumed, bytes.Length - consumed);
    }

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte}, out int, DecodeOptions?)"/>
    public static T Decode<T>(in ReadOnlySequence<byte> bytes, out int consumed, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        // A value may be a sliver of the sequence, so only as much is joined as it turns out to need.
        long available = Math.Min(bytes.Length, (options ?? DecodeOptions.Strict).MaxSize);
        long joined = bytes.FirstSpan.Length;
        bool decoded = TryDecode(bytes.FirstSpan, out T? value, out consumed, out var error, options);
        while (!decoded && error!.Kind == DecodeErrorKind.UnexpectedEnd && joined < available)
        {
            joined = Math.Min(available, Math.Max(joined * 4, 4096));
            using var buffer = new RentedBytes((int)joined);
            bytes.Slice(0, joined).CopyTo(buffer.Span);
            decoded = TryDecode(buffer.Span, out value, out consumed, out error, options);
        }

        return decoded ? value! : throw error!;
    }

    /// <summary>Decodes one value whose <c>ReadOnlyMemory&lt;byte&gt;</c> members point into the input, which must then stay unchanged.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T DecodeBorrowed<T>(ReadOnlyMemory<byte> bytes, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        var reader = new CanonicalReader(bytes.Span, options ?? DecodeOptions.Strict) { Borrowed = bytes };
        T value = Read<T>(ref reader);
        reader.ExpectEnd(bytes.Length);
        return reader.Error is { } error ? throw error : value;
    }

    /// <summary>Decodes one value, or returns false for bad bytes. Nothing is thrown on the way.</summary>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, DecodeOptions? options = null)
        where T : ICanonical<T> => TryDecode(bytes, out value, out _, options);

    /// <summary>Decodes one value, or returns false with the error that <c>Decode</c> would throw.</summary>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        var reader = new CanonicalReader(bytes, options ?? DecodeOptions.Strict);
        T read = Read<T>(ref reader);
        reader.ExpectEnd(bytes.Length);
        error = reader.Error;
        value = error is null ? read : default;
        return error is null;
    }

    /// <summary>Decodes the value at the start of the bytes and says where the next one starts, or returns false with the error.</summary>
    public static bool TryDecode<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, out int consumed, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        var reader = new CanonicalReader(bytes, options ?? DecodeOptions.Strict);
        T read = Read<T>(ref reader);
        error = reader.Error;
        (value, consumed) = error is null ? (read, reader.Position) : (default, 0);
        return error is null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(ref CanonicalReader reader)
        where T : ICanonical<T>
    {
        try
        {
            return reader.Read<T>();
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            reader.FailThrown(refusal);
            return default!;
        }
    }
}
