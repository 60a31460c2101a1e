using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>The keys of a set or a map in this layout.</summary>
public readonly struct __Layout__KeyOrder<T, TCodec> : IKeyOrder<T>
    where TCodec : I__Layout__<T>
{
    static Type IKeyOrder<T>.Codec => typeof(TCodec);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int IKeyOrder<T>.Compare(in T left, in T right) => TCodec.Compare(left, right);

    static int IKeyOrder<T>.SizeOf(in T key, EncodeOptions options) =>
        key is null && !__Layout__Sizer.AllowsNull<T, TCodec>()
            ? throw new EncodeException("A key of a set or a map is null, but its type is not optional.")
            : __Layout__.SizeOf<T, TCodec>(key, options);

    static void IKeyOrder<T>.Encode(in T key, Span<byte> destination, EncodeOptions options) =>
        __Layout__.Encode<T, TCodec>(key, destination, options);
}

/// <summary>Lets generated code reach the <c>Compare</c> that a codec implements explicitly.</summary>
public static class __Layout__Order
{
    /// <inheritdoc cref="IKeyOrder{T}.Compare"/>
    public static int Compare<T>(in T left, in T right)
        where T : I__Layout__<T> => T.Compare(left, right);

    /// <inheritdoc cref="IKeyOrder{T}.Compare"/>
    public static int Compare<T, TCodec>(in T left, in T right)
        where TCodec : I__Layout__<T> => TCodec.Compare(left, right);
}
