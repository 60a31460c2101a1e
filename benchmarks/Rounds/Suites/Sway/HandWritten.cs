using System.Collections.Immutable;
using System.Runtime.InteropServices;
using FuelCodegen.Contracts;
using FuelCodegen.Transactions;
using static System.Buffers.Binary.BinaryPrimitives;

namespace FuelCodegen.Rounds.SwayValues;

/// <summary>
/// Sway's encoding as a careful person would write it: one length check for each value, and no bad flag or variant let through.
/// </summary>
internal static class HandWritten
{
    private const int ArgumentsSize = 24;
    private const int SwapSize = 137;
    private const int OrderSize = 25;

    public static int Encode((ulong Amount, Exchange.Side Side, ulong Price) value, Span<byte> to)
    {
        to = to[..ArgumentsSize];
        WriteUInt64BigEndian(to, value.Amount);
        WriteUInt64BigEndian(to[8..], OneOrZero((ulong)value.Side));
        WriteUInt64BigEndian(to[16..], value.Price);
        return ArgumentsSize;
    }

    public static (ulong, Exchange.Side, ulong) DecodeArguments(ReadOnlySpan<byte> from) => from.Length == ArgumentsSize
        ? (ReadUInt64BigEndian(from), (Exchange.Side)OneOrZero(ReadUInt64BigEndian(from[8..])), ReadUInt64BigEndian(from[16..]))
        : throw new FormatException();

    public static int Encode(Exchange.SwapEvent value, Span<byte> to)
    {
        to = to[..SwapSize];
        var (pool, recipient) = (value.PoolId, value.Recipient);
        MemoryMarshal.Write(to, pool.Item1);
        MemoryMarshal.Write(to[32..], pool.Item2);
        to[64] = pool.Item3 ? (byte)1 : (byte)0;
        WriteUInt64BigEndian(to[65..], OneOrZero((ulong)recipient.Kind));
        MemoryMarshal.Write(to[73..], recipient.Bits);
        WriteUInt64BigEndian(to[105..], value.Asset0In);
        WriteUInt64BigEndian(to[113..], value.Asset1In);
        WriteUInt64BigEndian(to[121..], value.Asset0Out);
        WriteUInt64BigEndian(to[129..], value.Asset1Out);
        return SwapSize;
    }

    public static Exchange.SwapEvent DecodeSwap(ReadOnlySpan<byte> from) => from.Length != SwapSize ? throw new FormatException() : new(
        (MemoryMarshal.Read<AssetId>(from), MemoryMarshal.Read<AssetId>(from[32..]), OneOrZero(from[64]) == 1),
        new Identity((IdentityKind)OneOrZero(ReadUInt64BigEndian(from[65..])), MemoryMarshal.Read<Bytes32>(from[73..])),
        ReadUInt64BigEndian(from[105..]),
        ReadUInt64BigEndian(from[113..]),
        ReadUInt64BigEndian(from[121..]),
        ReadUInt64BigEndian(from[129..]));

    public static int Encode(ImmutableArray<Exchange.Order> orders, Span<byte> to)
    {
        WriteUInt64BigEndian(to, (ulong)orders.Length);
        int position = 8;
        foreach (var order in orders)
        {
            var part = to.Slice(position, OrderSize);
            WriteUInt64BigEndian(part, order.Id);
            WriteUInt64BigEndian(part[8..], order.Price);
            WriteUInt64BigEndian(part[16..], OneOrZero((ulong)order.Side));
            part[24] = order.Live ? (byte)1 : (byte)0;
            position += OrderSize;
        }

        return position;
    }

    public static ImmutableArray<Exchange.Order> DecodeOrders(ReadOnlySpan<byte> from)
    {
        ulong count = ReadUInt64BigEndian(from);
        if (count > int.MaxValue || count * OrderSize != (ulong)from.Length - 8)
        {
            throw new FormatException();
        }

        var orders = new Exchange.Order[count];
        for (int i = 0; i < orders.Length; i++)
        {
            var part = from.Slice(8 + (i * OrderSize), OrderSize);
            var side = (Exchange.Side)OneOrZero(ReadUInt64BigEndian(part[16..]));
            orders[i] = new(ReadUInt64BigEndian(part), ReadUInt64BigEndian(part[8..]), side, OneOrZero(part[24]) == 1);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(orders);
    }

    private static ulong OneOrZero(ulong value)
    {
        if (value > 1)
        {
            ThrowOutOfRange();
        }

        return value;
    }

    private static void ThrowOutOfRange() => throw new FormatException();
}
