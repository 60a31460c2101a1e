using System.ComponentModel;

namespace FuelCodegen.Views;

/// <summary>An encoded optional whose value is shown as a span or a view, which <see cref="Nullable{T}"/> cannot hold.</summary>
public readonly ref struct OptionalView<TItem>
    where TItem : allows ref struct
{
    private readonly TItem _value;

    /// <summary>For generated code. The default value is the absent one.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public OptionalView(ViewCursor optional, Func<ViewCursor, TItem> open)
    {
        HasValue = optional.ReadUInt64(0) == 1;
        _value = HasValue ? open(optional.At(Codec.Word)) : default!;
    }

    /// <summary>Whether there is a value.</summary>
    public bool HasValue { get; }

    /// <summary>The value.</summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    public TItem Value => HasValue ? _value : throw new InvalidOperationException("The optional has no value.");
}
