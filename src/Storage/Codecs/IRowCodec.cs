namespace FuelCodegen.Storage;

/// <summary>Turns a table's keys or values into bytes and back. It must be thread-safe, and give equal keys equal bytes.</summary>
public interface IRowCodec<T>
{
    /// <summary>The bytes of a key or value.</summary>
    byte[] Encode(T value);

    /// <summary>The key or value of some bytes. Whatever it throws reaches the caller as a <see cref="StorageErrorKind.Codec"/> error.</summary>
    T Decode(ReadOnlySpan<byte> bytes);
}
