namespace FuelCodegen.Codecs;

/// <summary>A hand-written codec, held to the sizes that it states. Generated code puts this around each.</summary>
public abstract class PostcardCustom<T, TCodec> : IPostcard<T>
    where TCodec : IPostcard<T>
{
    static int IPostcard<T>.MinSize => TCodec.MinSize;

    static bool IPostcard<T>.AllowsNull => TCodec.AllowsNull;

    /// <inheritdoc/>
    public static long SizeOf(in T value, PostcardSizer sizer)
    {
        long size = TCodec.SizeOf(value, sizer);
        return size >= TCodec.MinSize ? size : throw new CodecException(typeof(TCodec), $"gives a value {size} bytes, but states a MinSize of {TCodec.MinSize}");
    }

    /// <inheritdoc/>
    public static void Encode(in T value, ref PostcardWriter writer)
    {
        long stated = SizeOf(value, writer.Sizer);
        var outer = writer.Core.Confine<TCodec>(stated);
        TCodec.Encode(value, ref writer);
        writer.Core.Release<TCodec>(outer);
    }

    /// <inheritdoc/>
    public static T Decode(ref PostcardReader reader) => TCodec.Decode(ref reader);

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => TCodec.Compare(left, right);
}
