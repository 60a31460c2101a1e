namespace FuelCodegen.Storage;

/// <summary>A row met in a query. It is decoded when asked, so a corrupt row throws in its own place and the query can go on past it.</summary>
public readonly struct TableRow<TKey, TValue>
{
    private readonly Table<TKey, TValue> _table;

    internal TableRow(Table<TKey, TValue> table, StoredRow stored)
    {
        _table = table;
        Stored = stored;
    }

    /// <summary>The row's bytes.</summary>
    public StoredRow Stored { get; }

    /// <summary>Decodes the key.</summary>
    public TKey Key => _table.DecodeKey(Stored.Key.Span);

    /// <summary>Decodes the value.</summary>
    public TValue Value => _table.DecodeValue(Stored.Key.Span, Stored.Value.Span);

    /// <summary>Decodes both.</summary>
    public void Deconstruct(out TKey key, out TValue value) => (key, value) = (Key, Value);
}
