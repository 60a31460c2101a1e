using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen;

// Reading the words of a static part, at offsets that the caller knows to be inside it.
public ref partial struct CanonicalReader
{
    /// <summary>Reads a word of the static part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [SuppressMessage("Performance", "CA1822", Justification = "It is called like the narrower reads, which need the reader.")]
    public readonly ulong ReadUInt64(scoped ReadOnlySpan<byte> part, int offset) => BinaryPrimitives.ReadUInt64BigEndian(part.Slice(offset, Codec.Word));

    /// <summary>Reads a word of the static part that must fit the type. Lenient decoding drops the bits above it, as a Fuel node does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint ReadUInt32(scoped ReadOnlySpan<byte> part, int offset) => (uint)ReadUnsigned(part, offset, uint.MaxValue);

    /// <inheritdoc cref="ReadUInt32"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort ReadUInt16(scoped ReadOnlySpan<byte> part, int offset) => (ushort)ReadUnsigned(part, offset, ushort.MaxValue);

    /// <inheritdoc cref="ReadUInt32"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte ReadByte(scoped ReadOnlySpan<byte> part, int offset) => (byte)ReadUnsigned(part, offset, byte.MaxValue);

    /// <summary>Reads a word of the static part that must be 0 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ReadBoolean(scoped ReadOnlySpan<byte> part, int offset)
    {
        ulong word = ReadUInt64(part, offset);
        if (word > 1)
        {
            FailAbove(part[offset..], 1);
        }

        return word == 1;
    }

    /// <summary>Reads a <see cref="FixedBytesAttribute"/> value of the static part, and checks the padding after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadFixed<T>(ReadOnlySpan<byte> part, int offset)
        where T : unmanaged, IFixedBytes<T>
    {
        int size = Unsafe.SizeOf<T>();
        if (size % Codec.Word != 0)
        {
            Unpad(part[offset..], size);
        }

        return MemoryMarshal.Read<T>(part.Slice(offset, size));
    }

    /// <summary>Whether the word at <paramref name="offset"/> is a variant's tag. If not, it fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool ExpectTag(scoped ReadOnlySpan<byte> part, int offset, ulong tag) => Expect(part, offset, tag, DecodeErrorKind.UnknownTag);

    /// <summary>Whether the word at <paramref name="offset"/> is a type's prefix. If not, it fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool ExpectPrefix(scoped ReadOnlySpan<byte> part, int offset, ulong prefix) => Expect(part, offset, prefix, DecodeErrorKind.InvalidPrefix);

    /// <summary>Fails because the word at <paramref name="offset"/> is the tag of no variant of <paramref name="union"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void FailUnknownTag(scoped ReadOnlySpan<byte> part, int offset, string union) =>
        Fail(DecodeErrorKind.UnknownTag, part[offset..], $"{union} has no variant with tag {ReadUInt64(part, offset)}");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong ReadUnsigned(scoped ReadOnlySpan<byte> part, int offset, ulong max)
    {
        ulong word = ReadUInt64(part, offset);
        if (word > max && !IsLenient)
        {
            FailAbove(part[offset..], max);
        }

        return word;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Expect(scoped ReadOnlySpan<byte> part, int offset, ulong expected, DecodeErrorKind kind)
    {
        if (ReadUInt64(part, offset) == expected)
        {
            return true;
        }

        FailUnexpected(part[offset..], expected, kind);
        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailUnexpected(scoped ReadOnlySpan<byte> at, ulong expected, DecodeErrorKind kind) =>
        Fail(kind, at, $"expected the {(kind == DecodeErrorKind.UnknownTag ? "tag" : "prefix")} {expected}, found {ReadUInt64(at, 0)}");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailAbove(scoped ReadOnlySpan<byte> at, ulong max) =>
        Fail(DecodeErrorKind.OutOfRange, at, $"{ReadUInt64(at, 0)} is above the largest value, {max}");
}
