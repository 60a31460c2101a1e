using System.ComponentModel;

namespace FuelCodegen.Views;

/// <summary>An encoded list of fixed-size values, which can be overwritten in place.</summary>
public readonly ref struct MutableListView<T>
{
    private readonly ListView<T> _list;
    private readonly Action<ViewCursor, T> _write;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public MutableListView(ElementCursor elements, Func<ViewCursor, T> open, Action<ViewCursor, T> write)
    {
        _list = new ListView<T>(elements, open);
        _write = write;
    }

    /// <inheritdoc cref="ListView{TItem}.Count"/>
    public int Count => _list.Count;

    /// <inheritdoc cref="ListView{TItem}.this"/>
    public T this[int index]
    {
        get => _list[index];
        set => _write(_list.At(index), value);
    }

    /// <inheritdoc cref="ListView{TItem}.OffsetAt"/>
    public int OffsetAt(int index) => _list.OffsetAt(index);

    /// <inheritdoc cref="ListView{TItem}.GetEnumerator"/>
    public ListView<T>.Enumerator GetEnumerator() => _list.GetEnumerator();
}
