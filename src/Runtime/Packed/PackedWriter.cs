using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using FuelCodegen.Codecs;

namespace FuelCodegen;

/// <summary>Writes packed bytes, front to back: for a codec, or for one-off packing with no declared type.</summary>
public ref partial struct PackedWriter
{
    /// <summary>Starts at the first byte of <paramref name="destination"/>.</summary>
    /// <param name="destination">Where to write. Running out of it throws <see cref="ArgumentException"/>.</param>
    /// <param name="options">The limits.</param>
    public PackedWriter(Span<byte> destination, EncodeOptions? options = null) => Core = new ByteWriter(new Destination(destination, options));

    /// <summary>The number of bytes written so far.</summary>
    public readonly int Written => Core.Position;

    /// <summary>Writes a <c>uint8</c> to <c>uint256</c>.</summary>
    /// <param name="value">Any integer, <see cref="BigInteger"/> included.</param>
    /// <param name="bits">The width, a multiple of 8.</param>
    /// <param name="name">What the error calls the value.</param>
    /// <exception cref="EncodeException">The value does not fit.</exception>
    public void WriteUnsigned<T>(T value, int bits, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : IBinaryInteger<T> => new SolidityInteger(bits, isSigned: false).Write(value, ref Core, name);

    /// <summary>Writes an <c>int8</c> to <c>int256</c>, in two's complement.</summary>
    /// <inheritdoc cref="WriteUnsigned"/>
    public void WriteSigned<T>(T value, int bits, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : IBinaryInteger<T> => new SolidityInteger(bits, isSigned: true).Write(value, ref Core, name);

    /// <summary>Writes a <c>bool</c>: the byte 0 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteBoolean(bool value) => Core.WriteBits(value ? (byte)1 : (byte)0);

    /// <summary>Writes a <c>string</c>: its UTF-8, with no length.</summary>
    /// <exception cref="EncodeException">It has half of a surrogate pair.</exception>
    public void WriteString(string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        if (!AsciiText.TryNarrow(value, Core.Take(value.Length)))
        {
            Core.Position -= value.Length;
            Encoding.UTF8.GetBytes(value, Core.Take(StrictUtf8.ByteCount(value)));
        }
    }

    /// <summary>Writes a variant's number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteTag(byte tag) => Core.WriteBits(tag);
}
