using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

public readonly partial struct PackedSizer
{
    /// <summary>The <see cref="IPackedEncodable{T}.FixedSize"/> of a type whose values differ in size.</summary>
    public const int Variable = -1;

    /// <summary>Adds a codec's fixed size to a sum of them. If either is <see cref="Variable"/>, so is the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static int AddFixedSize<T, TCodec>(int sum)
        where TCodec : IPackedEncodable<T> => sum < 0 || TCodec.FixedSize < 0 ? Variable : checked(sum + TCodec.FixedSize);

    /// <summary>Refuses a type whose type arguments or codecs turn out to give it two members of variable size.</summary>
    /// <param name="after">The fixed size of all the members after this one.</param>
    /// <param name="type">The type that has the members.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void ThrowIfAmbiguous<T, TCodec>(int after, Type type)
        where TCodec : IPackedEncodable<T>
    {
        if (after < 0 && TCodec.FixedSize < 0)
        {
            throw new CodecException(type, "has two members of variable length, which could not be told apart again; give one a fixed size, or make the type EncodeOnly");
        }
    }

    /// <inheritdoc cref="SizeOf{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOf<T, TCodec>(in T value)
        where TCodec : IPackedEncodable<T> => TCodec.FixedSize >= 0 ? TCodec.FixedSize : TCodec.SizeOf(value, this);

    internal static bool AllowsNull<T, TCodec>() => false;
}
