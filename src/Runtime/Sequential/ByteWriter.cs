using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

/// <summary>The span and limits behind the writers of the layouts in which members simply follow one another.</summary>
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

    public int Position { readonly get; set; }

    /// <summary>What is left of the destination.</summary>
    public readonly Span<byte> Rest => _destination[Position..];

    /// <summary>The next bytes, which the caller writes every one of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Take(int size) => MemoryMarshal.CreateSpan(ref Advance(size), size);

    /// <summary>Writes a struct that is its bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteBits<T>(T value)
        where T : unmanaged => Unsafe.WriteUnaligned(ref Advance(Unsafe.SizeOf<T>()), value);

    /// <inheritdoc cref="ByteReader.TryTakeBlock"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool WriteBlock<T>(scoped ReadOnlySpan<T> values, int swapped = 1)
        where T : unmanaged
    {
        var bytes = Take(Blocks.Size(values.Length, Unsafe.SizeOf<T>()));
        ByteOrder.Copy(MemoryMarshal.AsBytes(values), bytes, swapped);
        return true;
    }

    /// <summary>Leaves a hand-written codec exactly the bytes that it states, and returns the writer for <see cref="Release"/> to go on with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteWriter Confine<TCodec>(long stated)
    {
        var bytes = Take(int.CreateSaturating(stated));
        var outer = this;
        this = new ByteWriter(new Destination(bytes, WriterOverflow.Of<TCodec>.Instance, Depth));
        return outer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release<TCodec>(ByteWriter outer) =>
        this = Position == _destination.Length ? outer : throw WrongSize(typeof(TCodec), Position, _destination.Length);

    private static CodecException WrongSize(Type codec, int written, int stated) => new(codec, $"wrote {written} bytes, but states {stated}");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte Advance(int size)
    {
        int start = Position;
        if ((ulong)(uint)start + (uint)size > (uint)_destination.Length)
        {
            ThrowFull(_overflow, size);
        }

        Position = start + size;
        return ref Unsafe.Add(ref MemoryMarshal.GetReference(_destination), (uint)start);
    }

    // Nothing here streams, so asking for more throws the error that fits.
    [DoesNotReturn]
    private static void ThrowFull(WriterOverflow? overflow, int size)
    {
        WriterOverflow.Refill(overflow, 0, size);
        throw new System.Diagnostics.UnreachableException();
    }
}
