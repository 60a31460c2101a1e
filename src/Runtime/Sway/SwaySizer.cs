using System.Runtime.CompilerServices;

namespace FuelCodegen;

public readonly partial struct SwaySizer
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int SizeOfCount(int _) => sizeof(ulong);
}
