using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

/// <summary>Writes canonical bytes, front to back.</summary>
public ref struct CanonicalWriter
{
    // Null in a writer that is confined to the part of a codec that vouches for its sizes.
    private readonly WriterOverflow? _overflow;
    private ref byte _next;
    private int _remaining;
    private Depth _depth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal CanonicalWriter(ref byte start, int size, WriterOverflow? overflow, Depth depth, bool isSigning)
    {
        _next = ref start;
        _remaining = size;
        _overflow = overflow;
        _depth = depth;
        IsSigning = isSigning;
    }

    /// <summary>Starts at the first byte of <paramref name="destination"/>.</summary>
    /// <param name="destination">Where to write. Running out of it throws <see cref="ArgumentException"/>.</param>
    /// <param name="options">The limits.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CanonicalWriter(Span<byte> destination, EncodeOptions? options = null)
        : this(new Destination(destination, options))
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal CanonicalWriter(Destination destination)
        : this(ref MemoryMarshal.GetReference(destination.Span), destination.Span.Length, destination.Overflow, destination.Depth, isSigning: false)
    {
    }

    /// <summary>Whether this is the signing encoding, in which malleable members are zero.</summary>
    public bool IsSigning { get; }

    /// <summary>How many more bytes fit in the destination.</summary>
    public readonly int Remaining => _remaining;

    private readonly long Mark => (_overflow?.HandedOut ?? 0) - _remaining;

    /// <summary>Takes a run of the static part with one bounds check. The caller writes every byte of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PartWriter Reserve(int size) => new(ref Advance(size), size, _depth, IsSigning);

    /// <summary>Writes one big-endian word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteWord(ulong value) => Raw.WriteWord(ref Advance(Codec.Word), value);

    /// <summary>Writes bytes as they are. The caller sees to it that its part ends on a word boundary.</summary>
    public void WriteRaw(scoped ReadOnlySpan<byte> bytes) => bytes.CopyTo(Take(bytes.Length));

    /// <summary>Writes bytes, then zeros up to a word boundary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WritePadded(scoped ReadOnlySpan<byte> bytes)
    {
        if (!bytes.IsEmpty)
        {
            bytes.CopyTo(TakePadded(bytes.Length));
        }
    }

    /// <summary>Writes a value's static part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteStatic<T>(in T value)
        where T : ICanonical<T> => WriteStatic<T, T>(value);

    /// <inheritdoc cref="WriteStatic{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteStatic<T, TCodec>(in T value)
        where TCodec : ICanonical<T>
    {
        if ((TCodec.Features & CodecFeatures.Aligned) != 0)
        {
            TCodec.EncodeStatic(value, ref this);
        }
        else
        {
            WriteStaticApart<T, TCodec>(value);
        }
    }

    /// <summary>Writes a value's dynamic part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteDynamic<T>(in T value)
        where T : ICanonical<T> => WriteDynamic<T, T>(value);

    /// <inheritdoc cref="WriteDynamic{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteDynamic<T, TCodec>(in T value)
        where TCodec : ICanonical<T>
    {
        if ((TCodec.Features & CodecFeatures.Aligned) == 0)
        {
            WriteDynamicApart<T, TCodec>(value);
        }
        else if ((TCodec.Features & CodecFeatures.StaticOnly) == 0)
        {
            TCodec.EncodeDynamic(value, ref this);
        }
    }

    /// <summary>Writes a whole value: its static part, then its dynamic part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T>(T value)
        where T : ICanonical<T> => Write<T, T>(value);

    /// <inheritdoc cref="Write{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T, TCodec>(T value)
        where TCodec : ICanonical<T>
    {
        if ((TCodec.Features & CodecFeatures.WholeEncoding) != 0)
        {
            TCodec.EncodeWhole(value, ref this);
        }
        else
        {
            WriteParts<T, TCodec>(value);
        }
    }

    /// <summary>Writes a variant as the value of its union.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void WriteVariant<T>(T value)
        where T : ICanonical<T> => T.EncodeWhole(value, ref this);

    /// <summary>Counts one level of a recursive value, and throws past the depth limit. Pair it with <see cref="Leave"/>.</summary>
    public void Enter() => _depth = _depth.Deeper();

    /// <summary>Ends the level that <see cref="Enter"/> began.</summary>
    public void Leave() => _depth = _depth.Shallower();

    /// <summary>Writes a string's content, after its length word if that is asked for, if it is ASCII and fits what is at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryWriteAscii(string text, bool withLength)
    {
        // No string has fewer bytes than characters, so a wrong guess writes nothing past its end.
        int start = withLength ? Codec.Word : 0;
        int size = start + ((text.Length + (Codec.Word - 1)) & -Codec.Word);
        if ((uint)size > (uint)_remaining || size == 0)
        {
            return size == 0;
        }

        ref byte first = ref _next;
        Raw.WriteWord(ref Unsafe.Add(ref first, size - Codec.Word), 0);
        if (!AsciiText.TryNarrow(text, MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, start), text.Length)))
        {
            return false;
        }

        if (withLength)
        {
            Raw.WriteWord(ref first, (uint)text.Length);
        }

        _next = ref Unsafe.Add(ref first, size);
        _remaining -= size;
        return true;
    }

    /// <summary>Takes whole words for at least one byte, with the padding already zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<byte> TakePadded(int length)
    {
        int size = (length + (Codec.Word - 1)) & -Codec.Word;
        ref byte start = ref Advance(size);
        Raw.WriteWord(ref Raw.At(ref start, size, size - Codec.Word, Codec.Word), 0);
        return MemoryMarshal.CreateSpan(ref start, size);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<byte> Take(int size) => MemoryMarshal.CreateSpan(ref Advance(size), size);

    // The slow path never sees `this`, so a writer that is a local can live in registers, or vanish.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte Advance(int size)
    {
        ref byte start = ref _next;
        int remaining = _remaining;
        if ((uint)size > (uint)remaining)
        {
            var refilled = WriterOverflow.Refill(_overflow, remaining, size);
            start = ref MemoryMarshal.GetReference(refilled);
            remaining = refilled.Length;
        }

        _next = ref Unsafe.Add(ref start, (uint)size);
        _remaining = remaining - size;
        return ref start;
    }

    // The JIT inlines even a branch that it is about to drop, so the ways that generated code never takes stand apart.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteParts<T, TCodec>(T value)
        where TCodec : ICanonical<T>
    {
        WriteStatic<T, TCodec>(value);
        WriteDynamic<T, TCodec>(value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteStaticApart<T, TCodec>(T value)
        where TCodec : ICanonical<T> => WriteStaticUntrusted<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteDynamicApart<T, TCodec>(T value)
        where TCodec : ICanonical<T> => WriteDynamicUntrusted<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WriteStaticUntrusted<T, TCodec>(in T value)
        where TCodec : ICanonical<T>
    {
        int size = checked((int)new CanonicalSizer(_depth).SizeOfStatic<T, TCodec>(value));
        Reserve(size).WriteUntrusted<T, TCodec>(0, size, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WriteDynamicUntrusted<T, TCodec>(in T value)
        where TCodec : ICanonical<T>
    {
        // The signing encoding of a dynamic part may be shorter than its size, so only its alignment can be checked.
        if (IsSigning)
        {
            long start = Mark;
            TCodec.EncodeDynamic(value, ref this);
            Codec.Aligned<T, TCodec>(Mark - start, "wrote a dynamic part of");
            return;
        }

        int size = checked((int)new CanonicalSizer(_depth).SizeOfDynamic<T, TCodec>(value));
        var confined = new CanonicalWriter(ref Advance(size), size, WriterOverflow.Of<TCodec>.Instance, _depth, isSigning: false);
        TCodec.EncodeDynamic(value, ref confined);
        if (confined.Remaining != 0)
        {
            Codec.ThrowWrongSize(typeof(TCodec), "dynamic", size - confined.Remaining, size);
        }
    }
}
