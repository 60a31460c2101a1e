using System.Collections;

namespace FuelCodegen.Storage;

/// <summary>Some of a table's rows, in the order of their encoded keys. Each method returns a new query, and nothing is read until it is enumerated.</summary>
public sealed class TableQuery<TKey, TValue> : IEnumerable<TableRow<TKey, TValue>>
{
    private readonly IReadableStore _store;
    private readonly Table<TKey, TValue> _table;
    private readonly byte[]? _prefix;
    private readonly byte[]? _start;
    private readonly Direction _direction;

    internal TableQuery(IReadableStore store, Table<TKey, TValue> table, byte[]? prefix = null, byte[]? start = null, Direction direction = default) =>
        (_store, _table, _prefix, _start, _direction) = (store, table, prefix, start, direction);

    /// <summary>The keys alone. No value is copied or decoded.</summary>
    public IEnumerable<TKey> Keys => _store.Scan(_table.Column, Range with { KeysOnly = true }).Select(row => _table.DecodeKey(row.Key.Span));

    /// <summary>The values alone. No key is decoded.</summary>
    public IEnumerable<TValue> Values => this.Select(row => row.Value);

    private KeyRange Range => new(_prefix, _start, _direction);

    /// <summary>Only the rows whose encoded key begins with some bytes, in place of any earlier prefix.</summary>
    public TableQuery<TKey, TValue> WithPrefix(ReadOnlySpan<byte> prefix) => new(_store, _table, prefix.ToArray(), _start, _direction);

    /// <summary>Only the rows whose encoded key begins with an id, in place of any earlier prefix.</summary>
    public TableQuery<TKey, TValue> WithPrefix<TId>(TId id)
        where TId : unmanaged, IFixedBytes<TId> => WithPrefix(FixedBytes.AsSpan(id));

    /// <summary>Only the rows from a key onward, in the query's direction. The key is included, and need not exist.</summary>
    public TableQuery<TKey, TValue> StartingAt(TKey key) => new(_store, _table, _prefix, _table.KeyCodec.Encode(key), _direction);

    /// <summary>The rows with falling keys.</summary>
    public TableQuery<TKey, TValue> Descending() => InDirection(Direction.Reverse);

    /// <summary>The rows with rising or falling keys.</summary>
    public TableQuery<TKey, TValue> InDirection(Direction direction) => new(_store, _table, _prefix, _start, direction);

    /// <inheritdoc/>
    public IEnumerator<TableRow<TKey, TValue>> GetEnumerator() =>
        _store.Scan(_table.Column, Range).Select(row => new TableRow<TKey, TValue>(_table, row)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
