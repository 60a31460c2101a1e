using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>One of Solidity's integer types, from uint8 to int256, which any .NET integer can be written as if its value fits.</summary>
internal readonly struct SolidityInteger
{
    private const int MaxBits = 256;

    private readonly bool _isSigned;

    public SolidityInteger(int bits, bool isSigned)
    {
        Size = bits is >= 8 and <= MaxBits && bits % 8 == 0 ? bits / 8 : throw new ArgumentOutOfRangeException(nameof(bits), bits, "A width is a multiple of 8, from 8 to 256.");
        _isSigned = isSigned;
    }

    public int Size { get; }

    public void Write<T>(T value, ref ByteWriter writer, string? name)
        where T : IBinaryInteger<T>
    {
        // Room for a sign byte, and for a type that rounds its size up.
        Span<byte> whole = stackalloc byte[2 * MaxBits / 8];
        bool isNegative = T.IsNegative(value);
        bool wasWritten = typeof(T) == typeof(BigInteger)
            ? Unsafe.BitCast<T, BigInteger>(value).TryWriteBytes(whole, out int length, isUnsigned: false, isBigEndian: true)
            : value.TryWriteBigEndian(whole, out length);
        byte fill = isNegative ? byte.MaxValue : byte.MinValue;
        var significant = whole[..length].TrimStart(fill);
        bool keepsSign = _isSigned ? significant.Length != Size || (significant[0] >= 0x80) == isNegative : !isNegative;
        if (!wasWritten || significant.Length > Size || !keepsSign)
        {
            string number = wasWritten ? value.ToString(null, CultureInfo.InvariantCulture) : "a number of more than 500 bits";
            throw new EncodeException($"{name ?? "A value"} is {number}, which does not fit {this}.");
        }

        var bytes = writer.Take(Size);
        bytes[..^significant.Length].Fill(fill);
        significant.CopyTo(bytes[^significant.Length..]);
    }

    public T Read<T>(ref ByteReader reader)
        where T : IBinaryInteger<T>
    {
        var bytes = reader.Take(Size);
        if (!T.TryReadBigEndian(bytes, isUnsigned: !_isSigned, out T value))
        {
            var number = new BigInteger(bytes, isUnsigned: !_isSigned, isBigEndian: true);
            reader.Fail(DecodeErrorKind.OutOfRange, reader.Position - Size, string.Create(CultureInfo.InvariantCulture, $"{number} does not fit {typeof(T).Name}"));
        }

        return value;
    }

    public override string ToString() => $"{(_isSigned ? "int" : "uint")}{Size * 8}";
}
