namespace FuelCodegen;

/// <summary>
/// The canonical encoding of <typeparamref name="T"/>: all its static parts, then all its dynamic parts, each a whole number of 8-byte words.
/// A marked type implements this for itself. A codec for <see cref="WireCodecAttribute"/> implements it for another type.
/// </summary>
/// <remarks>
/// A hand-written implementation needs <see cref="StaticSize"/>, <see cref="EncodeStatic"/> and <see cref="Decode"/>.
/// With a dynamic part, it adds <see cref="SizeOfDynamic"/> and <see cref="EncodeDynamic"/>.
/// With a static part whose size varies, it adds <see cref="SizeOfStatic"/> and <see cref="MeasureStatic"/>.
/// </remarks>
public interface ICanonical<T>
{
    /// <summary>The size of the static part in bytes, or <see cref="CanonicalSizer.Variable"/> if it depends on the value. A variable size is at least 8.</summary>
    static abstract int StaticSize { get; }

    /// <summary>The optional members that are implemented, and the checks that can be spared.</summary>
    static virtual CodecFeatures Features => CodecFeatures.None;

    /// <summary>The size of a value's static part. Called only if <see cref="StaticSize"/> is variable.</summary>
    static virtual long SizeOfStatic(in T value, CanonicalSizer sizer) => CanonicalSizer.Variable;

    /// <summary>The size of a value's dynamic part.</summary>
    static virtual long SizeOfDynamic(in T value, CanonicalSizer sizer) => 0;

    /// <summary>Writes the static part.</summary>
    static abstract void EncodeStatic(in T value, ref CanonicalWriter writer);

    /// <summary>Writes the dynamic part.</summary>
    static virtual void EncodeDynamic(in T value, ref CanonicalWriter writer)
    {
    }

    /// <summary>Writes both parts. Called only with <see cref="CodecFeatures.WholeEncoding"/>.</summary>
    static virtual void EncodeWhole(T value, ref CanonicalWriter writer) => throw NotImplemented(nameof(EncodeWhole));

    /// <summary>The size of an encoded static part, from a look at its tags. Called only if <see cref="StaticSize"/> is variable.</summary>
    /// <param name="part">The input from the static part on. It may end too early: check with <see cref="CanonicalReader.Require"/>.</param>
    /// <param name="reader">Takes any failure.</param>
    static virtual int MeasureStatic(ReadOnlySpan<byte> part, ref CanonicalReader reader) => CanonicalSizer.Variable;

    /// <summary>A shortcut for views: the sizes of both parts, where a look at the static part is enough to tell.</summary>
    /// <param name="part">The input from the static part on. It may end too early.</param>
    static virtual EncodedSize PeekSize(ReadOnlySpan<byte> part) => EncodedSize.Unknown;

    /// <summary>Builds a value. On bad bytes it calls <see cref="CanonicalReader.Fail"/> and returns anything.</summary>
    /// <param name="part">Starts with the whole static part. Other bytes may follow it.</param>
    /// <param name="reader">Stands at the dynamic part, and is left after it.</param>
    static abstract T Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader);

    /// <summary>Makes the checks of <see cref="Decode"/> without building the value. Called only with <see cref="CodecFeatures.Inspection"/>.</summary>
    static virtual void Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) => throw NotImplemented(nameof(Validate));

    /// <summary>Moves the reader past the dynamic part, checking only tags and lengths. Called only with <see cref="CodecFeatures.Inspection"/>.</summary>
    static virtual void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => throw NotImplemented(nameof(Skip));

    /// <inheritdoc cref="Codecs.IKeyOrder{T}.Compare"/>
    static virtual int Compare(in T left, in T right) => Codecs.KeyFaults.CompareByDefault(left, right, typeof(ICanonical<T>));

    /// <summary>The size of all the elements of a list, or -1 to have them measured one by one.</summary>
    static virtual long SizeOfElements(ReadOnlySpan<T> values, CanonicalSizer sizer) => -1;

    /// <summary>Writes all the elements of a list. To have them written one by one, it writes nothing and returns false.</summary>
    static virtual bool TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer) => false;

    /// <summary>
    /// Reads all the elements of a list, whose count has been checked against the input. To have them read one by one,
    /// as for the exact place of a fault, it leaves the reader as it was and returns false.
    /// </summary>
    static virtual bool TryDecodeElements(scoped Span<T> values, ref CanonicalReader reader) => false;

    private static CodecException NotImplemented(string method) => new(typeof(ICanonical<T>), $"lists a feature that needs {method}, and does not implement it");
}
