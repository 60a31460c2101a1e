using System.Runtime.CompilerServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

/// <summary>A <see cref="FixedBytesAttribute"/> type: a struct that is its bytes and nothing else. This interface gives it its encodings.</summary>
public partial interface IFixedBytes<T> : ICanonical<T>, IPacked<T>, IPostcard<T>
    where T : unmanaged, IFixedBytes<T>
{
    static int ICanonical<T>.StaticSize => (int)Codec.Padded(Unsafe.SizeOf<T>());

    static CodecFeatures ICanonical<T>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly;

    static int IPackedEncodable<T>.FixedSize => Unsafe.SizeOf<T>();

    static int IPostcard<T>.MinSize => Unsafe.SizeOf<T>();

    /// <summary>Reads hex text. Every other way of parsing, JSON included, comes here, so a type that writes its own is obeyed by all.</summary>
    static virtual bool TryParse(ReadOnlySpan<char> text, out T value) => FixedBytes.TryParseHex(text, out value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.EncodeStatic(in T value, ref CanonicalWriter writer) => writer.Reserve(T.StaticSize).WriteFixed(0, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T ICanonical<T>.Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ReadFixed<T>(part, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        reader.RecordPadded(reader.Unpad(part, Unsafe.SizeOf<T>()), LayoutFieldKind.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IPackedEncodable<T>.Encode(in T value, ref PackedWriter writer) => writer.Core.WriteBits(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T IPacked<T>.Decode(ref PackedReader reader) => reader.Core.TakeBits<T>();

    static long IPostcard<T>.SizeOf(in T value, PostcardSizer sizer) => Unsafe.SizeOf<T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IPostcard<T>.Encode(in T value, ref PostcardWriter writer) => writer.Core.WriteBits(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T IPostcard<T>.Decode(ref PostcardReader reader) => reader.Core.TakeBits<T>();

    static int IPostcard<T>.Compare(in T left, in T right) => FixedBytes.Compare(left, right);

    static int ICanonical<T>.Compare(in T left, in T right) => FixedBytes.Compare(left, right);

    static int IPacked<T>.Compare(in T left, in T right) => FixedBytes.Compare(left, right);

    static bool ICanonical<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer)
    {
        CanonicalBlocks.EncodeFixed(values, ref writer);
        return true;
    }

    static bool ICanonical<T>.TryDecodeElements(scoped Span<T> values, ref CanonicalReader reader) => CanonicalBlocks.TryDecodeFixed(values, ref reader);

    static bool IPacked<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref PackedWriter writer) => writer.Core.WriteBlock(values);

    static bool IPacked<T>.TryDecodeElements(scoped Span<T> values, ref PackedReader reader) => reader.Core.TryTakeBlock(values);

    static long IPostcard<T>.SizeOfElements(ReadOnlySpan<T> values, PostcardSizer sizer) => (long)values.Length * Unsafe.SizeOf<T>();

    static bool IPostcard<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref PostcardWriter writer) => writer.Core.WriteBlock(values);

    static bool IPostcard<T>.TryDecodeElements(scoped Span<T> values, ref PostcardReader reader) => reader.Core.TryTakeBlock(values);
}
