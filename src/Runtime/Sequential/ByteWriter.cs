using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>The span and limits behind the writers of the layouts in which members simply follow one another: packed and Postcard.</summary>
internal ref struct ByteWriter
{
    private readonly WriterOverflow _overflow;
    private readonly Span<byte> _destination;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteWriter(Destination destination)
    {
        _destination = destination.Span;
        _overflow = destination.Overflow;
        Depth = destination.Depth;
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
        this = new ByteWriter(new Destination(bytes, WriterOverflow.Of<TCodec>.Instance, Depth));
        return outer;
    }

    public void Release<TCodec>(ByteWriter outer) =>
        this = Position == _destination.Length ? outer : throw new CodecException(typeof(TCodec), $"wrote {Position} bytes, but states {_destination.Length}");
}
