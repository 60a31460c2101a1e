using System.Runtime.InteropServices;

namespace FuelCodegen.Storage;

/// <summary>
/// A set of inserts and removals, at most one for each key of each column. Read as a store, it holds the rows that it inserts.
/// It is not thread-safe.
/// </summary>
public sealed class Changes : IReadableStore
{
    private readonly Dictionary<uint, ColumnChanges> _columns = [];

    // The root that each Merkle tree had when these changes first touched it. Laid over any other, they would part rows from tree.
    private Dictionary<byte[], TreeBasis>? _trees;

    /// <summary>The number of keys that change.</summary>
    public int Count => _columns.Values.Sum(column => column.Count);

    /// <summary>The columns that change, rising.</summary>
    public IEnumerable<uint> Columns => _columns.Keys.Order();

    /// <summary>Inserts or overwrites a row. The bytes are copied.</summary>
    public void Insert(uint column, ReadOnlySpan<byte> key, ReadOnlySpan<byte> value) => Set(column, key.ToArray(), value.ToArray());

    /// <summary>Removes a row. The removal is recorded whether or not there is such a row.</summary>
    public void Remove(uint column, ReadOnlySpan<byte> key) => Set(column, key.ToArray(), null);

    /// <summary>A column's changes in key order, removals included.</summary>
    public IReadOnlyList<Change> In(uint column) => _columns.TryGetValue(column, out var changes) ? changes.Sorted() : [];

    /// <summary>A column's changes within a range, removals included.</summary>
    public IEnumerable<Change> In(uint column, KeyRange range)
    {
        foreach (var change in _columns.TryGetValue(column, out var changes) ? changes.In(range) : [])
        {
            yield return change;
        }
    }

    /// <inheritdoc/>
    public bool TryGet(uint column, ReadOnlySpan<byte> key, out ReadOnlyMemory<byte> value)
    {
        Touches(column, key, out byte[]? bytes);
        value = bytes;
        return bytes is not null;
    }

    /// <inheritdoc/>
    public IEnumerable<StoredRow> Scan(uint column, KeyRange range = default) =>
        In(column, range).Where(change => !change.IsRemoval).Select(change => change.Row);

    internal bool Touches(uint column, ReadOnlySpan<byte> key, out byte[]? value)
    {
        value = null;
        return _columns.TryGetValue(column, out var changes) && changes.TryGet(key, out value);
    }

    /// <summary>Records an insert, or with null a removal, and keeps the arrays.</summary>
    internal void Set(uint column, byte[] key, byte[]? value) => Column(column).Set(new Change(key, value));

    internal ColumnChanges Column(uint column, int capacity = 0) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_columns, column, out _) ??= new ColumnChanges(capacity);

    /// <summary>Notes the metadata row of a tree as it was read, unless an earlier reading is noted.</summary>
    internal void BuildOn(TreeBasis basis) => (_trees ??= new(Keys.Comparer)).TryAdd([.. Keys.Of(basis.Column), .. basis.Key], basis);

    internal void ThrowIfTreesMoved(IReadableStore target)
    {
        foreach (var basis in _trees?.Values ?? Enumerable.Empty<TreeBasis>())
        {
            basis.ThrowIfMoved(target);
        }
    }

    internal void ThrowIfConflicting(Changes incoming)
    {
        foreach (var (column, changes) in incoming._columns)
        {
            foreach (var change in changes.Unordered)
            {
                if (Touches(column, change.KeyBytes, out _))
                {
                    throw new StorageException(
                        StorageErrorKind.ConflictingChanges, $"Two sets of changes both touch the key {Keys.Show(change.KeyBytes)} of column {column}.");
                }
            }
        }
    }

    /// <summary>Lays other changes over these. If nobody else holds them, whole columns are moved and not copied.</summary>
    internal void Merge(Changes incoming, bool move = false)
    {
        foreach (var (column, changes) in incoming._columns)
        {
            if (changes.Count == 0 || (move && _columns.TryAdd(column, changes)))
            {
                continue;
            }

            var target = Column(column, changes.Count);
            foreach (var change in changes.Unordered)
            {
                target.Set(change);
            }
        }

        foreach (var basis in incoming._trees?.Values ?? Enumerable.Empty<TreeBasis>())
        {
            BuildOn(basis);
        }
    }
}
