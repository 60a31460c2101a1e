using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>An enum: one word, which must be one of its values or, for flags, made of its bits.</summary>
public abstract class CanonicalEnumValue<T, TValues> : ICanonical<T>
    where T : struct, Enum
    where TValues : IEnumValues<T>
{
    /// <inheritdoc/>
    public static int StaticSize => Codec.Word;

    static CodecFeatures ICanonical<T>.Features => CodecFeatures.Standard | CodecFeatures.StaticOnly;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EncodeStatic(in T value, ref CanonicalWriter writer) => writer.WriteWord(EnumValues.DefinedBits<T, TValues>(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        ulong bits = reader.ReadUInt64(part, 0);
        if (!TValues.IsDefined(bits))
        {
            reader.Fail(DecodeErrorKind.UnknownEnumValue, part, EnumValues.Unknown<T>(bits));
        }

        return TValues.FromBits(bits);
    }

    static void ICanonical<T>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        T value = Decode(part, ref reader);
        if (reader.IsWalking)
        {
            reader.RecordWord(part, LayoutFieldKind.Value, value.ToString());
        }
    }
}
