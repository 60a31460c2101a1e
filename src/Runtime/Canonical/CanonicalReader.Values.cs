using System.Runtime.CompilerServices;

namespace FuelCodegen;

// Reading through a codec: members, whose two parts lie apart, and whole values, whose parts lie side by side.
public ref partial struct CanonicalReader
{
    /// <summary>Reads a whole value at the dynamic cursor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T>()
        where T : ICanonical<T> => Read<T, T>();

    /// <inheritdoc cref="Read{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T, TCodec>()
        where TCodec : ICanonical<T>
    {
        var part = Rest;
        return TakeStatic<T, TCodec>(part) ? ReadNested<T, TCodec>(part, 0) : default!;
    }

    /// <summary>Reads a member whose static part is at <paramref name="offset"/>, and whose dynamic part is at the dynamic cursor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadNested<T>(ReadOnlySpan<byte> part, int offset)
        where T : ICanonical<T> => ReadNested<T, T>(part, offset);

    /// <inheritdoc cref="ReadNested{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadNested<T, TCodec>(ReadOnlySpan<byte> part, int offset)
        where TCodec : ICanonical<T> =>
        (TCodec.Features & CodecFeatures.Aligned) != 0 ? TCodec.Decode(part.Slice(offset), ref this) : ReadApart<T, TCodec>(part, offset);

    /// <summary>The size of the static part at <paramref name="offset"/>. If it is not all there, this fails and returns 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Measure<T>(ReadOnlySpan<byte> part, int offset)
        where T : ICanonical<T> => Measure<T, T>(part, offset);

    /// <inheritdoc cref="Measure{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Measure<T, TCodec>(ReadOnlySpan<byte> part, int offset)
        where TCodec : ICanonical<T>
    {
        if (!Require(part, offset))
        {
            return 0;
        }

        part = part.Slice(offset);
        int size = StaticSizeOf<T, TCodec>(part);
        return !Failed && Require(part, size) ? size : 0;
    }

    /// <summary>Moves the dynamic cursor past the dynamic part of the member at <paramref name="offset"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip<T>(ReadOnlySpan<byte> part, int offset)
        where T : ICanonical<T> => Skip<T, T>(part, offset);

    /// <inheritdoc cref="Skip{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip<T, TCodec>(ReadOnlySpan<byte> part, int offset)
        where TCodec : ICanonical<T>
    {
        if (Codec.Has<T, TCodec>(CodecFeatures.StaticOnly))
        {
            return;
        }

        if (Codec.Has<T, TCodec>(CodecFeatures.Inspection))
        {
            TCodec.Skip(part[offset..], ref this);
        }
        else
        {
            ReadCatching<T, TCodec>(part[offset..]);
        }
    }

    /// <summary>Reads an element of a list. If all have one size, their count has been checked against the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T ReadElement<T, TCodec>()
        where TCodec : ICanonical<T>
    {
        var part = Rest;
        if (Codec.IsFixed<T, TCodec>())
        {
            _position += TCodec.StaticSize;
        }
        else if (!TakeStatic<T, TCodec>(part))
        {
            return default!;
        }

        return ReadNested<T, TCodec>(part, 0);
    }

    /// <summary>Moves the dynamic cursor past the static part that <paramref name="part"/>, the rest of the input, starts with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TakeStatic<T, TCodec>(ReadOnlySpan<byte> part)
        where TCodec : ICanonical<T>
    {
        int size = StaticSizeOf<T, TCodec>(part);
        if (Failed || !Require(part, size))
        {
            return false;
        }

        _position += size;
        return true;
    }

    /// <summary>Reads a member, and takes an exception from a user's constructor, setter or codec for a refusal of the bytes.</summary>
    internal T ReadCatching<T, TCodec>(ReadOnlySpan<byte> part)
        where TCodec : ICanonical<T>
    {
        try
        {
            return ReadNested<T, TCodec>(part, 0);
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            FailThrown(refusal);
            return default!;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T ReadUntrusted<T, TCodec>(ReadOnlySpan<byte> part)
        where TCodec : ICanonical<T>
    {
        int start = _position;
        T value = TCodec.Decode(part, ref this);
        if (!Failed)
        {
            Codec.Aligned<T, TCodec>(_position - start, "read a dynamic part of");
        }

        return value;
    }

    /// <summary>The size that a static part claims. It means nothing if the reader has failed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int StaticSizeOf<T, TCodec>(ReadOnlySpan<byte> part)
        where TCodec : ICanonical<T>
    {
        int size = TCodec.StaticSize >= 0 ? TCodec.StaticSize : TCodec.MeasureStatic(part, ref this);
        if ((TCodec.Features & CodecFeatures.Aligned) == 0 && !Failed)
        {
            Codec.Aligned<T, TCodec>(size, "gives its static part");
        }

        return size;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadApart<T, TCodec>(ReadOnlySpan<byte> part, int offset)
        where TCodec : ICanonical<T> => ReadUntrusted<T, TCodec>(part[offset..]);
}
