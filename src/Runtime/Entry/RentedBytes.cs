using System.Buffers;

namespace FuelCodegen;

/// <summary>Scratch bytes from the shared pool.</summary>
internal readonly ref struct RentedBytes
{
    private readonly byte[] _array;

    public RentedBytes(int length)
    {
        _array = ArrayPool<byte>.Shared.Rent(length);
        Span = _array.AsSpan(0, length);
    }

    public Span<byte> Span { get; }

    public void Dispose() => ArrayPool<byte>.Shared.Return(_array);
}
