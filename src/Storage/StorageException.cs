namespace FuelCodegen.Storage;

/// <summary>A storage operation failed, and changed nothing.</summary>
/// <param name="kind">The cause.</param>
/// <param name="message">The cause, in words.</param>
/// <param name="innerException">The error underneath, if there is one.</param>
public sealed class StorageException(StorageErrorKind kind, string message, Exception? innerException = null) : Exception(message, innerException)
{
    /// <summary>The cause.</summary>
    public StorageErrorKind Kind { get; } = kind;
}
