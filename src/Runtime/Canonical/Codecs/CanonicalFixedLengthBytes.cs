using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>Bytes with a <see cref="WireLengthAttribute"/>: in the static part, padded to whole words.</summary>
public abstract class CanonicalFixedLengthBytes<TList, TShape, TLength> : ICanonical<TList>
    where TShape : IListShape<TList, byte>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int StaticSize => (int)Codec.Padded(TLength.Value);

    static CodecFeatures ICanonical<TList>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly | CodecFeatures.WholeEncoding;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in TList value, ref CanonicalWriter writer)
    {
        var bytes = Lists<TList, TShape, byte>.Borrow(value, out byte[]? rented);
        EncodeException.ThrowIfWrongLength(bytes.Length, TLength.Value, "A list of bytes");
        writer.WritePadded(bytes);
        Lists<TList, TShape, byte>.Return(rented);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        CanonicalBytes<TList, TShape>.Keep(reader.Unpad(part, TLength.Value), ref reader);

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => CanonicalBytes<TList, TShape>.Compare(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<TList>.EncodeWhole(TList value, ref CanonicalWriter writer) => EncodeStatic(value, ref writer);

    static void ICanonical<TList>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        reader.RecordPadded(reader.Unpad(part, TLength.Value), LayoutFieldKind.Value);
}
