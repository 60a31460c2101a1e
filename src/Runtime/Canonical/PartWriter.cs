using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FuelCodegen.Codecs;

namespace FuelCodegen;

/// <summary>A reserved run of a static part. With constant offsets, the JIT drops every bounds check.</summary>
public readonly ref struct PartWriter
{
    private readonly ref byte _start;
    private readonly int _size;
    private readonly Depth _depth;
    private readonly bool _isSigning;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PartWriter(ref byte start, int size, Depth depth, bool isSigning)
    {
        _start = ref start;
        _size = size;
        _depth = depth;
        _isSigning = isSigning;
    }

    /// <summary>Writes one big-endian word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteWord(int offset, ulong value) => Raw.WriteWord(ref Raw.At(ref _start, _size, offset, Codec.Word), value);

    /// <summary>Writes one word, with the sign extended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteSigned(int offset, long value) => WriteWord(offset, (ulong)value);

    /// <summary>Writes two words, the high one first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteWide(int offset, UInt128 value)
    {
        WriteWord(offset, (ulong)(value >> 64));
        WriteWord(offset + Codec.Word, (ulong)value);
    }

    /// <inheritdoc cref="WriteWide(int, UInt128)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteWide(int offset, Int128 value) => WriteWide(offset, (UInt128)value);

    /// <summary>Writes the word that holds a list's count or a byte string's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteCount(int offset, int count) => WriteWord(offset, (uint)count);

    /// <summary>Writes a <see cref="FixedBytesAttribute"/> value, then zeros up to a word boundary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteFixed<T>(int offset, T value)
        where T : unmanaged, IFixedBytes<T>
    {
        if (Unsafe.SizeOf<T>() % Codec.Word != 0)
        {
            WriteWord(offset + (Unsafe.SizeOf<T>() & -Codec.Word), 0);
        }

        ref byte place = ref Raw.At(ref _start, _size, offset, Unsafe.SizeOf<T>());
        if (Unsafe.SizeOf<T>() == Unsafe.SizeOf<Vector256<byte>>())
        {
            // As a vector, the usual id goes from its owner to the output in a register, and not by way of the stack.
            Unsafe.WriteUnaligned(ref place, Unsafe.BitCast<T, Vector256<byte>>(value));
        }
        else
        {
            Unsafe.WriteUnaligned(ref place, value);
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
        if ((TCodec.Features & CodecFeatures.Aligned) == 0)
        {
            WriteUntrustedApart<T, TCodec>(offset, size, value);
            return;
        }

        var confined = new CanonicalWriter(ref Raw.At(ref _start, _size, offset, size), size, overflow: null, _depth, _isSigning);
        TCodec.EncodeStatic(value, ref confined);
        if (confined.Remaining != 0)
        {
            Codec.ThrowWrongSize(typeof(TCodec), "static", size - confined.Remaining, size);
        }
    }

    /// <summary>Writes zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int offset, int size) => Unsafe.InitBlockUnaligned(ref Raw.At(ref _start, _size, offset, size), 0, (uint)size);

    /// <summary>Like <see cref="WriteNested{T, TCodec}"/>, for a codec that does not vouch for its sizes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WriteUntrusted<T, TCodec>(int offset, int size, in T value)
        where TCodec : ICanonical<T>
    {
        // Whatever it reserves and leaves unwritten must not come from the buffer's past.
        Clear(offset, size);
        var confined = new CanonicalWriter(ref Unsafe.Add(ref _start, offset), size, WriterOverflow.Of<TCodec>.Instance, _depth, _isSigning);
        TCodec.EncodeStatic(value, ref confined);
        if (confined.Remaining != 0)
        {
            Codec.ThrowWrongSize(typeof(TCodec), "static", size - confined.Remaining, size);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteUntrustedApart<T, TCodec>(int offset, int size, T value)
        where TCodec : ICanonical<T> => WriteUntrusted<T, TCodec>(offset, size, value);
}
