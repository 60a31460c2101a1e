namespace FuelCodegen.Storage;

/// <summary>Columns of byte keys and byte values that can be read. Every declared table appears on it as a property.</summary>
public interface IReadableStore
{
    /// <summary>The tables that may be used with this store, or null if it takes any.</summary>
    Schema? Schema => null;

    /// <summary>Reads a value. An empty value is not an absent one.</summary>
    bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value);

    /// <summary>Walks a column's rows in key order, as they are when the walk begins.</summary>
    IEnumerable<StoredRow> Scan(uint column, KeyRange range = default);
}
