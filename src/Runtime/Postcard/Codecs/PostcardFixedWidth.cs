using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>An integer at its full width, highest byte first, like Rust's <c>postcard::fixint::be</c>. Choose it with <see cref="WireCodecAttribute"/>.</summary>
public abstract class PostcardBigEndian<T> : IPostcard<T>
    where T : unmanaged, IBinaryInteger<T>
{
    /// <inheritdoc/>
    public static int MinSize => Unsafe.SizeOf<T>();

    /// <inheritdoc/>
    public static long SizeOf(in T value, PostcardSizer sizer) => MinSize;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PostcardWriter writer) => writer.Core.WriteBits(IntegerBytes.BigEndian(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PostcardReader reader) => IntegerBytes.BigEndian(reader.Core.TakeBits<T>());

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => left.CompareTo(right);
}

/// <summary>An integer at its full width, lowest byte first, like Rust's <c>postcard::fixint::le</c>. Choose it with <see cref="WireCodecAttribute"/>.</summary>
public abstract class PostcardLittleEndian<T> : IPostcard<T>
    where T : unmanaged, IBinaryInteger<T>
{
    /// <inheritdoc/>
    public static int MinSize => Unsafe.SizeOf<T>();

    /// <inheritdoc/>
    public static long SizeOf(in T value, PostcardSizer sizer) => MinSize;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PostcardWriter writer) => writer.Core.WriteBits(IntegerBytes.LittleEndian(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PostcardReader reader) => IntegerBytes.LittleEndian(reader.Core.TakeBits<T>());

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => left.CompareTo(right);
}

/// <summary>A float: its IEEE 754 bits, lowest byte first. Every bit is kept, those of a NaN too.</summary>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
/// <typeparam name="TBits">The integer of the same width.</typeparam>
public abstract class PostcardFloat<T, TBits> : IPostcard<T>
    where T : unmanaged, IFloatingPointIeee754<T>
    where TBits : unmanaged, IBinaryInteger<TBits>
{
    /// <inheritdoc/>
    public static int MinSize => Unsafe.SizeOf<T>();

    /// <inheritdoc/>
    public static long SizeOf(in T value, PostcardSizer sizer) => MinSize;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PostcardWriter writer) => PostcardLittleEndian<TBits>.Encode(Unsafe.BitCast<T, TBits>(value), ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PostcardReader reader) => Unsafe.BitCast<TBits, T>(PostcardLittleEndian<TBits>.Decode(ref reader));

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => default(TotalOrderIeee754Comparer<T>).Compare(left, right);

    static long IPostcard<T>.SizeOfElements(ReadOnlySpan<T> values, PostcardSizer sizer) => (long)values.Length * MinSize;

    static bool IPostcard<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref PostcardWriter writer) =>
        BitConverter.IsLittleEndian && writer.Core.WriteBlock(values);

    static bool IPostcard<T>.TryDecodeElements(scoped Span<T> values, ref PostcardReader reader) =>
        BitConverter.IsLittleEndian && reader.Core.TryTakeBlock(values);
}
