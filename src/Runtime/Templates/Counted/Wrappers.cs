using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A hand-written codec, held to the sizes that it states. Generated code puts this around each.</summary>
public abstract class __Layout__Custom<T, TCodec> : I__Layout__<T>
    where TCodec : I__Layout__<T>
{
    static int I__Layout__<T>.MinSize => TCodec.MinSize;

    static bool I__Layout__<T>.AllowsNull => TCodec.AllowsNull;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in T value, __Layout__Sizer sizer)
    {
        long size = TCodec.SizeOf(value, sizer);
        return size >= TCodec.MinSize ? size : throw TooSmall(size);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref __Layout__Writer writer)
    {
        var outer = writer.Core.Confine<TCodec>(SizeOf(value, writer.Sizer));
        TCodec.Encode(value, ref writer);
        writer.Core.Release<TCodec>(outer);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref __Layout__Reader reader) => TCodec.Decode(ref reader);

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => TCodec.Compare(left, right);

    private static CodecException TooSmall(long size) => new(typeof(TCodec), $"gives a value {size} bytes, but states a MinSize of {TCodec.MinSize}");
}

public abstract partial class __Layout__Converted<T, TConversion, TWire, TCodec>
{
    static int I__Layout__<T>.MinSize => TCodec.MinSize;
}

public abstract partial class __Layout__Values<T>
{
    internal abstract int MinSize { get; }
}

public abstract partial class __Layout__Values<T, TCodec>
{
    internal sealed override int MinSize => TCodec.MinSize;
}

public readonly partial struct __Layout__Of<T>
{
    static int I__Layout__<T>.MinSize => Values.MinSize;
}
