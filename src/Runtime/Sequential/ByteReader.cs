using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

/// <summary>The cursor and first failure behind the readers of all sequential layouts.</summary>
internal ref struct ByteReader
{
    public DecodeState State;

    private readonly ReadOnlyMemory<byte> _borrowed;

    /// <param name="input">The bytes.</param>
    /// <param name="borrowed">The same bytes as memory, if values may point into them.</param>
    /// <param name="options">The limits.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteReader(ReadOnlySpan<byte> input, ReadOnlyMemory<byte> borrowed, DecodeOptions options)
    {
        Input = input.Length > options.MaxSize ? input[..options.MaxSize] : input;
        _borrowed = borrowed;
        State = new DecodeState(options);
    }

    /// <summary>From the first byte of the input to the last that may be read now.</summary>
    public ReadOnlySpan<byte> Input { readonly get; set; }

    public int Position { readonly get; set; }

    /// <summary>Whether a failure is thrown at once, for a caller that does not look for one.</summary>
    public bool Throws { readonly get; set; }

    public readonly int Remaining => Input.Length - Position;

    public readonly DecodeException? Error => State.Error;

    public readonly bool IsLenient => State.Options.IsLenient;

    /// <summary>The next bytes; none on failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Take(int size)
    {
        int start = Position;
        if ((ulong)(uint)start + (uint)size > (uint)Input.Length)
        {
            FailShort((uint)size);
            return default;
        }

        Position = start + size;
        return Input.Slice(start, size);
    }

    /// <summary>The next bytes as a struct that is those bytes; zeros on failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T TakeBits<T>()
        where T : unmanaged
    {
        int start = Position;
        if ((ulong)(uint)start + (uint)Unsafe.SizeOf<T>() > (uint)Input.Length)
        {
            FailShort((uint)Unsafe.SizeOf<T>());
            return default;
        }

        Position = start + Unsafe.SizeOf<T>();
        return Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref MemoryMarshal.GetReference(Input), (uint)start));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Require(ulong size)
    {
        if (size <= (uint)Remaining)
        {
            return true;
        }

        FailShort(size);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TakeBoolean()
    {
        int flag = TakeBits<byte>();
        if (flag > 1)
        {
            FailFlag(flag);
        }

        return flag == 1;
    }

    /// <summary>The next bytes as a list: a copy, or the input itself where that was asked for and is possible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TList TakeList<TList, TShape>(int length)
        where TShape : IListShape<TList, byte>
    {
        int start = Position;
        var bytes = Take(length);
        if (typeof(TList) == typeof(ReadOnlyMemory<byte>) && !_borrowed.IsEmpty)
        {
            return Unsafe.BitCast<ReadOnlyMemory<byte>, TList>(_borrowed.Slice(start, bytes.Length));
        }

        var elements = Lists<TList, TShape, byte>.Begin(bytes.Length, out var copy);
        bytes.CopyTo(elements);
        return Lists<TList, TShape, byte>.Finish(copy, elements, start, ref State);
    }

    /// <summary>The next bytes, if they are valid UTF-8; none on failure.</summary>
    public ReadOnlySpan<byte> TakeUtf8(int length)
    {
        var utf8 = Take(length);
        if (StrictUtf8.IndexOfInvalid(utf8) is >= 0 and var index)
        {
            Fail(DecodeErrorKind.InvalidUtf8, Position - length + index, "the string is not valid UTF-8");
            return default;
        }

        return utf8;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string TakeString(int length)
    {
        if (StrictUtf8.TryDecode(Take(length)) is { } text)
        {
            return text;
        }

        Position -= length;
        TakeUtf8(length);
        return "";
    }

    /// <summary>Reads elements that are their bytes in memory, if they are all there.</summary>
    /// <param name="values">Their place.</param>
    /// <param name="swapped">The size of the big-endian numbers that they are, or 1 for plain bytes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTakeBlock<T>(scoped Span<T> values, int swapped = 1)
        where T : unmanaged
    {
        if ((long)values.Length * Unsafe.SizeOf<T>() > Remaining)
        {
            return false;
        }

        var target = MemoryMarshal.AsBytes(values);
        ByteOrder.Copy(Take(target.Length), target, swapped);
        return true;
    }

    /// <summary>The enum value with these bits, which were read at <paramref name="offset"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Defined<T, TValues>(ulong bits, int offset)
        where T : struct, Enum
        where TValues : IEnumValues<T>
    {
        if (!TValues.IsDefined(bits))
        {
            Fail(DecodeErrorKind.UnknownEnumValue, offset, EnumValues.Unknown<T>(bits));
        }

        return TValues.FromBits(bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Claim(ulong count, int minElementSize) => State.Claim(count, minElementSize, Position, Input.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enter() => State.Enter(Position);

    public void Leave() => State.Leave();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool FailedIn(string member)
    {
        Error?.Within(member);
        return Error is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool FailedAt(int index)
    {
        Error?.Within(index);
        return Error is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Refuses(int offset, string? problem)
    {
        if (problem is not null)
        {
            Fail(DecodeErrorKind.InvalidValue, offset, problem);
        }

        return problem is not null;
    }

    /// <summary>Whether the tag that was read at <paramref name="offset"/> is a variant's own. If not, it fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTag(ulong found, ulong tag, int offset)
    {
        if (found != tag)
        {
            FailTag(found, tag, offset);
        }

        return Error is null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Fail(DecodeErrorKind kind, int offset, string reason, Exception? cause = null)
    {
        State.Fail(kind, offset, reason, cause);
        ThrowIfAsked();
    }

    public void FailThrown(Exception cause) => Fail(DecodeErrorKind.InvalidValue, Position, cause.Message, cause);

    public void FailUnknownTag(string union, ulong tag) => Fail(DecodeErrorKind.UnknownTag, Position, $"{union} has no variant with tag {tag}");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void FailShort(ulong needed)
    {
        State.FailShort(Position, needed, Remaining);
        ThrowIfAsked();
    }

    public void FailTrailing()
    {
        State.FailTrailing(Position, Remaining);
        ThrowIfAsked();
    }

    public readonly void ThrowIfAsked()
    {
        if (Throws && Error is { } error)
        {
            throw error;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailFlag(int flag) => Fail(DecodeErrorKind.OutOfRange, Position - 1, $"{flag} is above the largest value, 1");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailTag(ulong found, ulong tag, int offset) => Fail(DecodeErrorKind.UnknownTag, offset, $"expected the tag {tag}, found {found}");
}
