namespace FuelCodegen.Codecs;

/// <summary>Bytes with a <see cref="WireLengthAttribute"/>: in the static part, padded to whole words.</summary>
public abstract class CanonicalFixedLengthBytes<TList, TShape, TLength> : ICanonical<TList>
    where TShape : IListShape<TList, byte>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int StaticSize => (int)Codec.Padded(TLength.Value);

    static CodecFeatures ICanonical<TList>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly;

    /// <inheritdoc/>
    public static void EncodeStatic(in TList value, ref CanonicalWriter writer)
    {
        var bytes = TShape.AsSpan(value);
        EncodeException.ThrowIfWrongLength(bytes.Length, TLength.Value, "A list of bytes");
        writer.WritePadded(bytes);
    }

    /// <inheritdoc/>
    public static TList Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        CanonicalBytes<TList, TShape>.Keep(reader.Unpad(part, TLength.Value), reader);

    static void ICanonical<TList>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        reader.RecordPadded(reader.Unpad(part, TLength.Value), LayoutFieldKind.Value);
}
