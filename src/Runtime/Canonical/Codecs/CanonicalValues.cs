using System.ComponentModel;

namespace FuelCodegen.Codecs;

/// <summary>A codec as an object, which code can reach with no constraint on <typeparamref name="T"/> and no reflection.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CanonicalValues<T>
{
    /// <inheritdoc cref="ICanonical{T}.StaticSize"/>
    public abstract int StaticSize { get; }

    /// <summary>Makes this the codec of its type as a type argument and as a plain value.</summary>
    /// <param name="form">The type's bytes in words, on which all assemblies of a program must agree.</param>
    public void Register(string form) => Registered<CanonicalValues<T>>.Add(this, typeof(T), form);

    /// <inheritdoc cref="ICanonical{T}.SizeOfStatic"/>
    public abstract long SizeOfStatic(in T value, CanonicalSizer sizer);

    /// <inheritdoc cref="ICanonical{T}.SizeOfDynamic"/>
    public abstract long SizeOfDynamic(in T value, CanonicalSizer sizer);

    /// <inheritdoc cref="ICanonical{T}.EncodeStatic"/>
    public abstract void EncodeStatic(in T value, ref CanonicalWriter writer);

    /// <inheritdoc cref="ICanonical{T}.EncodeDynamic"/>
    public abstract void EncodeDynamic(in T value, ref CanonicalWriter writer);

    /// <inheritdoc cref="ICanonical{T}.EncodeWhole"/>
    public abstract void EncodeWhole(T value, ref CanonicalWriter writer);

    /// <inheritdoc cref="ICanonical{T}.MeasureStatic"/>
    public abstract int MeasureStatic(ReadOnlySpan<byte> part, ref CanonicalReader reader);

    /// <inheritdoc cref="ICanonical{T}.Decode"/>
    public abstract T Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader);

    internal abstract void Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader);

    internal abstract void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader);

    internal abstract int Compare(in T left, in T right);

    internal abstract long SizeOfElements(ReadOnlySpan<T> values, CanonicalSizer sizer);

    internal abstract bool TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer);

    internal abstract bool TryDecodeElements(scoped Span<T> values, ref CanonicalReader reader);
}

/// <summary>The members that are seldom called. Generated code overrides the others, so that they are compiled for the one codec.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CanonicalValues<T, TCodec> : CanonicalValues<T>
    where TCodec : ICanonical<T>
{
    internal sealed override void Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ValidateNested<T, TCodec>(part);

    internal sealed override void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.Skip<T, TCodec>(part, 0);

    internal sealed override int Compare(in T left, in T right) => TCodec.Compare(left, right);

    internal sealed override long SizeOfElements(ReadOnlySpan<T> values, CanonicalSizer sizer) =>
        CanonicalElements<T, TCodec>.SizeOfAll(values, sizer);

    internal sealed override bool TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer) =>
        TCodec.TryEncodeElements(values, ref writer);

    internal sealed override bool TryDecodeElements(scoped Span<T> values, ref CanonicalReader reader) =>
        TCodec.TryDecodeElements(values, ref reader);
}
