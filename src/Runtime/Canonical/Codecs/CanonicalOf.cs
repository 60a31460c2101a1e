using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>The codec of a type parameter, or of a value of no marked type: whichever generated code has registered for <typeparamref name="T"/>.</summary>
public readonly struct CanonicalOf<T> : ICanonical<T>
{
    // The JIT sees through a readonly field to the object's class, and inlines its methods. That takes a call on the field itself.
    // It is null if the type is registered later.
    private static readonly CanonicalValues<T>? Early = Registered<CanonicalValues<T>>.Value;

    /// <inheritdoc/>
    public static int StaticSize
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Early is null ? Values.StaticSize : Early.StaticSize;
    }

    static CodecFeatures ICanonical<T>.Features => CodecFeatures.Standard | CodecFeatures.WholeEncoding;

    private static CanonicalValues<T> Values =>
        Registered<CanonicalValues<T>>.Value ?? throw Unregistered.Error(typeof(T), nameof(Canonical));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfStatic(in T value, CanonicalSizer sizer) =>
        Early is null ? Values.SizeOfStatic(value, sizer) : Early.SizeOfStatic(value, sizer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfDynamic(in T value, CanonicalSizer sizer) =>
        Early is null ? Values.SizeOfDynamic(value, sizer) : Early.SizeOfDynamic(value, sizer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in T value, ref CanonicalWriter writer)
    {
        if (Early is null)
        {
            Values.EncodeStatic(value, ref writer);
        }
        else
        {
            Early.EncodeStatic(value, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeDynamic(in T value, ref CanonicalWriter writer)
    {
        if (Early is null)
        {
            Values.EncodeDynamic(value, ref writer);
        }
        else
        {
            Early.EncodeDynamic(value, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeWhole(T value, ref CanonicalWriter writer)
    {
        if (Early is null)
        {
            Values.EncodeWhole(value, ref writer);
        }
        else
        {
            Early.EncodeWhole(value, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MeasureStatic(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        Early is null ? Values.MeasureStatic(part, ref reader) : Early.MeasureStatic(part, ref reader);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        Early is null ? Values.Decode(part, ref reader) : Early.Decode(part, ref reader);

    /// <inheritdoc/>
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => Values.Skip(part, ref reader);

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => Values.Compare(left, right);

    static void ICanonical<T>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) => Values.Validate(part, ref reader);

    static long ICanonical<T>.SizeOfElements(ReadOnlySpan<T> values, CanonicalSizer sizer) => Values.SizeOfElements(values, sizer);

    static bool ICanonical<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer) => Values.TryEncodeElements(values, ref writer);

    static bool ICanonical<T>.TryDecodeElements(scoped Span<T> values, ref CanonicalReader reader) => Values.TryDecodeElements(values, ref reader);
}
