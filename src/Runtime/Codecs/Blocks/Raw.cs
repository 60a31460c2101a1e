using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>Loads and stores with one bounds check and no span.</summary>
/// <remarks>
/// The JIT stops inlining in a method once it has some hundreds of locals, and each slice of a span costs it several.
/// Through spans, a record of a few members ends in calls of shared generic code, at twice the time: see <c>rows/orders</c> in the benchmarks.
/// </remarks>
internal static class Raw
{
    /// <summary>The first of <paramref name="size"/> bytes at <paramref name="offset"/>, which must lie within <paramref name="length"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte At(ref byte start, int length, int offset, int size)
    {
        if ((ulong)(uint)offset + (uint)size > (uint)length)
        {
            ThrowOutside();
        }

        return ref Unsafe.Add(ref start, (uint)offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ReadWord(ref byte at) =>
        BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(Unsafe.ReadUnaligned<ulong>(ref at)) : Unsafe.ReadUnaligned<ulong>(ref at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteWord(ref byte at, ulong value) =>
        Unsafe.WriteUnaligned(ref at, BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(value) : value);

    [DoesNotReturn]
    private static void ThrowOutside() => throw new ArgumentOutOfRangeException("offset", "The bytes end before that place.");
}
