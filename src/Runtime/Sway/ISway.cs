using System.ComponentModel;

namespace FuelCodegen;

// Most Sway values are flat: each member lies at a constant offset. Those need no reader or writer, and one check of their length.
public partial interface ISway<T>
{
    /// <summary>The size of every value, if the type has the two methods below; otherwise -1.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static virtual int FlatSize => -1;

    /// <summary>Writes a value into the first <see cref="FlatSize"/> bytes.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static virtual void EncodeFlat(in T value, Span<byte> part) => throw new NotSupportedException();

    /// <summary>
    /// Reads the first <see cref="FlatSize"/> bytes. If they are bad it clears the flag, and leaves it to <see cref="Decode"/> to say why.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static virtual T DecodeFlat(ReadOnlySpan<byte> part, ref bool isValid) => throw new NotSupportedException();
}
