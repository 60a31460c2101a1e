using System.ComponentModel;

namespace FuelCodegen.Contracts;

/// <summary>A type in a Sway program's ABI, with the C# type that stands for it.</summary>
public abstract class SwayType
{
    /// <summary>The C# type of its values.</summary>
    public abstract Type ValueType { get; }

    /// <summary>The type that a codec writes and reads.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static SwayType<T> Of<T, TCodec>()
        where TCodec : ISway<T> => CodecType<T, TCodec>.Instance;

    /// <summary>Decodes a value, and boxes it.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public abstract object? DecodeObject(ReadOnlySpan<byte> bytes);
}

/// <summary>
/// Encodes and decodes one Sway type. A C# type alone does not say how: <c>str[4]</c> and <c>String</c> are both a string.
/// </summary>
public abstract class SwayType<T> : SwayType
{
    /// <inheritdoc/>
    public sealed override Type ValueType => typeof(T);

    /// <summary>Encodes a value into a new array.</summary>
    /// <exception cref="EncodeException">The value has no encoding.</exception>
    public abstract byte[] Encode(T value);

    /// <summary>Encodes a value at the start of a span, and returns its size. A generated type allocates nothing for that.</summary>
    /// <exception cref="ArgumentException">The destination is too small.</exception>
    /// <exception cref="EncodeException">The value has no encoding.</exception>
    public virtual int Encode(T value, Span<byte> destination)
    {
        byte[] bytes = Encode(value);
        bytes.CopyTo(destination);
        return bytes.Length;
    }

    /// <summary>The size of a value's encoding in bytes.</summary>
    /// <exception cref="EncodeException">The value has no encoding.</exception>
    public virtual int SizeOf(T value) => Encode(value).Length;

    /// <summary>Decodes a value that takes all of the bytes.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public abstract T Decode(ReadOnlySpan<byte> bytes);

    /// <summary>Decodes the value that the bytes start with.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public abstract T Decode(ReadOnlySpan<byte> bytes, out int consumed);

    /// <inheritdoc/>
    public sealed override object? DecodeObject(ReadOnlySpan<byte> bytes) => Decode(bytes);
}
