using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Writes Postcard bytes, front to back.</summary>
public ref struct PostcardWriter
{
    internal ByteWriter Core;

    internal readonly PostcardSizer Sizer => new(Core.Depth);

    /// <summary>Writes bytes as they are, with no length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteRaw(scoped ReadOnlySpan<byte> bytes) => bytes.CopyTo(Core.Take(bytes.Length));

    /// <summary>Writes an unsigned integer of 16 to 64 bits, or a count: seven bits a byte, lowest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteVarint(ulong value)
    {
        var bytes = Core.Take(PostcardSizer.SizeOfVarint(value));
        for (int i = 0; i < bytes.Length - 1; i++, value >>= 7)
        {
            bytes[i] = (byte)(value | 0x80);
        }

        bytes[^1] = (byte)value;
    }

    /// <summary>Writes a variant's number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteTag(uint tag) => WriteVarint(tag);

    /// <summary>Writes a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T>(in T value)
        where T : IPostcard<T> => T.Encode(value, ref this);

    /// <inheritdoc cref="Write{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T, TCodec>(in T value)
        where TCodec : IPostcard<T> => TCodec.Encode(value, ref this);

    /// <inheritdoc cref="CanonicalWriter.Enter"/>
    public void Enter() => Core.Depth = Core.Depth.Deeper();

    /// <inheritdoc cref="CanonicalWriter.Leave"/>
    public void Leave() => Core.Depth = Core.Depth.Shallower();
}
