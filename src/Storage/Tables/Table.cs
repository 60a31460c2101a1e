namespace FuelCodegen.Storage;

/// <summary>A table's definition. The generator writes one for each <see cref="TableAttribute{TKey, TValue}"/>.</summary>
public abstract class Table
{
    private protected Table(string name, uint column, string layout, params ReadOnlySpan<uint> treeColumns)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(layout);
        Record = new TableRecord(name, layout, column, [.. treeColumns]);
        Column = column;
        foreach (uint reserved in Columns.Where(ReservedColumns.Contains))
        {
            throw new ArgumentException($"The table {name} uses column {reserved}, and tables may use 1 to {ReservedColumns.LastOfTables}.", nameof(column));
        }
    }

    /// <summary>The name that messages use.</summary>
    public string Name => Record.Name;

    /// <summary>The column of the rows.</summary>
    public uint Column { get; }

    /// <summary>The codecs, members and blueprint as text. A database records it, and opens only with the same.</summary>
    public string Layout => Record.Layout;

    /// <summary>Whether the key that a commit inserts here is the database's height.</summary>
    public bool DefinesHeight { get; init; }

    internal TableRecord Record { get; }

    internal IEnumerable<uint> Columns => Record.Columns;

    /// <summary>The table's name.</summary>
    public override string ToString() => Name;
}

/// <summary>A table's definition, with its types. What it does by itself is the Plain blueprint, on which the others build.</summary>
public abstract class Table<TKey, TValue> : Table
{
    private protected Table(string name, uint column, IRowCodec<TKey> key, IRowCodec<TValue> value, string layout, ReadOnlySpan<uint> treeColumns)
        : base(name, column, layout, treeColumns)
    {
        KeyCodec = RowCodecs.Owning(key);
        ValueCodec = RowCodecs.Owning(value);
    }

    internal BuiltInCodec<TKey> KeyCodec { get; }

    internal BuiltInCodec<TValue> ValueCodec { get; }

    internal TKey DecodeKey(ReadOnlySpan<byte> key) => Decode(KeyCodec, "key", key, key);

    internal TValue DecodeValue(ReadOnlySpan<byte> key, ReadOnlySpan<byte> value) => Decode(ValueCodec, "value", key, value);

    internal virtual void Insert(StorageTransaction transaction, TKey key, TValue value) =>
        transaction.Changes.Set(Column, KeyCodec.Encode(key), ValueCodec.Encode(value));

    internal virtual void Remove(StorageTransaction transaction, TKey key) => transaction.Changes.Set(Column, KeyCodec.Encode(key), null);

    /// <summary>Adds the rows, and whatever else they change, to a batch that is dropped if this throws.</summary>
    internal virtual void InsertInto(StorageTransaction batch, IEnumerable<(TKey Key, TValue Value)> rows, bool init)
    {
        var changes = batch.Changes.Column(Column, CountOf(rows));
        foreach (var (key, value) in rows)
        {
            changes.Set(new Change(KeyCodec.Encode(key), ValueCodec.Encode(value)));
        }
    }

    /// <summary>Adds the removals, and whatever else they change, to a batch that is dropped if this throws.</summary>
    internal virtual void RemoveFrom(StorageTransaction batch, IEnumerable<TKey> keys)
    {
        foreach (var key in keys)
        {
            batch.Changes.Set(Column, KeyCodec.Encode(key), null);
        }
    }

    /// <summary>Where a row comes in the order of insertion, for a blueprint that remembers it.</summary>
    internal virtual ulong OrderOf(IReadableStore store, TKey key) => 0;

    /// <summary>Works out what the blueprint derives from a row. That runs the user's code, and throws as an insert would.</summary>
    internal virtual void ThrowIfUnfit(TKey key, TValue value)
    {
    }

    internal void InsertBatch(StorageTransaction transaction, IEnumerable<(TKey Key, TValue Value)> rows, bool init = false) =>
        WholeOrNothing(transaction, batch => InsertInto(batch, rows, init));

    internal void RemoveBatch(StorageTransaction transaction, IEnumerable<TKey> keys) => WholeOrNothing(transaction, batch => RemoveFrom(batch, keys));

    /// <summary>The number of items if that is known without a walk, or else 0.</summary>
    private protected static int CountOf<T>(IEnumerable<T> items) => items.TryGetNonEnumeratedCount(out int count) ? count : 0;

    private static void WholeOrNothing(StorageTransaction transaction, Action<StorageTransaction> write)
    {
        using var batch = transaction.BeginTransaction();
        write(batch);
        transaction.Changes.Merge(batch.Changes, move: true);
    }

    private T Decode<T>(BuiltInCodec<T> codec, string part, ReadOnlySpan<byte> key, ReadOnlySpan<byte> bytes)
    {
        try
        {
            return codec.Decode(bytes);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new StorageException(StorageErrorKind.Codec, $"The row {Keys.Show(key)} of {Name} is corrupt: its {part} does not decode. {error.Message}", error);
        }
    }
}
