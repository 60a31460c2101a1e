namespace FuelCodegen.GasPrice;

/// <summary>Why a step of pricing failed.</summary>
public enum GasPriceErrorKind
{
    /// <summary>A block's height is not the next one.</summary>
    SkippedL2Block,

    /// <summary>A DA record's size is 0.</summary>
    CouldNotCalculateCostPerByte,

    /// <summary>A stored row holds no usable state.</summary>
    InvalidState,

    /// <summary>The chain lacks a block that the service needs.</summary>
    MissingBlock,

    /// <summary>The database is ahead of the chain, and its history does not reach back far enough.</summary>
    CannotRollBack,
}

/// <summary>A step of pricing failed.</summary>
/// <param name="kind">Why.</param>
/// <param name="message">The cause, in words.</param>
/// <param name="innerException">The error behind it, if any.</param>
public sealed class GasPriceException(GasPriceErrorKind kind, string message, Exception? innerException = null) : Exception(message, innerException)
{
    /// <summary>Why it failed.</summary>
    public GasPriceErrorKind Kind { get; } = kind;
}
