using System.Runtime.CompilerServices;

namespace FuelCodegen;

public partial interface IFixedBytes<T> : ISway<T>
{
    static int ISway<T>.MinSize => Unsafe.SizeOf<T>();

    static long ISway<T>.SizeOf(in T value, SwaySizer sizer) => Unsafe.SizeOf<T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ISway<T>.Encode(in T value, ref SwayWriter writer) => writer.Core.WriteBits(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T ISway<T>.Decode(ref SwayReader reader) => reader.Core.TakeBits<T>();

    static int ISway<T>.Compare(in T left, in T right) => FixedBytes.Compare(left, right);

    static long ISway<T>.SizeOfElements(ReadOnlySpan<T> values, SwaySizer sizer) => (long)values.Length * Unsafe.SizeOf<T>();

    static bool ISway<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref SwayWriter writer) => writer.Core.WriteBlock(values);

    static bool ISway<T>.TryDecodeElements(scoped Span<T> values, ref SwayReader reader) => reader.Core.TryTakeBlock(values);
}
