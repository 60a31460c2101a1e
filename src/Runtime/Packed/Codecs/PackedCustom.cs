namespace FuelCodegen.Codecs;

/// <summary>A hand-written codec, held to the sizes that it states. Generated code puts this around each.</summary>
public abstract class PackedCustom<T, TCodec> : IPacked<T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => TCodec.FixedSize;

    /// <inheritdoc/>
    public static long SizeOf(in T value, PackedSizer sizer) => sizer.SizeOf<T, TCodec>(value);

    /// <inheritdoc/>
    public static void Encode(in T value, ref PackedWriter writer)
    {
        var outer = writer.Core.Confine<TCodec>(SizeOf(value, new PackedSizer(writer.Core.Depth)));
        TCodec.Encode(value, ref writer);
        writer.Core.Release<TCodec>(outer);
    }

    /// <inheritdoc/>
    public static T Decode(ref PackedReader reader)
    {
        if (FixedSize < 0)
        {
            return TCodec.Decode(ref reader);
        }

        // So the codec can count on its bytes being there.
        if (!reader.Core.Require((uint)FixedSize))
        {
            return default!;
        }

        int start = reader.Position;
        T value = TCodec.Decode(ref reader);
        return reader.Failed || reader.Position - start == FixedSize
            ? value
            : throw new CodecException(typeof(TCodec), $"read {reader.Position - start} bytes, but states {FixedSize}");
    }
}
