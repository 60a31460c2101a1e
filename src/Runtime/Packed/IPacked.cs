namespace FuelCodegen;

/// <summary>The writing half of <see cref="IPacked{T}"/>. A type that is <see cref="PackedSerializableAttribute.EncodeOnly"/> has no other.</summary>
public interface IPackedEncodable<T>
{
    /// <summary>The size of every value in bytes, or <see cref="PackedSizer.Variable"/> if it depends on the value.</summary>
    static abstract int FixedSize { get; }

    /// <summary>The size of a value. Called only if <see cref="FixedSize"/> is variable.</summary>
    static virtual long SizeOf(in T value, PackedSizer sizer) => throw new CodecException(typeof(IPacked<T>), "has a variable FixedSize, and needs a SizeOf method for that");

    /// <summary>Writes a value.</summary>
    static abstract void Encode(in T value, ref PackedWriter writer);
}

/// <summary>
/// The packed encoding of <typeparamref name="T"/>. A marked type implements this for itself.
/// A codec for <see cref="WireCodecAttribute"/> implements it for another type.
/// </summary>
public interface IPacked<T> : IPackedEncodable<T>
{
    /// <summary>
    /// Reads a value: one of variable size from all of <see cref="PackedReader.Remaining"/>.
    /// On bad bytes it calls <see cref="PackedReader.Fail"/> and returns anything.
    /// </summary>
    static abstract T Decode(ref PackedReader reader);

    /// <inheritdoc cref="Codecs.IKeyOrder{T}.Compare"/>
    static virtual int Compare(in T left, in T right) => Codecs.KeyFaults.CompareByDefault(left, right, typeof(IPacked<T>));

    /// <inheritdoc cref="ICanonical{T}.SizeOfElements"/>
    static virtual long SizeOfElements(ReadOnlySpan<T> values, PackedSizer sizer) => -1;

    /// <inheritdoc cref="ICanonical{T}.TryEncodeElements"/>
    static virtual bool TryEncodeElements(scoped ReadOnlySpan<T> values, ref PackedWriter writer) => false;

    /// <inheritdoc cref="ICanonical{T}.TryDecodeElements"/>
    static virtual bool TryDecodeElements(scoped Span<T> values, ref PackedReader reader) => false;
}
