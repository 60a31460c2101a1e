using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Reads Postcard bytes. Bad bytes throw nothing: the reader remembers its first failure, and what it returns after that means nothing.</summary>
public ref struct PostcardReader
{
    internal ByteReader Core;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PostcardReader(ReadOnlySpan<byte> input, ReadOnlyMemory<byte> borrowed, DecodeOptions options) => Core = new ByteReader(input, borrowed, options);

    /// <inheritdoc cref="CanonicalReader.Failed"/>
    public readonly bool Failed => Core.Error is not null;

    /// <inheritdoc cref="DecodeOptions.IsLenient"/>
    public readonly bool IsLenient => Core.IsLenient;

    /// <summary>The offset of the next byte in the input.</summary>
    public readonly int Position => Core.Position;

    /// <summary>Refuses the bytes, unless they have been refused already.</summary>
    /// <param name="kind">Why.</param>
    /// <param name="offset">The <see cref="Position"/> of the fault.</param>
    /// <param name="reason">What is wrong, in lower case and with no full stop.</param>
    public void Fail(DecodeErrorKind kind, int offset, string reason) => Core.Fail(kind, offset, reason);

    /// <inheritdoc cref="CanonicalReader.FailedIn"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool FailedIn(string member) => Core.FailedIn(member);

    /// <inheritdoc cref="CanonicalReader.Refuses"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool Refuses(int offset, string? problem) => Core.Refuses(offset, problem);

    /// <inheritdoc cref="CanonicalReader.Enter"/>
    public bool Enter() => Core.Enter();

    /// <inheritdoc cref="CanonicalReader.Leave"/>
    public void Leave() => Core.Leave();

    /// <summary>Takes bytes as they are, in place; none on failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ReadRaw(int length) => Core.Take(length);

    /// <summary>Fails because the next tag is that of no variant of <paramref name="union"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void FailUnknownTag(string union) => Core.FailUnknownTag(union, PeekTag());

    /// <summary>The variant number that comes next, without moving past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint PeekTag()
    {
        int start = Position;
        uint tag = (uint)ReadVarint(32);
        Core.Position = start;
        return tag;
    }

    /// <summary>Reads a variant's number, and says whether it is this one. If not, it fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ExpectTag(uint tag)
    {
        int start = Position;
        return Core.IsTag((uint)ReadVarint(32), tag, start);
    }

    /// <summary>Reads an unsigned integer; 0 on failure.</summary>
    /// <param name="bits">The width of its type: 16, 32 or 64.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ReadVarint(int bits = 64)
    {
        var input = Core.Input;
        int start = Position;
        if ((uint)start < (uint)input.Length && input[start] < 0x80)
        {
            Core.Position = start + 1;
            return input[start];
        }

        return ReadGroups<ulong>(bits);
    }

    /// <summary>Reads the count of a list, and checks it against the bytes left before anything is allocated for it; 0 on failure.</summary>
    /// <param name="minElementSize">The fewest bytes that an element takes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadCount(int minElementSize)
    {
        ulong count = ReadVarint();
        return Core.Claim(count, minElementSize) ? (int)count : 0;
    }

    /// <summary>Reads a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T>()
        where T : IPostcard<T> => T.Decode(ref this);

    /// <inheritdoc cref="Read{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T, TCodec>()
        where TCodec : IPostcard<T> => TCodec.Decode(ref this);

    /// <summary>Reads the length of a run of bytes that is all there; 0 on failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int ReadLength()
    {
        ulong length = ReadVarint();
        return Core.Require(length) ? (int)length : 0;
    }

    internal T ReadGroups<T>(int bits)
        where T : IBinaryInteger<T>, IUnsignedNumber<T>
    {
        var rest = Core.Input[Position..];
        T value = T.Zero;
        for (int i = 0, shift = 0; i < rest.Length; i++, shift += 7)
        {
            byte group = rest[i];
            if (bits - shift <= 7 && group >> (bits - shift) != 0)
            {
                FailTooLarge(bits, isTooLong: group >= 0x80);
                return T.Zero;
            }

            value |= T.CreateTruncating(group & 0x7f) << shift;
            if (group < 0x80)
            {
                if (group == 0 && i > 0 && !IsLenient)
                {
                    Fail(DecodeErrorKind.NonCanonical, Position, "the varint is overlong: its last byte adds nothing");
                    return T.Zero;
                }

                Core.Position += i + 1;
                return value;
            }
        }

        Core.FailShort((uint)rest.Length + 1);
        return T.Zero;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailTooLarge(int bits, bool isTooLong) => Fail(
        DecodeErrorKind.OutOfRange,
        Position,
        isTooLong ? $"the varint is longer than the {(bits + 6) / 7} bytes that {bits} bits can take" : $"the varint does not fit {bits} bits");
}
