using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>A <see cref="FixedBytesAttribute"/> type: a struct that is its bytes and nothing else. This interface gives it its encodings.</summary>
public interface IFixedBytes<T> : ICanonical<T>
    where T : unmanaged, IFixedBytes<T>
{
    static int ICanonical<T>.StaticSize => (int)Codec.Padded(Unsafe.SizeOf<T>());

    static CodecFeatures ICanonical<T>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly;

    /// <summary>Reads hex text. Every other way of parsing, JSON included, comes here, so a type that writes its own is obeyed by all.</summary>
    static virtual bool TryParse(ReadOnlySpan<char> text, out T value) => FixedBytes.TryParseHex(text, out value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.EncodeStatic(in T value, ref CanonicalWriter writer) => writer.Reserve(T.StaticSize).WriteFixed(0, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T ICanonical<T>.Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ReadFixed<T>(part, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<T>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        reader.RecordPadded(reader.Unpad(part, Unsafe.SizeOf<T>()), LayoutFieldKind.Value);
}
