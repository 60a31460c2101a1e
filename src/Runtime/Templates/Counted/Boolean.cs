using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>A bool: the byte 0 or 1.</summary>
public abstract class __Layout__Boolean : I__Layout__<bool>
{
    /// <inheritdoc/>
    public static long SizeOf(in bool value, __Layout__Sizer sizer) => 1;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in bool value, ref __Layout__Writer writer) => writer.Core.WriteBits(value ? (byte)1 : (byte)0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Decode(ref __Layout__Reader reader) => reader.Core.TakeBoolean();

    /// <inheritdoc/>
    public static int Compare(in bool left, in bool right) => left.CompareTo(right);

    static long I__Layout__<bool>.SizeOfElements(ReadOnlySpan<bool> values, __Layout__Sizer sizer) => values.Length;

    static bool I__Layout__<bool>.TryEncodeElements(scoped ReadOnlySpan<bool> values, ref __Layout__Writer writer) =>
        Blocks.AreFlags(MemoryMarshal.AsBytes(values)) && writer.Core.WriteBlock(values);

    static bool I__Layout__<bool>.TryDecodeElements(scoped Span<bool> values, ref __Layout__Reader reader) =>
        values.Length <= reader.Core.Remaining
        && Blocks.AreFlags(reader.Core.Input.Slice(reader.Position, values.Length))
        && reader.Core.TryTakeBlock(values);
}
