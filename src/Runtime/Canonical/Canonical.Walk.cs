using System.Runtime.CompilerServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

// Looking at bytes without decoding them.
public static partial class Canonical
{
    /// <summary>The path, offset, length and padding of every field of a value.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static LayoutWalk Walk<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => WalkValue<T, T>(value, options);

    /// <inheritdoc cref="Walk{T}(T, EncodeOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static LayoutWalk Walk<T>(T value, EncodeOptions? options = null, Unmarked _ = default) => WalkValue<T, CanonicalOf<T>>(value, options);

    /// <summary>The path, offset, length and padding of every field of encoded bytes. On bad bytes it goes as far as it can, and holds the error.</summary>
    public static LayoutWalk WalkBytes<T>(ReadOnlyMemory<byte> bytes, DecodeOptions? options = null)
        where T : ICanonical<T> => WalkEncoded<T, T>(bytes, options);

    /// <inheritdoc cref="WalkBytes{T}(ReadOnlyMemory{byte}, DecodeOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static LayoutWalk WalkBytes<T>(ReadOnlyMemory<byte> bytes, DecodeOptions? options = null, Unmarked _ = default) =>
        WalkEncoded<T, CanonicalOf<T>>(bytes, options);

    /// <summary>A value's encoding as text: one word a line, with its offset, field and value.</summary>
    public static string Dump<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => WalkValue<T, T>(value, options).ToString();

    /// <inheritdoc cref="Dump{T}(T, EncodeOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static string Dump<T>(T value, EncodeOptions? options = null, Unmarked _ = default) => WalkValue<T, CanonicalOf<T>>(value, options).ToString();

    private static LayoutWalk WalkValue<T, TCodec>(T value, EncodeOptions? options)
        where TCodec : ICanonical<T>
    {
        options ??= EncodeOptions.Default;
        var limits = new DecodeOptions { MaxSize = options.MaxSize, MaxDepth = options.MaxDepth, MaxEmptyElements = int.MaxValue };
        return WalkEncoded<T, TCodec>(Encode<T, TCodec>(value, options), limits);
    }

    private static LayoutWalk WalkEncoded<T, TCodec>(ReadOnlyMemory<byte> bytes, DecodeOptions? options)
        where TCodec : ICanonical<T>
    {
        var recorder = new LayoutRecorder();
        var error = CanonicalDecodePass<T, TCodec>.Inspect(bytes.Span, options, recorder);
        return new LayoutWalk(bytes, recorder.InOrder(), error);
    }
}
