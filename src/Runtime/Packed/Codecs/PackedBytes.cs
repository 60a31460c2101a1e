using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A byte string: the bytes alone.</summary>
public abstract class PackedBytes<TList, TShape> : IPacked<TList>
    where TShape : IListShape<TList, byte>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedSizer.Variable;

    /// <inheritdoc/>
    public static long SizeOf(in TList value, PackedSizer sizer) => TShape.Count(value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref PackedWriter writer)
    {
        writer.WriteRaw(Lists<TList, TShape, byte>.Borrow(value, out byte[]? rented));
        Lists<TList, TShape, byte>.Return(rented);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref PackedReader reader) => reader.Core.TakeList<TList, TShape>(reader.Remaining);
}

/// <summary>A <c>byte[]</c>: the bytes alone.</summary>
public abstract class PackedBytes : PackedBytes<byte[], ArrayOf<byte>>;

/// <summary>Bytes with a <see cref="WireLengthAttribute"/>.</summary>
public abstract class PackedFixedLengthBytes<TList, TShape, TLength> : IPacked<TList>
    where TShape : IListShape<TList, byte>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int FixedSize => TLength.Value;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref PackedWriter writer)
    {
        writer.WriteRaw(WireLength.Borrow<TList, TShape, byte, TLength>(value, out byte[]? rented));
        Lists<TList, TShape, byte>.Return(rented);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref PackedReader reader) => reader.Core.TakeList<TList, TShape>(FixedSize);

    /// <inheritdoc/>
    public static int Compare(in TList left, in TList right) => TShape.AsSpan(left).SequenceCompareTo(TShape.AsSpan(right));
}

/// <summary>A string: its UTF-8 alone.</summary>
public abstract class PackedString : IPacked<string>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedSizer.Variable;

    /// <inheritdoc/>
    public static long SizeOf(in string value, PackedSizer sizer) => StrictUtf8.ByteCount(value);

    /// <inheritdoc/>
    public static void Encode(in string value, ref PackedWriter writer) => writer.WriteString(value);

    /// <inheritdoc/>
    public static string Decode(ref PackedReader reader) => reader.ReadString(reader.Remaining);
}
