namespace FuelCodegen.Codecs;

/// <summary>A bool: the word 0 or 1.</summary>
public abstract class CanonicalBoolean : ICanonical<bool>
{
    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<bool>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly;

    /// <inheritdoc/>
    public static void EncodeStatic(in bool value, ref CanonicalWriter writer) => writer.WriteWord(value ? 1UL : 0UL);

    /// <inheritdoc/>
    public static bool Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ReadBoolean(part, 0);

    static void ICanonical<bool>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        reader.Record(part[..Codec.Word], Codec.Word - 1, LayoutFieldKind.Value, Decode(part, ref reader) ? "true" : "false");
}
