using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>An integer at its own width, big-endian, in two's complement if it is signed.</summary>
public abstract class PackedInteger<T> : IPacked<T>
    where T : unmanaged, IBinaryInteger<T>
{
    /// <inheritdoc/>
    public static int FixedSize => Unsafe.SizeOf<T>();

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PackedWriter writer) => writer.Core.WriteBits(IntegerBytes.BigEndian(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PackedReader reader) => IntegerBytes.BigEndian(reader.Core.TakeBits<T>());
}

/// <summary>An integer as Solidity's <c>uintN</c> of <typeparamref name="TSize"/> bytes, range-checked both ways.</summary>
public abstract class PackedUnsigned<T, TSize> : IPacked<T>
    where T : IBinaryInteger<T>
    where TSize : IWireLength
{
    /// <inheritdoc/>
    public static int FixedSize => TSize.Value;

    /// <inheritdoc/>
    public static void Encode(in T value, ref PackedWriter writer) => writer.WriteUnsigned(value, FixedSize * 8, name: null);

    /// <inheritdoc/>
    public static T Decode(ref PackedReader reader) => reader.ReadUnsigned<T>(FixedSize * 8);
}

/// <summary>An integer as Solidity's <c>intN</c> of <typeparamref name="TSize"/> bytes, range-checked both ways.</summary>
public abstract class PackedSigned<T, TSize> : IPacked<T>
    where T : IBinaryInteger<T>
    where TSize : IWireLength
{
    /// <inheritdoc/>
    public static int FixedSize => TSize.Value;

    /// <inheritdoc/>
    public static void Encode(in T value, ref PackedWriter writer) => writer.WriteSigned(value, FixedSize * 8, name: null);

    /// <inheritdoc/>
    public static T Decode(ref PackedReader reader) => reader.ReadSigned<T>(FixedSize * 8);
}

/// <summary>A bool: the byte 0 or 1.</summary>
public abstract class PackedBoolean : IPacked<bool>
{
    /// <inheritdoc/>
    public static int FixedSize => 1;

    /// <inheritdoc/>
    public static void Encode(in bool value, ref PackedWriter writer) => writer.WriteBoolean(value);

    /// <inheritdoc/>
    public static bool Decode(ref PackedReader reader) => reader.ReadBoolean();
}

/// <summary>An enum as its underlying integer, which must be one of its values or, for flags, made of its bits.</summary>
public abstract class PackedEnumValue<T, TValues, TNumber, TCodec> : IPacked<T>
    where T : struct, Enum
    where TValues : IEnumValues<T>
    where TNumber : IBinaryInteger<TNumber>
    where TCodec : IPacked<TNumber>
{
    /// <inheritdoc/>
    public static int FixedSize => TCodec.FixedSize;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PackedWriter writer) => TCodec.Encode(TNumber.CreateTruncating(EnumValues.DefinedBits<T, TValues>(value)), ref writer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PackedReader reader)
    {
        int start = reader.Position;
        return reader.Core.Defined<T, TValues>(ulong.CreateTruncating(TCodec.Decode(ref reader)), start);
    }

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => Comparer<T>.Default.Compare(left, right);
}
