namespace FuelCodegen;

/// <summary>The limits of encoding. The defaults are those of decoding.</summary>
public sealed record EncodeOptions
{
    /// <summary>The default limits.</summary>
    public static EncodeOptions Default { get; } = new();

    /// <summary>The most bytes that one value may take. The default is 100 MiB.</summary>
    public int MaxSize { get; init => field = Limits.NotNegative(value); } = Limits.Size;

    /// <summary>How deep recursive types may nest. The default is 128.</summary>
    public int MaxDepth { get; init => field = Limits.NotNegative(value); } = Limits.Depth;
}
