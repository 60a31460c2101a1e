using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

public ref partial struct __Layout__Reader
{
    /// <summary>Reads the count of a list, and checks it against the bytes left before anything is allocated for it; 0 on failure.</summary>
    /// <param name="minElementSize">The fewest bytes that an element takes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadCount(int minElementSize)
    {
        ulong count = ReadUncheckedCount();
        return Core.Claim(count, minElementSize) ? (int)count : 0;
    }

    /// <summary>Reads a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T>()
        where T : I__Layout__<T> => T.Decode(ref this);

    /// <inheritdoc cref="Read{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T, TCodec>()
        where TCodec : I__Layout__<T> => TCodec.Decode(ref this);

    /// <summary>Whether only the end of the input says where a value ends. With counts, it never does.</summary>
    internal static bool TakesAll<T, TCodec>() => false;

    /// <summary>Reads the length of a run of bytes that is all there; 0 on failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int ReadLength()
    {
        ulong length = ReadUncheckedCount();
        return Core.Require(length) ? (int)length : 0;
    }
}

public readonly partial struct __Layout__Sizer
{
    /// <summary>Adds a codec's <see cref="I__Layout__{T}.MinSize"/> to a sum of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static int AddMinSize<T, TCodec>(int sum)
        where TCodec : I__Layout__<T> => (int)Math.Min((long)sum + TCodec.MinSize, int.MaxValue);

    /// <inheritdoc cref="SizeOf{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeOf<T, TCodec>(in T value)
        where TCodec : I__Layout__<T> => TCodec.SizeOf(value, this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool AllowsNull<T, TCodec>()
        where TCodec : I__Layout__<T> => TCodec.AllowsNull;
}
