using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>
/// Reads packed bytes, front to back. One that you construct throws <see cref="DecodeException"/> for bad bytes. The one that a codec
/// is given throws nothing: it remembers its first failure, and what it returns after that means nothing.
/// </summary>
public ref struct PackedReader
{
    internal ByteReader Core;

    /// <summary>Starts at the first byte of <paramref name="bytes"/>, for one-off reading with no declared type.</summary>
    /// <exception cref="DecodeException">There are more bytes than the size limit.</exception>
    public PackedReader(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
    {
        Core = new ByteReader(bytes, default, options ?? DecodeOptions.Strict) { Throws = true };
        IsWithinLimit(bytes.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PackedReader(ReadOnlySpan<byte> input, ReadOnlyMemory<byte> borrowed, DecodeOptions options) => Core = new ByteReader(input, borrowed, options);

    /// <summary>The number of bytes left. For a codec of variable size, they are exactly its value's.</summary>
    public readonly int Remaining => Core.Remaining;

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
    public uint PeekTag() => Core.Require(1) ? Core.Input[Position] : 0U;

    /// <summary>Reads a variant's number, and says whether it is this one. If not, it fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ExpectTag(byte tag) => Core.IsTag(Core.TakeBits<byte>(), tag, Position - 1);

    /// <summary>Reads a <c>uint8</c> to <c>uint256</c>, whose value must fit <typeparamref name="T"/>.</summary>
    /// <param name="bits">The width, a multiple of 8.</param>
    public T ReadUnsigned<T>(int bits)
        where T : IBinaryInteger<T> => new SolidityInteger(bits, isSigned: false).Read<T>(ref Core);

    /// <summary>Reads an <c>int8</c> to <c>int256</c>, whose value must fit <typeparamref name="T"/>.</summary>
    /// <inheritdoc cref="ReadUnsigned"/>
    public T ReadSigned<T>(int bits)
        where T : IBinaryInteger<T> => new SolidityInteger(bits, isSigned: true).Read<T>(ref Core);

    /// <summary>Reads a <c>bool</c>, which must be the byte 0 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ReadBoolean() => Core.TakeBoolean();

    /// <summary>Reads a <c>string</c> of so many bytes, which must be valid UTF-8.</summary>
    public string ReadString(int length) => Core.TakeString(length);

    /// <summary>Reads a value of a marked or <see cref="FixedBytesAttribute"/> type, or any value through a codec.</summary>
    /// <param name="leaving">For a value of variable size, how many bytes at the end belong to what follows it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T>(int leaving = 0)
        where T : IPacked<T> => Read<T, T>(leaving);

    /// <inheritdoc cref="Read{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T, TCodec>(int leaving = 0)
        where TCodec : IPacked<T> =>
        leaving != 0 && TCodec.FixedSize < 0 ? ReadLeaving<T, TCodec>(leaving)
        : Core.Throws ? ReadCatching<T, TCodec>()
        : TCodec.Decode(ref this);

    /// <summary>Fails if any bytes are left, unless decoding is lenient.</summary>
    public void ExpectEnd()
    {
        if (Remaining > 0 && !IsLenient)
        {
            Core.FailTrailing();
        }
    }

    /// <summary>Whether the size limit has left the input whole. If not, it fails: a value that runs to the end would be cut short unnoticed.</summary>
    internal bool IsWithinLimit(int inputLength) => Core.Require((uint)inputLength);

    /// <summary>Reads a value to the end of its error's path, and takes an exception from a user's constructor, setter or codec for a refusal of the bytes.</summary>
    internal T ReadCatching<T, TCodec>()
        where TCodec : IPacked<T>
    {
        bool throws = Core.Throws;
        Core.Throws = false;
        T value = default!;
        try
        {
            value = TCodec.Decode(ref this);
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            Core.FailThrown(refusal);
        }

        Core.Throws = throws;
        Core.ThrowIfAsked();
        return value;
    }

    private T ReadLeaving<T, TCodec>(int leaving)
        where TCodec : IPacked<T>
    {
        if (!Core.Require((uint)leaving))
        {
            return default!;
        }

        var whole = Core.Input;
        Core.Input = whole[..^leaving];
        T value = Read<T, TCodec>();
        if (Remaining > 0)
        {
            Core.FailTrailing();
        }

        Core.Input = whole;
        return value;
    }
}
