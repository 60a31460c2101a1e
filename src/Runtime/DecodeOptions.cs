namespace FuelCodegen;

/// <summary>How strictly to decode, and within which limits. Change one with <c>DecodeOptions.Strict with { MaxDepth = 16 }</c>.</summary>
public sealed record DecodeOptions
{
    /// <summary>The default: one value has one encoding, so whatever decodes re-encodes to the same bytes.</summary>
    public static DecodeOptions Strict { get; } = new();

    /// <summary>Accepts non-zero padding and trailing bytes, as a Fuel node does.</summary>
    public static DecodeOptions Lenient { get; } = new() { IsLenient = true };

    /// <summary>Whether non-zero padding and trailing bytes are accepted, and repair methods run.</summary>
    public bool IsLenient { get; init; }

    /// <summary>The most bytes that one value may take. The default is 100 MiB.</summary>
    public int MaxSize { get; init => field = Limits.NotNegative(value); } = Limits.Size;

    /// <summary>How deep recursive types may nest. The default is 128.</summary>
    public int MaxDepth { get; init => field = Limits.NotNegative(value); } = Limits.Depth;

    /// <summary>The most list elements of size zero in one value, which the input's length cannot bound. The default is 65,536.</summary>
    public int MaxEmptyElements { get; init => field = Limits.NotNegative(value); } = Limits.EmptyElements;
}
