using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary><c>u8</c> to <c>u64</c>, or <c>U128</c>: big-endian, at its own width.</summary>
public abstract class SwayInteger<T> : ISway<T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    /// <inheritdoc/>
    public static int MinSize => Unsafe.SizeOf<T>();

    /// <inheritdoc/>
    public static long SizeOf(in T value, SwaySizer sizer) => MinSize;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref SwayWriter writer) => writer.Core.WriteBits(IntegerBytes.BigEndian(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref SwayReader reader) => IntegerBytes.BigEndian(reader.Core.TakeBits<T>());

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => left.CompareTo(right);

    static long ISway<T>.SizeOfElements(ReadOnlySpan<T> values, SwaySizer sizer) => (long)values.Length * MinSize;

    static bool ISway<T>.TryEncodeElements(scoped ReadOnlySpan<T> values, ref SwayWriter writer) => writer.Core.WriteBlock(values, MinSize);

    static bool ISway<T>.TryDecodeElements(scoped Span<T> values, ref SwayReader reader) => reader.Core.TryTakeBlock(values, MinSize);
}

/// <summary><c>u256</c>: 32 bytes, big-endian. A number outside its range is refused.</summary>
public abstract class SwayU256 : ISway<BigInteger>
{
    /// <inheritdoc/>
    public static int MinSize => 32;

    /// <inheritdoc/>
    public static long SizeOf(in BigInteger value, SwaySizer sizer) => MinSize;

    /// <inheritdoc/>
    public static void Encode(in BigInteger value, ref SwayWriter writer)
    {
        if (value.Sign < 0 || value.GetByteCount(isUnsigned: true) > MinSize)
        {
            throw new EncodeException(
                $"A u256 cannot hold {(value.Sign < 0 ? "a negative number" : $"a number of {value.GetBitLength()} bits")}.");
        }

        var bytes = writer.Core.Take(MinSize);
        bytes.Clear();
        value.TryWriteBytes(bytes[^value.GetByteCount(isUnsigned: true)..], out _, isUnsigned: true, isBigEndian: true);
    }

    /// <inheritdoc/>
    public static BigInteger Decode(ref SwayReader reader) => new(reader.ReadRaw(MinSize), isUnsigned: true, isBigEndian: true);

    /// <inheritdoc/>
    public static int Compare(in BigInteger left, in BigInteger right) => left.CompareTo(right);
}

/// <summary>An enum with no payloads: its value as a word. It must be one of its values or, for flags, made of its bits.</summary>
public abstract class SwayEnumValue<T, TValues> : ISway<T>
    where T : struct, Enum
    where TValues : IEnumValues<T>
{
    /// <inheritdoc/>
    public static int MinSize => sizeof(ulong);

    /// <inheritdoc/>
    public static long SizeOf(in T value, SwaySizer sizer) => MinSize;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref SwayWriter writer) => writer.WriteWord(EnumValues.DefinedBits<T, TValues>(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref SwayReader reader)
    {
        int start = reader.Position;
        return reader.Core.Defined<T, TValues>(reader.ReadWord(), start);
    }

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => Comparer<T>.Default.Compare(left, right);
}
