using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Measures values. It carries the depth, so that measuring a cycle is an error like encoding one.</summary>
public readonly struct CanonicalSizer
{
    /// <summary>The <see cref="ICanonical{T}.StaticSize"/> of a type whose static part depends on the value.</summary>
    public const int Variable = -1;

    private readonly Depth _depth;

    internal CanonicalSizer(Depth depth) => _depth = depth;

    /// <summary>A sizer with the default depth limit.</summary>
    public static CanonicalSizer Default => new(new Depth(Limits.Depth));

    /// <summary>Adds a member's static size to a type's. If either is variable, so is the sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static int AddStaticSize<T, TCodec>(int sum)
        where TCodec : ICanonical<T> => sum < 0 || TCodec.StaticSize < 0 ? Variable : checked(sum + TCodec.StaticSize);

    /// <summary>The sizer for what is inside a recursive value.</summary>
    public CanonicalSizer Deeper() => new(_depth.Deeper());

    /// <summary>The size of a value's static part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOfStatic<T>(in T value)
        where T : ICanonical<T> => SizeOfStatic<T, T>(value);

    /// <inheritdoc cref="SizeOfStatic{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOfStatic<T, TCodec>(in T value)
        where TCodec : ICanonical<T> =>
        Codec.Aligned<T, TCodec>(TCodec.StaticSize >= 0 ? TCodec.StaticSize : TCodec.SizeOfStatic(value, this), "gives its static part");

    /// <summary>The size of a value's dynamic part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOfDynamic<T>(in T value)
        where T : ICanonical<T> => SizeOfDynamic<T, T>(value);

    /// <inheritdoc cref="SizeOfDynamic{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOfDynamic<T, TCodec>(in T value)
        where TCodec : ICanonical<T> =>
        Codec.Has<T, TCodec>(CodecFeatures.StaticOnly) ? 0 : Codec.Aligned<T, TCodec>(TCodec.SizeOfDynamic(value, this), "gives its dynamic part");

    /// <summary>The size of both parts of a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOf<T>(in T value)
        where T : ICanonical<T> => SizeOf<T, T>(value);

    /// <inheritdoc cref="SizeOf{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOf<T, TCodec>(in T value)
        where TCodec : ICanonical<T> => SizeOfStatic<T, TCodec>(value) + SizeOfDynamic<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool AllowsNull<T, TCodec>()
        where TCodec : ICanonical<T> => Codec.Has<T, TCodec>(CodecFeatures.Nullable);
}
