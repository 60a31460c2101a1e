using System.ComponentModel;
using FuelCodegen.Codecs;

namespace FuelCodegen.Views;

/// <summary>A packed array, in place. Each element is checked when it is read.</summary>
public readonly ref struct PackedListView<T>
{
    private readonly PackedCursor _cursor;
    private readonly Func<PackedCursor, T> _read;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public PackedListView(PackedCursor cursor, Func<PackedCursor, T> read)
    {
        _cursor = cursor;
        _read = read;
        Count = cursor.CountElements();
    }

    /// <summary>The number of elements.</summary>
    public int Count { get; }

    /// <summary>The array's bytes, 32 an element.</summary>
    public ReadOnlySpan<byte> Bytes => _cursor.Bytes;

    /// <summary>An element, in constant time.</summary>
    public T this[int index] => _read(At(index));

    /// <summary>Visits the elements in order.</summary>
    public Enumerator GetEnumerator() => new(this);

    internal PackedCursor At(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return _cursor.At(index * PackedElement.Size, PackedElement.Size);
    }

    /// <summary>Visits the elements in order.</summary>
    public ref struct Enumerator
    {
        private readonly PackedListView<T> _list;
        private int _visited;

        internal Enumerator(PackedListView<T> list) => _list = list;

        /// <summary>The element.</summary>
        public readonly T Current => _list[_visited - 1];

        /// <summary>Moves to the next element, if there is one.</summary>
        public bool MoveNext() => _visited++ < _list.Count;
    }
}

/// <summary>A packed array whose elements can be overwritten in place.</summary>
public readonly ref struct MutablePackedListView<T>
{
    private readonly PackedListView<T> _list;
    private readonly Action<PackedCursor, T> _write;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public MutablePackedListView(PackedCursor cursor, Func<PackedCursor, T> read, Action<PackedCursor, T> write)
    {
        _list = new PackedListView<T>(cursor, read);
        _write = write;
    }

    /// <inheritdoc cref="PackedListView{T}.Count"/>
    public int Count => _list.Count;

    /// <inheritdoc cref="PackedListView{T}.Bytes"/>
    public ReadOnlySpan<byte> Bytes => _list.Bytes;

    /// <summary>An element, in constant time. A write that throws changes nothing.</summary>
    public T this[int index]
    {
        get => _list[index];
        set => _write(_list.At(index), value);
    }

    /// <inheritdoc cref="PackedListView{T}.GetEnumerator"/>
    public PackedListView<T>.Enumerator GetEnumerator() => _list.GetEnumerator();
}
