using System.Buffers.Binary;
using System.Collections.Immutable;

namespace FuelCodegen.Storage;

/// <summary>One column's changes. They are hashed, and kept in order as well only from the first scan on, which most never see.</summary>
internal sealed class ColumnChanges
{
    private readonly Dictionary<byte[], byte[]?> _values;
    private readonly Dictionary<byte[], byte[]?>.AlternateLookup<ReadOnlySpan<byte>> _bySpan;
    private ImmutableSortedSet<Change>.Builder? _ordered;

    public ColumnChanges(int capacity)
    {
        _values = new(capacity, Keys.Comparer);
        _bySpan = _values.GetAlternateLookup<ReadOnlySpan<byte>>();
    }

    public int Count => _values.Count;

    public IEnumerable<Change> Unordered => _values.Select(pair => new Change(pair.Key, pair.Value));

    public bool TryGet(ReadOnlySpan<byte> key, out byte[]? value) => _bySpan.TryGetValue(key, out value);

    public void Set(Change change)
    {
        _values[change.KeyBytes] = change.ValueBytes;
        _ordered?.Remove(change);
        _ordered?.Add(change);
    }

    public IEnumerable<Change> In(KeyRange range) => (_ordered ??= SortedRows.Empty.Union(Unordered).ToBuilder()).ToImmutable().In(range);

    public Change[] Sorted()
    {
        var changes = new Change[Count];
        ulong[] heads = new ulong[Count];
        int next = 0;
        foreach (var (key, value) in _values)
        {
            (changes[next], heads[next]) = (new Change(key, value), Head(key));
            next++;
        }

        // Most keys differ within eight bytes, and sorting those as numbers follows no pointers.
        Array.Sort(heads, changes);
        for (int start = 0, end = 1; start < heads.Length; start = end++)
        {
            while (end < heads.Length && heads[end] == heads[start])
            {
                end++;
            }

            Array.Sort(changes, start, end - start, SortedRows.Empty.KeyComparer);
        }

        return changes;
    }

    private static ulong Head(byte[] key) =>
        key.Length >= sizeof(ulong) ? BinaryPrimitives.ReadUInt64BigEndian(key) : Keys.Number(key) << (8 * (sizeof(ulong) - key.Length));
}
