using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>
/// Reads packed bytes, front to back. One that you construct throws <see cref="DecodeException"/> for bad bytes. The one that a codec
/// is given throws nothing: it remembers its first failure, and what it returns after that means nothing.
/// </summary>
public ref partial struct PackedReader
{
    /// <summary>Starts at the first byte of <paramref name="bytes"/>, for one-off reading with no declared type.</summary>
    /// <exception cref="DecodeException">There are more bytes than the size limit.</exception>
    public PackedReader(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
    {
        Core = new ByteReader(bytes, default, options ?? DecodeOptions.Strict) { Throws = true };

        // A value that runs to the end would be cut short unnoticed by the size limit.
        Core.Require((uint)bytes.Length);
    }

    /// <summary>The number of bytes left. For a codec of variable size, they are exactly its value's.</summary>
    public readonly int Remaining => Core.Remaining;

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

    /// <summary>Whether only the end of the input says where a value ends.</summary>
    internal static bool TakesAll<T, TCodec>()
        where TCodec : IPacked<T> => TCodec.FixedSize < 0;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
