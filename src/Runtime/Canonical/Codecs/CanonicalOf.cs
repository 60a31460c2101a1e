using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>The codec of a type parameter, or of a value of no marked type: whichever generated code has registered for <typeparamref name="T"/>.</summary>
public readonly struct CanonicalOf<T> : ICanonical<T>
{
    // The JIT sees through a readonly field to the object's class, and inlines its methods. It is null if the type is registered later.
    private static readonly CanonicalValues<T>? Early = Registered<CanonicalValues<T>>.Value;

    /// <inheritdoc/>
    public static int StaticSize => Values.StaticSize;

    static CodecFeatures ICanonical<T>.Features => CodecFeatures.Standard | CodecFeatures.WholeEncoding;

    private static CanonicalValues<T> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Early ?? Registered<CanonicalValues<T>>.Value ?? throw Unregistered.Error(typeof(T), nameof(Canonical));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfStatic(in T value, CanonicalSizer sizer) => Values.SizeOfStatic(value, sizer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOfDynamic(in T value, CanonicalSizer sizer) => Values.SizeOfDynamic(value, sizer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in T value, ref CanonicalWriter writer) => Values.EncodeStatic(value, ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeDynamic(in T value, ref CanonicalWriter writer) => Values.EncodeDynamic(value, ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeWhole(T value, ref CanonicalWriter writer) => Values.EncodeWhole(value, ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MeasureStatic(ReadOnlySpan<byte> part, ref CanonicalReader reader) => Values.MeasureStatic(part, ref reader);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => Values.Decode(part, ref reader);

    /// <inheritdoc/>
    public static void Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => Values.Skip(part, ref reader);

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => Values.Compare(left, right);

    static void ICanonical<T>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) => Values.Validate(part, ref reader);

    static long ICanonical<T>.SizeOfElements(ReadOnlySpan<T> values, CanonicalSizer sizer) => Values.SizeOfElements(values, sizer);

    static bool ICanonical<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer) => Values.TryEncodeElements(values, ref writer);

    static bool ICanonical<T>.TryDecodeElements(scoped Span<T> values, ref CanonicalReader reader) => Values.TryDecodeElements(values, ref reader);
}
