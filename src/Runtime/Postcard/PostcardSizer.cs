using System.Runtime.CompilerServices;

namespace FuelCodegen;

public readonly partial struct PostcardSizer
{
    /// <summary>The size of a varint, from 1 to 10 bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SizeOfVarint(ulong value) => Varints.Size(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int SizeOfCount(int count) => Varints.Size((uint)count);
}
