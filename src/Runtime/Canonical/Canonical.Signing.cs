using System.Buffers;

namespace FuelCodegen;

// The signing encoding: the canonical one with every [Malleable] member zero.
public static partial class Canonical
{
    /// <summary>Encodes a value with every <see cref="MalleableAttribute"/> member zero or empty.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static byte[] EncodeForSigning<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        var output = new ArrayBufferWriter<byte>();
        WriteForSigning(value, [], new StreamingOverflow(output), options);
        return output.WrittenSpan.ToArray();
    }

    /// <summary>The SHA-256 of a domain followed by a value's signing encoding. It allocates nothing, and does not copy the value.</summary>
    /// <param name="value">The value.</param>
    /// <param name="domain">Bytes to hash first, such as a chain id.</param>
    /// <param name="options">The limits.</param>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static Bytes32 HashForSigning<T>(T value, ReadOnlySpan<byte> domain = default, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        var hasher = Sha256Writer.Rent();
        WriteForSigning(value, domain, hasher.Overflow, options);
        return hasher.FinishAndReturn();
    }

    private static void WriteForSigning<T>(in T value, ReadOnlySpan<byte> domain, StreamingOverflow output, EncodeOptions? options)
        where T : ICanonical<T>
    {
        EncodeEntry<T, CanonicalPass<T>>.ThrowIfNull(value);
        output.Start((int)Math.Min((long)(options?.MaxSize ?? Limits.Size) + domain.Length, int.MaxValue));
        var writer = new CanonicalWriter(default, output, Depth.Of(options), isSigning: true);
        writer.WriteRaw(domain);
        writer.Write(value);
        output.Flush(writer.Remaining);
    }
}
