using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace FuelCodegen.Rounds.Rows;

/// <summary>Plain safe C# for the canonical bytes, on a little-endian machine. It checks bounds and trusts the rest.</summary>
internal static class HandWritten
{
    public static int Encode(Numbers value, Span<byte> bytes)
    {
        int at = 0;
        WriteWord(bytes, ref at, (ulong)value.Items.Length);
        BinaryPrimitives.ReverseEndianness(value.Items, MemoryMarshal.Cast<byte, ulong>(bytes[at..]));
        return at + (8 * value.Items.Length);
    }

    public static Numbers DecodeNumbers(ReadOnlySpan<byte> bytes)
    {
        int at = 0;
        int count = checked((int)ReadWord(bytes, ref at));
        var words = MemoryMarshal.Cast<byte, ulong>(bytes[at..])[..count];
        var items = GC.AllocateUninitializedArray<ulong>(count);
        BinaryPrimitives.ReverseEndianness(words, items);
        return new(items);
    }

    public static int Encode(Orders value, Span<byte> bytes)
    {
        int at = 0;
        WriteWord(bytes, ref at, (ulong)value.Items.Count);
        foreach (var order in CollectionsMarshal.AsSpan(value.Items))
        {
            WriteWord(bytes, ref at, order.Number);
            int lengthAt = at;
            at += 8;
            WriteWord(bytes, ref at, order.IsPaid ? 1UL : 0);
            WriteWord(bytes, ref at, order.Discount.HasValue ? 1UL : 0);
            if (order.Discount is { } discount)
            {
                WriteWord(bytes, ref at, discount);
            }

            WriteWord(bytes, ref at, (ulong)order.Amounts.Length);

            int length = Encoding.UTF8.GetBytes(order.Customer, bytes[at..]);
            WriteWord(bytes, ref lengthAt, (ulong)length);
            bytes.Slice(at + length, -length & 7).Clear();
            at += (length + 7) & ~7;
            foreach (ulong amount in order.Amounts)
            {
                WriteWord(bytes, ref at, amount);
            }
        }

        return at;
    }

    public static Orders DecodeOrders(ReadOnlySpan<byte> bytes)
    {
        int at = 0;
        int count = checked((int)ReadWord(bytes, ref at));
        var orders = new List<Order>(count);
        while (orders.Count < count)
        {
            ulong number = ReadWord(bytes, ref at);
            int length = checked((int)ReadWord(bytes, ref at));
            bool isPaid = ReadWord(bytes, ref at) != 0;
            ulong? discount = ReadWord(bytes, ref at) == 0 ? null : ReadWord(bytes, ref at);
            var amounts = new ulong[ReadWord(bytes, ref at)];

            string customer = Encoding.UTF8.GetString(bytes.Slice(at, length));
            at += (length + 7) & ~7;
            for (int i = 0; i < amounts.Length; i++)
            {
                amounts[i] = ReadWord(bytes, ref at);
            }

            orders.Add(new(number, customer, isPaid, discount, amounts));
        }

        return new(orders);
    }

    private static void WriteWord(Span<byte> bytes, ref int at, ulong value)
    {
        BinaryPrimitives.WriteUInt64BigEndian(bytes.Slice(at, 8), value);
        at += 8;
    }

    private static ulong ReadWord(ReadOnlySpan<byte> bytes, ref int at)
    {
        ulong value = BinaryPrimitives.ReadUInt64BigEndian(bytes.Slice(at, 8));
        at += 8;
        return value;
    }
}
