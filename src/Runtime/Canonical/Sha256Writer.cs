using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;

namespace FuelCodegen;

/// <summary>
/// Hashes what is written to it. Each thread keeps one, because setting up a hash costs more than hashing a small transaction.
/// One that an exception interrupted is never returned, so no half-fed hash is used again.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "It lives as long as its thread, and the hash's handle has a finalizer.")]
internal sealed class Sha256Writer : IBufferWriter<byte>
{
    // Small enough to stay in the first-level cache between being written and being hashed.
    private const int ChunkSize = 16 * 1024;

    [ThreadStatic]
    private static Sha256Writer? _idle;

    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly byte[] _chunk = new byte[ChunkSize];
    private byte[]? _oversized;

    private Sha256Writer() => Overflow = new StreamingOverflow(this);

    public StreamingOverflow Overflow { get; }

    public static Sha256Writer Rent()
    {
        var writer = _idle ?? new Sha256Writer();
        _idle = null;
        return writer;
    }

    public Bytes32 FinishAndReturn()
    {
        Span<byte> digest = stackalloc byte[Bytes32.Length];
        _hash.GetHashAndReset(digest);
        _idle = this;
        return new Bytes32(digest);
    }

    public Span<byte> GetSpan(int sizeHint = 0) => Buffer(sizeHint);

    public Memory<byte> GetMemory(int sizeHint = 0) => Buffer(sizeHint);

    public void Advance(int count)
    {
        _hash.AppendData((_oversized ?? _chunk).AsSpan(0, count));
        if (_oversized is not null)
        {
            ArrayPool<byte>.Shared.Return(_oversized);
            _oversized = null;
        }
    }

    private byte[] Buffer(int size) => size <= ChunkSize ? _chunk : _oversized = ArrayPool<byte>.Shared.Rent(size);
}
