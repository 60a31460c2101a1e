using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Views;

/// <summary>Opens the next element of a list as whatever a view shows it as.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate TItem ElementOpener<TItem>(scoped ref ElementCursor elements)
    where TItem : allows ref struct;

/// <summary>Steps through the elements of an encoded list.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct ElementCursor
{
    private readonly ViewCursor _list;
    private readonly int _stride;
    private readonly bool _isCounted;
    private int _static;
    private int _dynamic;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ElementCursor(ViewCursor list, int count, int stride, bool isCounted)
    {
        _list = list;
        Count = count;
        _stride = stride;
        _isCounted = isCounted;
        _static = list.Offset;
        _dynamic = list.DynamicOffset;
    }

    internal int Count { get; }

    /// <summary>Where the next element starts.</summary>
    internal readonly int Offset => _isCounted ? _dynamic : _static;

    /// <summary>Stands at the next element, after a check that all of it is there, and moves on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ViewCursor Next<T, TCodec>()
        where TCodec : ICanonical<T>
    {
        var element = _list.MovedTo(Offset, _dynamic);
        var reader = element.Reader();
        var part = element.Part;
        if (_isCounted)
        {
            reader.TakeStatic<T, TCodec>(part);
        }
        else
        {
            _static += reader.Measure<T, TCodec>(part, 0);
        }

        element.ThrowIfFailed(reader);
        int dynamicOffset = reader.Position;
        reader.Skip<T, TCodec>(part, 0);
        element.ThrowIfFailed(reader);
        _dynamic = reader.Position;
        return _list.MovedTo(element.Offset, dynamicOffset);
    }

    /// <summary>A cursor whose next element is the one at an index: at once if all elements have one size, else by passing the others.</summary>
    internal readonly ElementCursor Seek<TItem>(int index, ElementOpener<TItem> open)
        where TItem : allows ref struct
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        var moved = this;
        if (_stride < 0)
        {
            for (int i = 0; i < index; i++)
            {
                open(ref moved);
            }
        }
        else
        {
            (_isCounted ? ref moved._dynamic : ref moved._static) += index * _stride;
        }

        return moved;
    }
}
