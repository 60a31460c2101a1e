namespace FuelCodegen;

/// <summary>
/// Writes <typeparamref name="T"/> as if it were <typeparamref name="TWire"/>, in every layout that has that type.
/// Name the implementation in a <see cref="WireConversionAttribute"/>.
/// </summary>
public interface IWireConversion<T, TWire>
{
    /// <summary>What the conversion promises, to be faster.</summary>
    static virtual ConversionFeatures Features => ConversionFeatures.None;

    /// <summary>The value to write. Each pass asks again, so it must be the same each time.</summary>
    static abstract TWire ToWire(T value);

    /// <summary>The value that was written. An exception refuses the bytes, and its message goes into the <see cref="DecodeException"/>.</summary>
    static abstract T FromWire(TWire wire);

    /// <summary>Refuses a wire value before <see cref="FromWire"/> sees it, without the cost of an exception. Null accepts it.</summary>
    static virtual WireFault? FindFault(TWire wire) => null;
}

/// <summary>Why a conversion refuses a wire value.</summary>
/// <param name="Kind">The kind of the error. Lenient decoding passes over <see cref="DecodeErrorKind.NonCanonical"/>.</param>
/// <param name="Reason">What is wrong, in lower case and with no full stop.</param>
public sealed record WireFault(DecodeErrorKind Kind, string Reason);

/// <summary>What an <see cref="IWireConversion{T, TWire}"/> promises.</summary>
[Flags]
public enum ConversionFeatures
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary><c>FromWire</c> takes whatever <c>FindFault</c> accepts, so nothing needs to catch its exceptions.</summary>
    NeverThrows = 1,

    /// <summary>Both types are the same bytes in memory, and all bytes are a value. Lists are then written in bulk.</summary>
    SameBits = 2 | NeverThrows,
}
