using System.Buffers;
using System.Runtime.CompilerServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

// The signing encoding: the canonical one with every [Malleable] member zero.
public static partial class Canonical
{
    /// <summary>Encodes a value with every <see cref="MalleableAttribute"/> member zero or empty.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static byte[] EncodeForSigning<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => SigningBytes<T, T>(value, options);

    /// <inheritdoc cref="EncodeForSigning{T}(T, EncodeOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static byte[] EncodeForSigning<T>(T value, EncodeOptions? options = null, Unmarked _ = default) =>
        SigningBytes<T, CanonicalOf<T>>(value, options);

    /// <summary>The SHA-256 of a domain followed by a value's signing encoding. It allocates nothing, and does not copy the value.</summary>
    /// <param name="value">The value.</param>
    /// <param name="domain">Bytes to hash first, such as a chain id.</param>
    /// <param name="options">The limits.</param>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes32 HashForSigning<T>(T value, ReadOnlySpan<byte> domain = default, EncodeOptions? options = null)
        where T : ICanonical<T> => SigningHash<T, T>(value, domain, options);

    /// <inheritdoc cref="HashForSigning{T}(T, ReadOnlySpan{byte}, EncodeOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static Bytes32 HashForSigning<T>(T value, ReadOnlySpan<byte> domain = default, EncodeOptions? options = null, Unmarked _ = default) =>
        SigningHash<T, CanonicalOf<T>>(value, domain, options);

    private static byte[] SigningBytes<T, TCodec>(T value, EncodeOptions? options)
        where TCodec : ICanonical<T>
    {
        var output = new ArrayBufferWriter<byte>();
        WriteForSigning<T, TCodec>(value, [], new StreamingOverflow(output), options);
        return output.WrittenSpan.ToArray();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bytes32 SigningHash<T, TCodec>(T value, ReadOnlySpan<byte> domain, EncodeOptions? options)
        where TCodec : ICanonical<T>
    {
        var hasher = Sha256Writer.Rent();
        WriteForSigning<T, TCodec>(value, domain, hasher.Overflow, options);
        return hasher.FinishAndReturn();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteForSigning<T, TCodec>(in T value, ReadOnlySpan<byte> domain, StreamingOverflow output, EncodeOptions? options)
        where TCodec : ICanonical<T>
    {
        EncodeEntry<T, CanonicalEncodePass<T, TCodec>>.ThrowIfNull(value);
        output.Start((int)Math.Min((long)(options?.MaxSize ?? Limits.Size) + domain.Length, int.MaxValue));
        var writer = new CanonicalWriter(ref Unsafe.NullRef<byte>(), 0, output, Depth.Of(options), isSigning: true);
        writer.WriteRaw(domain);
        writer.Write<T, TCodec>(value);
        output.Flush(writer.Remaining);
    }
}
