using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FuelCodegen;
using FuelCodegen.Codecs;
using FuelCodegen.Conversions;

[assembly: WireConversion(typeof(GuidConversion))]
[assembly: WireCodec(typeof(PostcardGuid))]

namespace FuelCodegen.Conversions;

/// <summary>Sixteen bytes with no further meaning.</summary>
[FixedBytes(16)]
public readonly partial struct Bytes16;

/// <summary>A <see cref="Guid"/> as 16 bytes, in the order of its text.</summary>
public readonly struct GuidConversion : IWireConversion<Guid, Bytes16>
{
    /// <inheritdoc/>
    public static ConversionFeatures Features => ConversionFeatures.NeverThrows;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes16 ToWire(Guid value) => Unsafe.BitCast<Vector128<byte>, Bytes16>(InTextOrder(Unsafe.BitCast<Guid, Vector128<byte>>(value)));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Guid FromWire(Bytes16 wire) => Unsafe.BitCast<Vector128<byte>, Guid>(InTextOrder(Unsafe.BitCast<Bytes16, Vector128<byte>>(wire)));

    // A Guid starts with an int and two shorts. Reversing each is its own inverse.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> InTextOrder(Vector128<byte> bytes) => BitConverter.IsLittleEndian
        ? ByteShuffle.Of(bytes, Vector128.Create((byte)3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15))
        : bytes;
}
