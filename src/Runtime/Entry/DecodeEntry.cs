using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>One layout's way of reading a whole value.</summary>
internal interface IDecodePass<T>
{
    /// <summary>Whether only the end of the input says where the value ends.</summary>
    static abstract bool TakesAll { get; }

    /// <summary>Reads the value that the bytes start with. If there is an error, the other results mean nothing.</summary>
    static abstract T Decode(ReadOnlySpan<byte> bytes, ReadOnlyMemory<byte> borrowed, DecodeOptions options, out int consumed, out DecodeException? error);

    /// <summary>The error that decoding all the bytes would give.</summary>
    static abstract DecodeException? Validate(ReadOnlySpan<byte> bytes, DecodeOptions? options);
}

/// <summary>The sources that a value can be decoded from, whatever the layout.</summary>
internal static class DecodeEntry<T, TPass>
    where TPass : IDecodePass<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Whole(ReadOnlySpan<byte> bytes, DecodeOptions? options, ReadOnlyMemory<byte> borrowed = default)
    {
        T value = TPass.Decode(bytes, borrowed, options ?? DecodeOptions.Strict, out int consumed, out var error);
        return (error ?? Trailing(consumed, bytes.Length, options)) is { } fault ? throw fault : value;
    }

    public static T Whole(in ReadOnlySequence<byte> bytes, DecodeOptions? options)
    {
        T value = First(bytes, out int consumed, options);
        return Trailing(consumed, bytes.Length, options) is { } fault ? throw fault : value;
    }

    public static T First(ReadOnlySpan<byte> bytes, out int consumed, DecodeOptions? options) =>
        TryFirst(bytes, out T? value, out consumed, out var error, options) ? value : throw error;

    public static T First(in ReadOnlySequence<byte> bytes, out int consumed, DecodeOptions? options)
    {
        if (bytes.IsSingleSegment)
        {
            return First(bytes.FirstSpan, out consumed, options);
        }

        // A value may be a sliver of the sequence, so only as much is joined as it turns out to need. One byte past the limit shows that it is passed.
        int available = (int)Math.Min(Math.Min(bytes.Length, Array.MaxLength), (options ?? DecodeOptions.Strict).MaxSize + 1L);
        for (long wanted = TPass.TakesAll ? available : 4096; ; wanted *= 4)
        {
            using var joined = new RentedBytes((int)Math.Min(wanted, available));
            bytes.Slice(0, joined.Span.Length).CopyTo(joined.Span);
            if (TryFirst(joined.Span, out T? value, out consumed, out var error, options))
            {
                return value;
            }

            if (error.Kind != DecodeErrorKind.UnexpectedEnd || wanted >= available)
            {
                throw error;
            }
        }
    }

    public static bool TryWhole(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options)
    {
        T read = TPass.Decode(bytes, default, options ?? DecodeOptions.Strict, out int consumed, out error);
        error ??= Trailing(consumed, bytes.Length, options);
        value = error is null ? read : default;
        return error is null;
    }

    public static bool TryFirst(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out T? value, out int consumed, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options)
    {
        T read = TPass.Decode(bytes, default, options ?? DecodeOptions.Strict, out int end, out error);
        (value, consumed) = error is null ? (read, end) : (default, 0);
        return error is null;
    }

    public static void Validate(ReadOnlySpan<byte> bytes, DecodeOptions? options)
    {
        if (TPass.Validate(bytes, options) is { } error)
        {
            throw error;
        }
    }

    public static bool TryValidate(ReadOnlySpan<byte> bytes, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options) =>
        (error = TPass.Validate(bytes, options)) is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DecodeException? Trailing(int consumed, long length, DecodeOptions? options) =>
        consumed == length || options is { IsLenient: true } ? null : DecodeException.Trailing(consumed, length - consumed);
}
