using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>The sizes that an encoded value claims for its two parts.</summary>
public readonly struct EncodedSize
{
    // More than any input holds, yet far from overflowing when added up.
    private const long Endless = 1L << 40;

    /// <summary>A static part of this size, and no dynamic part.</summary>
    public EncodedSize(int staticSize) => Static = staticSize;

    internal EncodedSize(int staticSize, long dynamicSize) => (Static, Dynamic) = (staticSize, dynamicSize);

    /// <summary>The size that fits no input, which sends the caller down the slower path that checks everything.</summary>
    public static EncodedSize Unknown => new(0, Endless);

    internal int Static { get; }

    internal long Dynamic { get; }

    internal long Total => Static + Dynamic;

    /// <summary>What <see cref="ICanonical{T}.PeekSize"/> gives for a variant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EncodedSize Peek<T>(ReadOnlySpan<byte> part)
        where T : ICanonical<T> => T.PeekSize(part);

    /// <summary>The word at <paramref name="offset"/>, for a union to find its variant by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong TagAt(ReadOnlySpan<byte> part, int offset) => BinaryPrimitives.ReadUInt64BigEndian(part.Slice(offset, Codec.Word));

    /// <summary>These sizes, and a byte string whose length word is at <paramref name="offset"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EncodedSize PlusBytes(ReadOnlySpan<byte> part, int offset)
    {
        // With a branch, the processor goes on to the next element without waiting for this load.
        ulong length = TagAt(part, offset);
        return length == 0 ? this : new(Static, Dynamic + Codec.Padded((long)Math.Min(length, Endless)));
    }
}
