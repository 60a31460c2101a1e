using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FuelCodegen;

/// <summary>A reserved run of a static part. With constant offsets, the JIT drops every bounds check.</summary>
public readonly ref struct PartWriter
{
    private readonly Span<byte> _bytes;
    private readonly Depth _depth;
    private readonly bool _isSigning;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PartWriter(Span<byte> bytes, Depth depth, bool isSigning)
    {
        _bytes = bytes;
        _depth = depth;
        _isSigning = isSigning;
    }

    /// <summary>Writes one big-endian word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteWord(int offset, ulong value) => BinaryPrimitives.WriteUInt64BigEndian(_bytes.Slice(offset, Codec.Word), value);

    /// <summary>Writes the word that holds a list's count or a byte string's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteCount(int offset, int count) => WriteWord(offset, (uint)count);

    /// <summary>Writes a <see cref="FixedBytesAttribute"/> value, then zeros up to a word boundary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteFixed<T>(int offset, T value)
        where T : unmanaged, IFixedBytes<T>
    {
        int size = Unsafe.SizeOf<T>();
        if (size % Codec.Word != 0)
        {
            WriteWord(offset + (size & -Codec.Word), 0);
        }

        if (size == Vector256<byte>.Count)
        {
            // As a vector, the usual id goes from its owner to the output in a register, and not by way of the stack.
            MemoryMarshal.Write(_bytes.Slice(offset, size), Unsafe.BitCast<T, Vector256<byte>>(value));
        }
        else
        {
            MemoryMarshal.Write(_bytes.Slice(offset, size), in value);
        }
    }

    /// <summary>Writes a member's static part, which must take exactly <paramref name="size"/> bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteNested<T>(int offset, int size, T value)
        where T : ICanonical<T> => WriteNested<T, T>(offset, size, value);

    /// <inheritdoc cref="WriteNested{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteNested<T, TCodec>(int offset, int size, in T value)
        where TCodec : ICanonical<T>
    {
        var bytes = _bytes.Slice(offset, size);
        if (!Codec.Has<T, TCodec>(CodecFeatures.Aligned))
        {
            // Whatever a hand-written codec reserves and leaves unwritten must not come from the buffer's past.
            bytes.Clear();
        }

        var overflow = Codec.Has<T, TCodec>(CodecFeatures.Aligned) ? null : WriterOverflow.Of<TCodec>.Instance;
        var confined = new CanonicalWriter(bytes, overflow, _depth, _isSigning);
        TCodec.EncodeStatic(value, ref confined);
        if (confined.Remaining != 0)
        {
            Codec.ThrowWrongSize(typeof(TCodec), "static", size - confined.Remaining, size);
        }
    }

    /// <summary>Writes zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int offset, int size) => _bytes.Slice(offset, size).Clear();
}
