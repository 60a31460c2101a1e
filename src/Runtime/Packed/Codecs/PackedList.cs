using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>An array: 32 bytes an element, with no count.</summary>
public abstract class PackedList<TList, TShape, T, TCodec> : IPacked<TList>
    where TShape : IListShape<TList, T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => PackedSizer.Variable;

    /// <inheritdoc/>
    public static long SizeOf(in TList value, PackedSizer sizer) => (long)TShape.Count(value) * PackedElement.Size;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref PackedWriter writer)
    {
        ThrowIfWrongCodec();
        PackedElements<T, TCodec>.EncodeAll(Lists<TList, TShape, T>.Borrow(value, out var rented), ref writer);
        Lists<TList, TShape, T>.Return(rented);
    }

    /// <summary>Reads elements to the end. Bytes that are left over are an element that was cut short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref PackedReader reader) => DecodeElements((int)((reader.Remaining + (PackedElement.Size - 1L)) / PackedElement.Size), ref reader);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TList DecodeElements(int count, ref PackedReader reader)
    {
        ThrowIfWrongCodec();
        return PackedElements<T, TCodec>.DecodeAll<TList, TShape>(reader.Core.Require((ulong)count * PackedElement.Size) ? count : 0, ref reader);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ThrowIfWrongCodec()
    {
        if (TCodec.FixedSize != PackedElement.Size)
        {
            throw WrongCodec();
        }
    }

    private static CodecException WrongCodec() =>
        new(typeof(TCodec), $"is used for the elements of an array, and so needs a FixedSize of {PackedElement.Size}");
}

/// <summary>An array with a <see cref="WireLengthAttribute"/>: 32 bytes an element.</summary>
public abstract class PackedFixedLengthList<TList, TShape, T, TCodec, TLength> : IPacked<TList>
    where TShape : IListShape<TList, T>
    where TCodec : IPacked<T>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int FixedSize => checked(TLength.Value * PackedElement.Size);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in TList value, ref PackedWriter writer)
    {
        EncodeException.ThrowIfWrongLength(TShape.Count(value), TLength.Value, "A list");
        PackedList<TList, TShape, T, TCodec>.Encode(value, ref writer);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TList Decode(ref PackedReader reader) => PackedList<TList, TShape, T, TCodec>.DecodeElements(TLength.Value, ref reader);
}
