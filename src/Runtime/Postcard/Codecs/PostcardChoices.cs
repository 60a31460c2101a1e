using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A bool: the byte 0 or 1.</summary>
public abstract class PostcardBoolean : IPostcard<bool>
{
    /// <inheritdoc/>
    public static long SizeOf(in bool value, PostcardSizer sizer) => 1;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in bool value, ref PostcardWriter writer) => writer.Core.Take(1)[0] = value ? (byte)1 : (byte)0;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Decode(ref PostcardReader reader) => reader.Core.TakeBoolean();

    /// <inheritdoc/>
    public static int Compare(in bool left, in bool right) => left.CompareTo(right);
}

/// <summary>An enum, which must be one of its values or, for flags, made of its bits.</summary>
/// <typeparam name="T">The enum.</typeparam>
/// <typeparam name="TValues">Its values.</typeparam>
/// <typeparam name="TNumber">What it is written as: <see cref="uint"/>, like a variant's number, or for flags the underlying type.</typeparam>
public abstract class PostcardEnumValue<T, TValues, TNumber> : IPostcard<T>
    where T : struct, Enum
    where TValues : IEnumValues<T>
    where TNumber : unmanaged, IBinaryInteger<TNumber>
{
    /// <inheritdoc/>
    public static long SizeOf(in T value, PostcardSizer sizer) => PostcardInteger<TNumber>.SizeOf(Number(value), sizer);

    /// <inheritdoc/>
    public static void Encode(in T value, ref PostcardWriter writer) => PostcardInteger<TNumber>.Encode(Number(value), ref writer);

    /// <inheritdoc/>
    public static T Decode(ref PostcardReader reader)
    {
        int start = reader.Position;
        return reader.Core.Defined<T, TValues>(ulong.CreateTruncating(PostcardInteger<TNumber>.Decode(ref reader)), start);
    }

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => Comparer<T>.Default.Compare(left, right);

    private static TNumber Number(T value) => TNumber.CreateTruncating(EnumValues.DefinedBits<T, TValues>(value));
}

/// <summary>An optional: the byte 0, or the byte 1 and the value.</summary>
public abstract class PostcardOptional<TOptional, TShape, T, TCodec> : IPostcard<TOptional>
    where TShape : IOptionalShape<TOptional, T>
    where TCodec : IPostcard<T>
{
    static bool IPostcard<TOptional>.AllowsNull => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in TOptional value, PostcardSizer sizer) => 1 + (TShape.TryGet(value, out T? present) ? TCodec.SizeOf(present, sizer) : 0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TOptional value, ref PostcardWriter writer)
    {
        bool isPresent = TShape.TryGet(value, out T? present);
        PostcardBoolean.Encode(isPresent, ref writer);
        if (isPresent)
        {
            TCodec.Encode(present!, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TOptional Decode(ref PostcardReader reader) => reader.Core.TakeBoolean() ? TShape.Wrap(TCodec.Decode(ref reader)) : default!;

    /// <inheritdoc/>
    public static int Compare(in TOptional left, in TOptional right)
    {
        bool hasLeft = TShape.TryGet(left, out T? first);
        bool hasRight = TShape.TryGet(right, out T? second);
        return hasLeft && hasRight ? TCodec.Compare(first!, second!) : hasLeft.CompareTo(hasRight);
    }
}
