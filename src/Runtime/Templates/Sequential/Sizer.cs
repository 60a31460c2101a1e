using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Measures values, and keeps count of how deep it is inside recursive ones.</summary>
public readonly partial struct __Layout__Sizer
{
    private readonly Depth _depth;

    internal __Layout__Sizer(Depth depth) => _depth = depth;

    /// <summary>A sizer with the default depth limit.</summary>
    public static __Layout__Sizer Default => new(new Depth(Limits.Depth));

    /// <summary>The size of a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOf<T>(in T value)
        where T : __Encodable__<T> => SizeOf<T, T>(value);

    /// <summary>The sizer for one level further into a recursive value. It throws past the depth limit.</summary>
    public __Layout__Sizer Deeper() => new(_depth.Deeper());
}
