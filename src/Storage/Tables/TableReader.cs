using System.Diagnostics.CodeAnalysis;

namespace FuelCodegen.Storage;

/// <summary>Reads one table of a store. A row that does not decode gives a <see cref="StorageErrorKind.Codec"/> error.</summary>
public class TableReader<TKey, TValue>
{
    /// <summary>Reads a table of a store. The generated property does this for you.</summary>
    /// <exception cref="StorageException">The table is not in the store's schema.</exception>
    public TableReader(IReadableStore store, Table<TKey, TValue> table)
    {
        ArgumentNullException.ThrowIfNull(store);
        ArgumentNullException.ThrowIfNull(table);
        store.Schema?.Require(table);
        Store = store;
        Table = table;
    }

    /// <summary>All rows, in the order of their encoded keys. Narrow it with the query's methods.</summary>
    public TableQuery<TKey, TValue> Rows => new(Store, Table);

    private protected IReadableStore Store { get; }

    private protected Table<TKey, TValue> Table { get; }

    /// <summary>The value of a row that must be there.</summary>
    /// <exception cref="StorageException">There is no such row.</exception>
    public TValue this[TKey key] => TryGet(key, out var value)
        ? value
        : throw new StorageException(StorageErrorKind.NotFound, $"{Table} has no row {Keys.Show(Table.KeyCodec.Encode(key))}.");

    /// <summary>Reads a row's value, if there is such a row.</summary>
    public bool TryGet(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        byte[] encoded = Table.KeyCodec.Encode(key);
        bool found = Store.TryGet(Table.Column, encoded, out var bytes);
        value = found ? Table.DecodeValue(encoded, bytes.Span) : default;
        return found;
    }

    /// <summary>A row's value, or the type's default if there is no such row.</summary>
    public TValue? GetValueOrDefault(TKey key) => TryGet(key, out var value) ? value : default;

    /// <summary>Whether there is a row.</summary>
    public bool Contains(TKey key) => SizeOf(key) is not null;

    /// <summary>The stored length of a row's value, or null if there is no such row.</summary>
    public int? SizeOf(TKey key) => Store.TryGet(Table.Column, Table.KeyCodec.Encode(key), out var bytes) ? bytes.Length : null;

    /// <summary>Fills a buffer from a value's stored bytes, from an offset on. Returns false if there is no such row.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The buffer would reach past the end of the value.</exception>
    public bool Read(TKey key, int offset, Span<byte> buffer)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        if (!Store.TryGet(Table.Column, Table.KeyCodec.Encode(key), out var bytes))
        {
            return false;
        }

        if (buffer.Length > bytes.Length - offset)
        {
            throw new ArgumentOutOfRangeException(nameof(offset), $"{buffer.Length} bytes from offset {offset} pass the end of a {bytes.Length}-byte value of {Table}.");
        }

        bytes.Span.Slice(offset, buffer.Length).CopyTo(buffer);
        return true;
    }
}
