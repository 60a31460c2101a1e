namespace FuelCodegen;

/// <summary>What an <see cref="ICanonical{T}"/> offers beyond the minimum. The JIT folds these away, so asking costs nothing.</summary>
[Flags]
public enum CodecFeatures
{
    /// <summary>Nothing: values are validated and skipped by decoding them, and every size is checked.</summary>
    None = 0,

    /// <summary><see cref="ICanonical{T}.Validate"/> and <see cref="ICanonical{T}.Skip"/> are implemented.</summary>
    Inspection = 1,

    /// <summary>Both parts are known to fill whole words and to have their stated sizes, so that is not checked.</summary>
    Aligned = 2,

    /// <summary>There is never a dynamic part, so there is nothing to skip.</summary>
    StaticOnly = 4,

    /// <summary><see cref="ICanonical{T}.EncodeWhole"/> is implemented. It lets a union find its variant once for both parts.</summary>
    WholeEncoding = 8,

    /// <summary>The null reference is a value like any other.</summary>
    Nullable = 16,

    /// <summary>What all generated and built-in codecs offer.</summary>
    Standard = Inspection | Aligned,
}
