using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <inheritdoc cref="CanonicalValues{T}"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class __Layout__Values<T>
{
    /// <inheritdoc cref="CanonicalValues{T}.Register"/>
    public void Register(string form) => Registered<__Layout__Values<T>>.Add(this, typeof(T), form);

    /// <inheritdoc cref="__Encodable__{T}.SizeOf"/>
    public abstract long SizeOf(in T value, __Layout__Sizer sizer);

    /// <inheritdoc cref="__Encodable__{T}.Encode"/>
    public abstract void Encode(in T value, ref __Layout__Writer writer);

    /// <inheritdoc cref="I__Layout__{T}.Decode"/>
    public abstract T Decode(ref __Layout__Reader reader);

    internal abstract int Compare(in T left, in T right);

    internal abstract long SizeOfElements(ReadOnlySpan<T> values, __Layout__Sizer sizer);

    internal abstract bool TryEncodeElements(scoped ReadOnlySpan<T> values, ref __Layout__Writer writer);

    internal abstract bool TryDecodeElements(scoped Span<T> values, ref __Layout__Reader reader);
}

/// <inheritdoc cref="CanonicalValues{T, TCodec}"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class __Layout__Values<T, TCodec> : __Layout__Values<T>
    where TCodec : I__Layout__<T>
{
    internal sealed override int Compare(in T left, in T right) => TCodec.Compare(left, right);

    internal sealed override long SizeOfElements(ReadOnlySpan<T> values, __Layout__Sizer sizer) => TCodec.SizeOfElements(values, sizer);

    internal sealed override bool TryEncodeElements(scoped ReadOnlySpan<T> values, ref __Layout__Writer writer) =>
        TCodec.TryEncodeElements(values, ref writer);

    internal sealed override bool TryDecodeElements(scoped Span<T> values, ref __Layout__Reader reader) =>
        TCodec.TryDecodeElements(values, ref reader);
}

/// <inheritdoc cref="CanonicalOf{T}"/>
public readonly partial struct __Layout__Of<T> : I__Layout__<T>
{
    private static readonly __Layout__Values<T>? Early = Registered<__Layout__Values<T>>.Value;

    private static __Layout__Values<T> Values =>
        Registered<__Layout__Values<T>>.Value ?? throw Unregistered.Error(typeof(T), "__Layout__");

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in T value, __Layout__Sizer sizer) =>
        Early is null ? Values.SizeOf(value, sizer) : Early.SizeOf(value, sizer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref __Layout__Writer writer)
    {
        if (Early is null)
        {
            Values.Encode(value, ref writer);
        }
        else
        {
            Early.Encode(value, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref __Layout__Reader reader) =>
        Early is null ? Values.Decode(ref reader) : Early.Decode(ref reader);

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => Values.Compare(left, right);

    static long I__Layout__<T>.SizeOfElements(ReadOnlySpan<T> values, __Layout__Sizer sizer) => Values.SizeOfElements(values, sizer);

    static bool I__Layout__<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref __Layout__Writer writer) =>
        Values.TryEncodeElements(values, ref writer);

    static bool I__Layout__<T>.TryDecodeElements(scoped Span<T> values, ref __Layout__Reader reader) =>
        Values.TryDecodeElements(values, ref reader);
}
