using System.ComponentModel;

namespace FuelCodegen.Views;

/// <summary>Overwrites the next element of a list.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void ElementWriter<T>(scoped ref ElementCursor elements, T value);

/// <summary>An encoded list of fixed-size values, which can be overwritten in place.</summary>
public readonly ref struct MutableListView<T>
{
    private readonly ListView<T> _list;
    private readonly ElementWriter<T> _write;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public MutableListView(ElementCursor elements, ElementOpener<T> open, ElementWriter<T> write)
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
        set
        {
            var at = _list.Seek(index);
            _write(ref at, value);
        }
    }

    /// <inheritdoc cref="ListView{TItem}.OffsetAt"/>
    public int OffsetAt(int index) => _list.OffsetAt(index);

    /// <inheritdoc cref="ListView{TItem}.GetEnumerator"/>
    public ListView<T>.Enumerator GetEnumerator() => _list.GetEnumerator();
}
