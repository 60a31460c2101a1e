using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Views;

/// <summary>An encoded list. Enumerating it is linear; indexing is constant if all elements have one size, and otherwise linear too.</summary>
/// <typeparam name="TItem">What an element is shown as: a value, a span, or another view.</typeparam>
public readonly ref struct ListView<TItem>
    where TItem : allows ref struct
{
    private readonly ElementCursor _elements;
    private readonly Func<ViewCursor, TItem> _open;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ListView(ElementCursor elements, Func<ViewCursor, TItem> open)
    {
        _elements = elements;
        _open = open;
    }

    /// <summary>The number of elements.</summary>
    public int Count => _elements.Count;

    /// <summary>The element at an index.</summary>
    public TItem this[int index] => _open(At(index));

    /// <summary>Where an element starts in the viewed bytes.</summary>
    public int OffsetAt(int index) => At(index).Offset;

    /// <summary>Steps through the elements.</summary>
    public Enumerator GetEnumerator() => new(_elements, _open);

    internal ViewCursor At(int index) => _elements.At(index);

    /// <summary>Steps through the elements, and knows the offset of each.</summary>
    public ref struct Enumerator
    {
        private readonly Func<ViewCursor, TItem> _open;
        private ElementCursor _elements;
        private int _left;
        private int _dynamicOffset;

        internal Enumerator(ElementCursor elements, Func<ViewCursor, TItem> open)
        {
            _elements = elements;
            _open = open;
            _left = elements.Count;
        }

        /// <summary>The current element.</summary>
        public readonly TItem Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => _open(_elements.At(Offset, _dynamicOffset));
        }

        /// <summary>Where the current element starts in the viewed bytes.</summary>
        public int Offset { readonly get; private set; }

        /// <summary>Moves to the next element.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (_left == 0)
            {
                return false;
            }

            _left--;
            (Offset, _dynamicOffset) = _elements.Next();
            return true;
        }
    }
}
