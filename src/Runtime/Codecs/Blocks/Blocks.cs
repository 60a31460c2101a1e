using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>Lists whose elements have one size, as runs of bytes.</summary>
internal static class Blocks
{
    /// <summary>The size of a run. One that no span holds becomes a size that every writer and reader refuses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Size(int count, int stride) => (int)Math.Min((long)count * stride, int.MaxValue);

    /// <summary>Whether every byte is 0 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreFlags(ReadOnlySpan<byte> bytes) => !bytes.ContainsAnyExceptInRange((byte)0, (byte)1);

    /// <summary>Whether an enum has all these values. With no branch in the loop, it takes a fraction of a check for each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreDefined<T, TValues>(ReadOnlySpan<T> values)
        where T : struct, Enum
        where TValues : IEnumValues<T>
    {
        bool all = true;
        foreach (T value in values)
        {
            all &= TValues.IsDefined(TValues.ToBits(value));
        }

        return all;
    }

    /// <summary>Whether values of the two types can be taken for each other without harm to the runtime.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanCast<T, TOther>() =>
        !RuntimeHelpers.IsReferenceOrContainsReferences<T>()
        && !RuntimeHelpers.IsReferenceOrContainsReferences<TOther>()
        && Unsafe.SizeOf<T>() == Unsafe.SizeOf<TOther>();

    /// <summary>For types that have passed <see cref="CanCast"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<TOther> Cast<T, TOther>(ReadOnlySpan<T> values) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<T, TOther>(ref MemoryMarshal.GetReference(values)), values.Length);
}
