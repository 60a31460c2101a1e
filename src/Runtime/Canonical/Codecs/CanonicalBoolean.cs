using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>A bool: the word 0 or 1.</summary>
public abstract class CanonicalBoolean : ICanonical<bool>
{
    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<bool>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly | CodecFeatures.WholeEncoding;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in bool value, ref CanonicalWriter writer) => writer.WriteWord(value ? 1UL : 0UL);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ReadBoolean(part, 0);

    static void ICanonical<bool>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader) =>
        reader.Record(part[..Codec.Word], Codec.Word - 1, LayoutFieldKind.Value, Decode(part, ref reader) ? "true" : "false");

    /// <inheritdoc/>
    public static int Compare(in bool left, in bool right) => left.CompareTo(right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<bool>.EncodeWhole(bool value, ref CanonicalWriter writer) => EncodeStatic(value, ref writer);

    static bool ICanonical<bool>.TryEncodeElements(scoped ReadOnlySpan<bool> values, ref CanonicalWriter writer)
    {
        if (!Blocks.AreFlags(MemoryMarshal.AsBytes(values)))
        {
            return false;
        }

        CanonicalBlocks.EncodeIntegers(MemoryMarshal.AsBytes(values), ref writer);
        return true;
    }

    static bool ICanonical<bool>.TryDecodeElements(scoped Span<bool> values, ref CanonicalReader reader)
    {
        var bytes = MemoryMarshal.AsBytes(values);
        bool areFlags = NarrowWords<byte>.TryNarrow(reader.Rest[..(values.Length * Codec.Word)], bytes) && Blocks.AreFlags(bytes);
        reader.Advance(areFlags ? values.Length * Codec.Word : 0);
        return areFlags;
    }
}
