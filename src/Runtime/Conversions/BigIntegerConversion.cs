using System.Numerics;
using FuelCodegen;
using FuelCodegen.Conversions;

[assembly: WireConversion(typeof(BigIntegerConversion), Layouts = WireLayouts.Canonical | WireLayouts.Postcard)]

namespace FuelCodegen.Conversions;

/// <summary>A <see cref="BigInteger"/> in big-endian two's complement, as short as can be. Zero is one byte.</summary>
public readonly struct BigIntegerConversion : IWireConversion<BigInteger, byte[]>
{
    private static readonly WireFault Empty = new(DecodeErrorKind.NonCanonical, "the number has no bytes, where zero has one");
    private static readonly WireFault Overlong = new(DecodeErrorKind.NonCanonical, "the number is overlong: its first byte adds nothing");

    /// <inheritdoc/>
    public static byte[] ToWire(BigInteger value) => value.ToByteArray(isUnsigned: false, isBigEndian: true);

    /// <inheritdoc/>
    public static BigInteger FromWire(byte[] wire) => new(wire, isUnsigned: false, isBigEndian: true);

    /// <inheritdoc/>
    public static WireFault? FindFault(byte[] wire) => wire switch
    {
        [] => Empty,
        [0, < 0x80, ..] or [0xff, >= 0x80, ..] => Overlong,
        _ => null,
    };
}
