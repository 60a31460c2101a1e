using System.Buffers.Binary;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen;

/// <summary>
/// Reads canonical bytes with two cursors. The static one is the span that a decoder is given; the dynamic one is kept here.
/// Bad bytes throw nothing: the reader remembers its first failure, and what it returns after that means nothing.
/// </summary>
public ref partial struct CanonicalReader
{
    internal DecodeState State;

    private readonly ReadOnlySpan<byte> _input;
    private int _position;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal CanonicalReader(ReadOnlySpan<byte> input, DecodeOptions options, int position = 0, ReadOnlyMemory<byte> borrowed = default)
    {
        Borrowed = borrowed;
        _input = input.Length > options.MaxSize ? input[..options.MaxSize] : input;
        State = new DecodeState(options);
        _position = position;
    }

    /// <summary>Whether the bytes have been refused.</summary>
    public readonly bool Failed
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => State.Error is not null;
    }

    /// <inheritdoc cref="DecodeOptions.IsLenient"/>
    public readonly bool IsLenient => State.Options.IsLenient;

    /// <summary>The input from the dynamic cursor on.</summary>
    public readonly ReadOnlySpan<byte> Rest => _input.Slice(_position);

    internal readonly int Position => _position;

    internal readonly DecodeException? Error => State.Error;

    /// <summary>The input as memory, if values may point into it.</summary>
    internal ReadOnlyMemory<byte> Borrowed { get; }

    internal LayoutRecorder? Recorder { readonly get; init; }

    /// <summary>Refuses the bytes, unless they have been refused already.</summary>
    /// <param name="kind">Why.</param>
    /// <param name="at">A slice of the input that starts at the fault.</param>
    /// <param name="reason">What is wrong, in lower case and with no full stop.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Fail(DecodeErrorKind kind, scoped ReadOnlySpan<byte> at, string reason) => State.Fail(kind, OffsetOf(at), reason);

    /// <summary>Whether the member just read failed. If so, it is added to the error's path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool FailedIn(string member)
    {
        if (State.Error is not { } error)
        {
            return false;
        }

        error.Within(member);
        return true;
    }

    /// <summary>Fails if an invariant returned a problem, and says whether it did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool Refuses(scoped ReadOnlySpan<byte> part, string? problem)
    {
        if (problem is null)
        {
            return false;
        }

        Fail(DecodeErrorKind.InvalidValue, part, problem);
        return true;
    }

    /// <summary>Whether <paramref name="part"/> has <paramref name="size"/> bytes. If not, it fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Require(scoped ReadOnlySpan<byte> part, int size)
    {
        if ((uint)size <= (uint)part.Length)
        {
            return true;
        }

        FailShort(part, (uint)size);
        return false;
    }

    /// <summary>Counts one level of a recursive value. Past the depth limit, it fails and returns false. Pair it with <see cref="Leave"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enter(scoped ReadOnlySpan<byte> part) => State.Enter(OffsetOf(part));

    /// <summary>Ends the level that <see cref="Enter"/> began.</summary>
    public void Leave() => State.Leave();

    /// <summary>Takes bytes of the dynamic part as they are; none on failure. The caller sees to it that its part ends on a word boundary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ReadRaw(int length)
    {
        var rest = Rest;
        if (!Require(rest, length))
        {
            return default;
        }

        _position += length;
        return rest.Slice(0, length);
    }

    /// <summary>Takes one big-endian word of the dynamic part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ReadWord() => BinaryPrimitives.TryReadUInt64BigEndian(ReadRaw(Codec.Word), out ulong word) ? word : 0;

    /// <summary>Takes bytes of the dynamic part, and the padding after them; none on failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ReadPadded(ulong length)
    {
        var words = SkipPadded(length);
        return words.IsEmpty ? default : Unpad(words, (int)length);
    }

    /// <summary>Moves the dynamic cursor over bytes that are known to be there.</summary>
    internal void Advance(int length) => _position += length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<byte> SkipPadded(ulong length)
    {
        if (length == 0)
        {
            return default;
        }

        var rest = Rest;
        if (length > (ulong)(rest.Length & -Codec.Word))
        {
            FailShortPadded(length);
            return default;
        }

        int padded = (int)Codec.Padded((long)length);
        _position += padded;
        return rest.Slice(0, padded);
    }

    /// <summary>The first <paramref name="length"/> bytes, after a check of the padding that follows them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<byte> Unpad(ReadOnlySpan<byte> words, int length)
    {
        int used = length & (Codec.Word - 1);
        if (used != 0 && ReadUInt64(words, length - used) << (used * 8) != 0)
        {
            FailPadding(words, length);
        }

        return words.Slice(0, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool FailedAt(int index)
    {
        if (State.Error is not { } error)
        {
            return false;
        }

        error.Within(index);
        return true;
    }

    /// <summary>Whether so many elements can follow. If not, it fails before anything is allocated for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Claim(ulong count, int minElementSize) => State.Claim(count, minElementSize, _position, _input.Length);

    /// <summary>Reads a count word that has passed <see cref="Claim"/>; 0 on failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int ReadCount(scoped ReadOnlySpan<byte> part, int minElementSize)
    {
        ulong count = ReadUInt64(part, 0);
        return Claim(count, minElementSize) ? (int)count : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly int OffsetOf(scoped ReadOnlySpan<byte> slice)
    {
        nint offset = Unsafe.ByteOffset(ref MemoryMarshal.GetReference(_input), ref MemoryMarshal.GetReference(slice));
        return (nuint)offset <= (nuint)_input.Length ? (int)offset : _position;
    }

    /// <summary>Fails if strict decoding has left bytes of the input unread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ExpectEnd(int inputLength)
    {
        if (_position != inputLength && !IsLenient && !Failed)
        {
            State.FailTrailing(_position, inputLength - _position);
        }
    }

    internal void FailThrown(Exception cause) => State.Fail(DecodeErrorKind.InvalidValue, _position, cause.Message, cause);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailShort(scoped ReadOnlySpan<byte> at, ulong needed) => State.FailShort(OffsetOf(at), needed, at.Length);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailShortPadded(ulong length) => State.FailShort(_position, ((UInt128)length + 7) / 8 * 8, Rest.Length);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailPadding(scoped ReadOnlySpan<byte> words, int length)
    {
        if (!IsLenient)
        {
            Fail(DecodeErrorKind.NonZeroPadding, words[(length + words[length..].IndexOfAnyExcept((byte)0))..], "padding is not zero");
        }
    }
}
