using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Measures Postcard values, and keeps count of how deep it is inside recursive ones.</summary>
public readonly struct PostcardSizer
{
    private readonly Depth _depth;

    internal PostcardSizer(Depth depth) => _depth = depth;

    /// <summary>The size of a varint, from 1 to 10 bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SizeOfVarint(ulong value) => (BitOperations.Log2(value) / 7) + 1;

    /// <summary>Adds a codec's <see cref="IPostcard{T}.MinSize"/> to a sum of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static int AddMinSize<T, TCodec>(int sum)
        where TCodec : IPostcard<T> => int.CreateSaturating((long)sum + TCodec.MinSize);

    /// <summary>The size of a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOf<T>(in T value)
        where T : IPostcard<T> => T.SizeOf(value, this);

    /// <inheritdoc cref="SizeOf{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOf<T, TCodec>(in T value)
        where TCodec : IPostcard<T> => TCodec.SizeOf(value, this);

    /// <summary>The sizer for one level further into a recursive value. It throws past the depth limit.</summary>
    public PostcardSizer Deeper() => new(_depth.Deeper());
}
