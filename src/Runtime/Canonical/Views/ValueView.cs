using System.ComponentModel;

namespace FuelCodegen.Views;

/// <summary>A generated view of <typeparamref name="T"/>.</summary>
public interface IView<TSelf, T>
    where TSelf : IView<TSelf, T>, allows ref struct
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static abstract TSelf Open(ViewCursor cursor);

    /// <summary>Decodes the viewed value.</summary>
    T ToValue();
}

/// <summary>An encoded value whose own view is not known where it is declared, as with a type parameter.</summary>
public readonly ref struct ValueView<T>
    where T : ICanonical<T>
{
    private readonly ViewCursor _cursor;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ValueView(ViewCursor cursor) => _cursor = cursor;

    /// <summary>Where the value starts in the viewed bytes.</summary>
    public int Offset => _cursor.Offset;

    /// <summary>Decodes the viewed value.</summary>
    public T ToValue() => _cursor.Read<T>();

    /// <summary>The value's own view, or its mutable one if the bytes were opened for writing.</summary>
    public TView As<TView>()
        where TView : IView<TView, T>, allows ref struct => TView.Open(_cursor);
}
