using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

// Reading the words of a static part, at offsets that the caller knows to be inside it.
public ref partial struct CanonicalReader
{
    /// <summary>Reads a word of the static part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [SuppressMessage("Performance", "CA1822", Justification = "It is called like the narrower reads, which need the reader.")]
    public readonly ulong ReadUInt64(scoped ReadOnlySpan<byte> part, int offset) =>
        Raw.ReadWord(ref Raw.At(ref MemoryMarshal.GetReference(part), part.Length, offset, Codec.Word));

    /// <summary>Reads a word of the static part as a signed number, which must fit the type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long ReadInt64(scoped ReadOnlySpan<byte> part, int offset) => (long)ReadUInt64(part, offset);

    /// <inheritdoc cref="ReadInt64"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadInt32(scoped ReadOnlySpan<byte> part, int offset) => (int)ReadSigned(part, offset, int.MaxValue);

    /// <inheritdoc cref="ReadInt64"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public short ReadInt16(scoped ReadOnlySpan<byte> part, int offset) => (short)ReadSigned(part, offset, short.MaxValue);

    /// <inheritdoc cref="ReadInt64"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sbyte ReadSByte(scoped ReadOnlySpan<byte> part, int offset) => (sbyte)ReadSigned(part, offset, sbyte.MaxValue);

    /// <summary>Reads two words of the static part, the high one first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly UInt128 ReadUInt128(scoped ReadOnlySpan<byte> part, int offset) =>
        new(ReadUInt64(part, offset), ReadUInt64(part, offset + Codec.Word));

    /// <inheritdoc cref="ReadUInt128"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Int128 ReadInt128(scoped ReadOnlySpan<byte> part, int offset) =>
        new(ReadUInt64(part, offset), ReadUInt64(part, offset + Codec.Word));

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
            FailAbove(part, offset, 1);
        }

        return word == 1;
    }

    /// <summary>Reads a <see cref="FixedBytesAttribute"/> value of the static part, and checks the padding after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadFixed<T>(ReadOnlySpan<byte> part, int offset)
        where T : unmanaged, IFixedBytes<T>
    {
        if (Unsafe.SizeOf<T>() % Codec.Word != 0)
        {
            Unpad(part[offset..], Unsafe.SizeOf<T>());
        }

        return Unsafe.ReadUnaligned<T>(ref Raw.At(ref MemoryMarshal.GetReference(part), part.Length, offset, Unsafe.SizeOf<T>()));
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
        if (word > max)
        {
            FailAboveIfStrict(part, offset, max);
        }

        return word;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal long ReadSigned(scoped ReadOnlySpan<byte> part, int offset, long max)
    {
        long word = ReadInt64(part, offset);
        if (word > max || word < ~max)
        {
            FailOutside(part, offset, max);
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

        FailUnexpected(part, offset, expected, kind);
        return false;
    }

    // These take the offset apart, since slicing at the call would cost its method locals.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailUnexpected(scoped ReadOnlySpan<byte> part, int offset, ulong expected, DecodeErrorKind kind)
    {
        string word = kind == DecodeErrorKind.UnknownTag ? "tag" : "prefix";
        Fail(kind, part[offset..], $"expected the {word} {expected}, found {ReadUInt64(part, offset)}");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailAbove(scoped ReadOnlySpan<byte> part, int offset, ulong max) =>
        Fail(DecodeErrorKind.OutOfRange, part[offset..], $"{ReadUInt64(part, offset)} is above the largest value, {max}");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailAboveIfStrict(scoped ReadOnlySpan<byte> part, int offset, ulong max)
    {
        if (!IsLenient)
        {
            FailAbove(part, offset, max);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailOutside(scoped ReadOnlySpan<byte> part, int offset, long max) => Fail(
        DecodeErrorKind.OutOfRange,
        part[offset..],
        string.Create(System.Globalization.CultureInfo.InvariantCulture, $"{ReadInt64(part, offset)} is outside the range {~max} to {max}"));
}
