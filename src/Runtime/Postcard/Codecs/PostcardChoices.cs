using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in T value, PostcardSizer sizer) => PostcardInteger<TNumber>.SizeOf(Number(value), sizer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PostcardWriter writer) => PostcardInteger<TNumber>.Encode(Number(value), ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PostcardReader reader)
    {
        int start = reader.Position;
        return reader.Core.Defined<T, TValues>(ulong.CreateTruncating(PostcardInteger<TNumber>.Decode(ref reader)), start);
    }

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => Comparer<T>.Default.Compare(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TNumber Number(T value) => TNumber.CreateTruncating(EnumValues.DefinedBits<T, TValues>(value));
}
