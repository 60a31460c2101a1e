namespace FuelCodegen.Contracts;

/// <summary>A type in a Sway program's ABI, with the C# type that stands for it.</summary>
public abstract class SwayType
{
    /// <summary>The C# type of its values.</summary>
    public abstract Type ValueType { get; }

    /// <summary>Decodes a value, and boxes it.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public abstract object? DecodeObject(ReadOnlySpan<byte> bytes);
}

/// <summary>Encodes and decodes one Sway type. A C# type alone does not say how: <c>str[4]</c> and <c>String</c> are both a string.</summary>
public abstract class SwayType<T> : SwayType
{
    /// <inheritdoc/>
    public sealed override Type ValueType => typeof(T);

    /// <summary>Encodes a value into a new array.</summary>
    /// <exception cref="EncodeException">The value has no encoding.</exception>
    public abstract byte[] Encode(T value);

    /// <summary>Decodes a value that takes all of the bytes.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public abstract T Decode(ReadOnlySpan<byte> bytes);

    /// <summary>Decodes the value that the bytes start with.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public abstract T Decode(ReadOnlySpan<byte> bytes, out int consumed);

    /// <inheritdoc/>
    public sealed override object? DecodeObject(ReadOnlySpan<byte> bytes) => Decode(bytes);
}
