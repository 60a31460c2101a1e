namespace FuelCodegen.Codecs;

/// <summary>An unsigned number, bool or address as an array's element: at the end of 32 bytes, after zeros.</summary>
public abstract class PackedRightAligned<T, TCodec> : IPacked<T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedElement.Size;

    /// <inheritdoc/>
    public static void Encode(in T value, ref PackedWriter writer) => PackedElement.Write<T, TCodec>(value, ref writer, PackedElement.Fill.ZerosBefore);

    /// <inheritdoc/>
    public static T Decode(ref PackedReader reader) => PackedElement.Read<T, TCodec>(ref reader, PackedElement.Fill.ZerosBefore);
}

/// <summary>A signed number as an array's element: sign-extended to 32 bytes.</summary>
public abstract class PackedSignExtended<T, TCodec> : IPacked<T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedElement.Size;

    /// <inheritdoc/>
    public static void Encode(in T value, ref PackedWriter writer) => PackedElement.Write<T, TCodec>(value, ref writer, PackedElement.Fill.SignBefore);

    /// <inheritdoc/>
    public static T Decode(ref PackedReader reader) => PackedElement.Read<T, TCodec>(ref reader, PackedElement.Fill.SignBefore);
}

/// <summary>A <c>bytesN</c> as an array's element: at the start of 32 bytes, before zeros.</summary>
public abstract class PackedLeftAligned<T, TCodec> : IPacked<T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedElement.Size;

    /// <inheritdoc/>
    public static void Encode(in T value, ref PackedWriter writer) => PackedElement.Write<T, TCodec>(value, ref writer, PackedElement.Fill.ZerosAfter);

    /// <inheritdoc/>
    public static T Decode(ref PackedReader reader) => PackedElement.Read<T, TCodec>(ref reader, PackedElement.Fill.ZerosAfter);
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

    public static void Write<T, TCodec>(in T value, ref PackedWriter writer, Fill fill)
        where TCodec : IPacked<T>
    {
        var element = writer.Core.Take(Size);
        var (content, rest) = Parts(TCodec.FixedSize, fill);
        var inner = new PackedWriter(element[content]);
        TCodec.Encode(value, ref inner);
        element[rest].Fill(Filler(element[content], fill));
    }

    public static T Read<T, TCodec>(ref PackedReader reader, Fill fill)
        where TCodec : IPacked<T>
    {
        int start = reader.Position;
        var element = reader.ReadRaw(Size);
        if (element.IsEmpty)
        {
            return default!;
        }

        var (content, rest) = Parts(TCodec.FixedSize, fill);
        if (element[rest].IndexOfAnyExcept(Filler(element[content], fill)) is >= 0 and var index)
        {
            if (fill != Fill.ZerosAfter)
            {
                reader.Fail(DecodeErrorKind.OutOfRange, start, $"the element does not fit {TCodec.FixedSize * 8} bits");
            }
            else if (!reader.IsLenient)
            {
                reader.Fail(DecodeErrorKind.NonZeroPadding, start + TCodec.FixedSize + index, "padding is not zero");
            }
        }

        reader.Core.Position = start + content.Start.Value;
        T value = TCodec.Decode(ref reader);
        reader.Core.Position = start + Size;
        return value;
    }

    private static (Range Content, Range Filled) Parts(int size, Fill fill) => fill == Fill.ZerosAfter ? (..size, size..) : ((Size - size).., ..(Size - size));

    private static byte Filler(ReadOnlySpan<byte> content, Fill fill) => fill == Fill.SignBefore && content[0] >= 0x80 ? byte.MaxValue : byte.MinValue;
}
