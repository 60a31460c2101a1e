using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FuelCodegen.Codecs;

/// <summary>Moves bytes within 16.</summary>
/// <remarks>
/// Native AOT compiles for the oldest x64, which has no such instruction. There <c>Vector128.Shuffle</c>, and so the span form of
/// <c>ReverseEndianness</c>, move one byte at a time. Naming SSSE3 makes it ask the processor when the program runs.
/// </remarks>
internal static class ByteShuffle
{
    /// <summary>Whether <see cref="ReverseGroups"/> beats the library's loop, which is not unrolled, with the JIT as well.</summary>
    public static bool IsBest => Ssse3.IsSupported;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Of(Vector128<byte> bytes, Vector128<byte> order) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(bytes, order) : Vector128.Shuffle(bytes, order);

    /// <summary>Reverses each group of <paramref name="size"/> bytes, a power of two, in the whole vectors. Returns the bytes done.</summary>
    public static int ReverseGroups(ReadOnlySpan<byte> from, Span<byte> to, int size)
    {
        var order = Vector128<byte>.Indices ^ Vector128.Create((byte)(size - 1));
        var source = MemoryMarshal.Cast<byte, Vector128<byte>>(from);
        var target = MemoryMarshal.Cast<byte, Vector128<byte>>(to)[..source.Length];
        int done = source.Length * Vector128<byte>.Count;
        if (Ssse3.IsSupported)
        {
            for (; source.Length >= 4 && target.Length >= 4; source = source[4..], target = target[4..])
            {
                target[0] = Ssse3.Shuffle(source[0], order);
                target[1] = Ssse3.Shuffle(source[1], order);
                target[2] = Ssse3.Shuffle(source[2], order);
                target[3] = Ssse3.Shuffle(source[3], order);
            }
        }

        for (int i = 0; i < source.Length; i++)
        {
            target[i] = Of(source[i], order);
        }

        return done;
    }
}
