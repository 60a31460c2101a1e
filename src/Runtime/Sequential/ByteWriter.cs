using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>The span and limits behind the writers of the layouts in which members simply follow one another: packed and Postcard.</summary>
internal ref struct ByteWriter
{
    private readonly WriterOverflow _overflow;
    private readonly Span<byte> _destination;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteWriter(Span<byte> destination, WriterOverflow overflow, Depth depth)
    {
        _destination = destination;
        _overflow = overflow;
        Depth = depth;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteWriter(Span<byte> destination, EncodeOptions? options)
    {
        int maxSize = options?.MaxSize ?? Limits.Size;
        _destination = destination.Length > maxSize ? destination[..maxSize] : destination;
        _overflow = destination.Length > maxSize ? WriterOverflow.SizeLimit(maxSize) : WriterOverflow.DestinationTooSmall;
        Depth = new Depth(options?.MaxDepth ?? Limits.Depth);
    }

    public Depth Depth { readonly get; set; }

    public int Position { readonly get; private set; }

    /// <summary>The next bytes, which the caller writes every one of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Take(int size)
    {
        int start = Position;
        if ((ulong)(uint)start + (uint)size > (uint)_destination.Length)
        {
            // Nothing here streams, so this throws the error that fits.
            return _overflow.Refill(0, size);
        }

        Position = start + size;
        return _destination.Slice(start, size);
    }

    /// <summary>Leaves a hand-written codec exactly the bytes that it states, and returns the writer for <see cref="Release"/> to go on with.</summary>
    public ByteWriter Confine<TCodec>(long stated)
    {
        var bytes = Take(int.CreateSaturating(stated));
        var outer = this;
        this = new ByteWriter(bytes, WriterOverflow.Of<TCodec>.Instance, Depth);
        return outer;
    }

    public void Release<TCodec>(ByteWriter outer) =>
        this = Position == _destination.Length ? outer : throw new CodecException(typeof(TCodec), $"wrote {Position} bytes, but states {_destination.Length}");
}
