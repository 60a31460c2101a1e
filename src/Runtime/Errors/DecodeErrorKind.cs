namespace FuelCodegen;

/// <summary>Why bytes were refused.</summary>
public enum DecodeErrorKind
{
    /// <summary>The bytes end before the value does.</summary>
    UnexpectedEnd,

    /// <summary>Bytes follow the value.</summary>
    TrailingBytes,

    /// <summary>A tag names no variant, or not the one that was asked for.</summary>
    UnknownTag,

    /// <summary>The leading word is not the type's prefix.</summary>
    InvalidPrefix,

    /// <summary>Padding holds something other than zeros.</summary>
    NonZeroPadding,

    /// <summary>A number does not fit its type, or a flag is neither 0 nor 1.</summary>
    OutOfRange,

    /// <summary>An enum has no such value, or a flags enum no such bit.</summary>
    UnknownEnumValue,

    /// <summary>A string is not valid UTF-8.</summary>
    InvalidUtf8,

    /// <summary>The type's invariant, constructor or codec refused the value.</summary>
    InvalidValue,

    /// <summary>The value exceeds <see cref="DecodeOptions.MaxSize"/> or <see cref="DecodeOptions.MaxEmptyElements"/>.</summary>
    SizeLimit,

    /// <summary>The value nests deeper than <see cref="DecodeOptions.MaxDepth"/>, or than the stack allows.</summary>
    DepthLimit,

    /// <summary>The value has another encoding, and strict decoding takes only that: a varint is overlong, or a map's keys are out of order.</summary>
    NonCanonical,
}
