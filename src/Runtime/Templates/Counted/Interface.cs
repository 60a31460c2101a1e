namespace FuelCodegen;

/// <summary>
/// The __Layout__ encoding of <typeparamref name="T"/>. A marked type implements this for itself. A codec for <see cref="WireCodecAttribute"/>
/// implements it for another type, and needs <see cref="SizeOf"/>, <see cref="Encode"/> and <see cref="Decode"/>.
/// </summary>
public partial interface I__Layout__<T>
{
    /// <summary>No value takes fewer bytes. A list's count is checked against it before anything is allocated.</summary>
    static virtual int MinSize => 1;

    /// <summary>Whether the null reference is a value like any other.</summary>
    static virtual bool AllowsNull => false;

    /// <summary>The size of a value's encoding in bytes.</summary>
    static abstract long SizeOf(in T value, __Layout__Sizer sizer);

    /// <summary>Writes a value.</summary>
    static abstract void Encode(in T value, ref __Layout__Writer writer);

    /// <summary>Reads a value. On bad bytes it calls <see cref="__Layout__Reader.Fail"/> and returns anything.</summary>
    static abstract T Decode(ref __Layout__Reader reader);

    /// <inheritdoc cref="Codecs.IKeyOrder{T}.Compare"/>
    static virtual int Compare(in T left, in T right) => Codecs.KeyFaults.CompareByDefault(left, right, typeof(I__Layout__<T>));

    /// <inheritdoc cref="ICanonical{T}.SizeOfElements"/>
    static virtual long SizeOfElements(ReadOnlySpan<T> values, __Layout__Sizer sizer) => -1;

    /// <inheritdoc cref="ICanonical{T}.TryEncodeElements"/>
    static virtual bool TryEncodeElements(scoped ReadOnlySpan<T> values, ref __Layout__Writer writer) => false;

    /// <inheritdoc cref="ICanonical{T}.TryDecodeElements"/>
    static virtual bool TryDecodeElements(scoped Span<T> values, ref __Layout__Reader reader) => false;
}
