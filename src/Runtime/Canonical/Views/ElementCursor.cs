using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Views;

/// <summary>Steps through the elements of an encoded list.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct ElementCursor
{
    private readonly ViewCursor _list;
    private readonly Func<ViewCursor, EncodedSize> _measure;
    private readonly int _stride;
    private readonly bool _isCounted;

    // The next element. In a counted list its dynamic part follows its static part; in one of fixed length the two lie apart.
    private int _static;
    private int _dynamic;

    internal ElementCursor(ViewCursor list, int count, int stride, bool isCounted, Func<ViewCursor, EncodedSize> measure)
    {
        _list = list;
        Count = count;
        _stride = stride;
        _isCounted = isCounted;
        _measure = measure;
        _static = isCounted ? list.DynamicOffset : list.Offset;
        _dynamic = list.DynamicOffset;
    }

    internal int Count { get; }

    /// <summary>Stands at an element: at once if all elements have one size, else by passing the others.</summary>
    internal readonly ViewCursor At(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        if (_stride >= 0)
        {
            return At(_static + (index * _stride), _dynamic);
        }

        var moving = this;
        for (int i = 0; i < index; i++)
        {
            moving.Next();
        }

        var (offset, dynamicOffset) = moving.Next();
        return At(offset, dynamicOffset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly ViewCursor At(int offset, int dynamicOffset) => _list.MovedTo(offset, dynamicOffset);

    /// <summary>Says where the next element's parts are, after a check that both are all there, and moves on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal (int Offset, int DynamicOffset) Next()
    {
        int offset = _static;
        var size = _measure(At(offset, _dynamic));
        int dynamicOffset = _isCounted ? offset + size.Static : _dynamic;
        _dynamic = dynamicOffset + (int)size.Dynamic;
        _static = _isCounted ? _dynamic : offset + size.Static;
        return (offset, dynamicOffset);
    }
}
