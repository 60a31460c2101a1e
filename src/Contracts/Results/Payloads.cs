using System.Buffers.Binary;
using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>The encoded value in a return or a log. Hand-assembled code gives a register, which counts as its eight bytes.</summary>
internal static class Payloads
{
    /// <summary>The payload, or null if the receipt came without it.</summary>
    public static ReadOnlyMemory<byte>? Find(Receipt receipt) => receipt switch
    {
        Receipt.Return word => BytesOf(word.Val),
        Receipt.Log registers => BytesOf(registers.Ra),
        Receipt.ReturnData { Len: 0 } or Receipt.LogData { Len: 0 } => ReadOnlyMemory<byte>.Empty,
        Receipt.ReturnData returned => returned.Data,
        _ => ((Receipt.LogData)receipt).Data,
    };

    public static ReadOnlyMemory<byte> Require(Receipt receipt) => Find(receipt) ?? throw new ArgumentException(
        $"A {receipt.GetType().Name} receipt lacks its Data. "
        + "Canonical bytes leave that out: take the receipts from a node, JSON or Postcard.");

    public static T DecodeResult<T>(Receipt receipt, SwayType<T> type) =>
        receipt is Receipt.Return && type is SwayType<SwayUnit> ? default! : type.Decode(Require(receipt).Span);

    private static ReadOnlyMemory<byte> BytesOf(ulong word)
    {
        byte[] bytes = new byte[sizeof(ulong)];
        BinaryPrimitives.WriteUInt64BigEndian(bytes, word);
        return bytes;
    }
}
