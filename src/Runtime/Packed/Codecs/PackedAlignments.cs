using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FuelCodegen.Codecs;

/// <summary>An unsigned number, bool or address as an array's element: at the end of 32 bytes, after zeros.</summary>
public abstract class PackedRightAligned<T, TCodec> : IPacked<T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedElement.Size;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PackedWriter writer) => PackedElement.Write<T, TCodec>(value, ref writer, PackedElement.Fill.ZerosBefore);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PackedReader reader) => PackedElement.Read<T, TCodec>(ref reader, PackedElement.Fill.ZerosBefore);

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => TCodec.Compare(left, right);
}

/// <summary>A signed number as an array's element: sign-extended to 32 bytes.</summary>
public abstract class PackedSignExtended<T, TCodec> : IPacked<T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedElement.Size;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PackedWriter writer) => PackedElement.Write<T, TCodec>(value, ref writer, PackedElement.Fill.SignBefore);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PackedReader reader) => PackedElement.Read<T, TCodec>(ref reader, PackedElement.Fill.SignBefore);

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => TCodec.Compare(left, right);
}

/// <summary>A <c>bytesN</c> as an array's element: at the start of 32 bytes, before zeros.</summary>
public abstract class PackedLeftAligned<T, TCodec> : IPacked<T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedElement.Size;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PackedWriter writer) => PackedElement.Write<T, TCodec>(value, ref writer, PackedElement.Fill.ZerosAfter);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PackedReader reader) => PackedElement.Read<T, TCodec>(ref reader, PackedElement.Fill.ZerosAfter);

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => TCodec.Compare(left, right);
}

/// <summary>Solidity's rule that an array's elements take 32 bytes each, even when packed.</summary>
internal static class PackedElement
{
    public const int Size = 32;

    public enum Fill
    {
        ZerosBefore,
        SignBefore,
        ZerosAfter,
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<T, TCodec>(in T value, ref PackedWriter writer, Fill fill)
        where TCodec : IPacked<T>
    {
        var element = writer.Core.Take(Size)[..Size];
        int start = fill == Fill.ZerosAfter ? 0 : Size - TCodec.FixedSize;
        element.Clear();

        // The content has its room, so this writer needs nothing to do on running out of it.
        var inner = new PackedWriter { Core = new ByteWriter(new Destination(element.Slice(start, TCodec.FixedSize), null!, writer.Core.Depth)) };
        TCodec.Encode(value, ref inner);
        if (fill == Fill.SignBefore && element[start] >= 0x80)
        {
            element[..start].Fill(byte.MaxValue);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<T, TCodec>(ref PackedReader reader, Fill fill)
        where TCodec : IPacked<T>
    {
        int start = reader.Position;
        var element = reader.ReadRaw(Size);
        if (element.Length != Size)
        {
            return default!;
        }

        int size = TCodec.FixedSize;
        int content = fill == Fill.ZerosAfter ? 0 : Size - size;
        byte filler = fill == Fill.SignBefore ? (byte)((sbyte)element[content] >> 7) : byte.MinValue;
        uint others = ~(IsEach(element, filler) | (IsEach(element[16..], filler) << 16)) & ~(uint)(((1UL << size) - 1) << content);
        if (others != 0)
        {
            Refuse(start, size, BitOperations.TrailingZeroCount(others), fill, ref reader);
        }

        reader.Core.Position = start + content;
        T value = TCodec.Decode(ref reader);
        reader.Core.Position = start + Size;
        return value;
    }

    /// <summary>A bit for each of the first 16 bytes that is the filler.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint IsEach(ReadOnlySpan<byte> bytes, byte filler) =>
        Vector128.Equals(Vector128.Create(bytes), Vector128.Create(filler)).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Refuse(int start, int size, int index, Fill fill, ref PackedReader reader)
    {
        if (fill != Fill.ZerosAfter)
        {
            reader.Fail(DecodeErrorKind.OutOfRange, start, $"the element does not fit {size * 8} bits");
        }
        else if (!reader.IsLenient)
        {
            reader.Fail(DecodeErrorKind.NonZeroPadding, start + index, "padding is not zero");
        }
    }
}
