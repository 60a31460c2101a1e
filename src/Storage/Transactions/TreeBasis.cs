namespace FuelCodegen.Storage;

/// <summary>The metadata row of a Merkle tree as a transaction found it; an empty value for a tree that had none.</summary>
internal sealed record TreeBasis(string Table, uint Column, byte[] Key, ReadOnlyMemory<byte> Value)
{
    public void ThrowIfMoved(IReadableStore target)
    {
        target.TryGet(Column, Key, out var current);
        if (!current.Span.SequenceEqual(Value.Span))
        {
            throw new StorageException(
                StorageErrorKind.ConflictingChanges,
                $"Another commit changed a Merkle tree of the table {Table} after these changes were built on it. Make them again in a new transaction.");
        }
    }
}
