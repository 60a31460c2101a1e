using System.Runtime.CompilerServices;
using MemoryPack;

namespace FuelCodegen.Rounds.Rows;

/// <summary>Users' own records, beside MemoryPack, MessagePack-CSharp and hand-written code.</summary>
internal static partial class RowsSuite
{
    [ModuleInitializer]
    internal static void Register()
    {
        Row.Add("rows/numbers", RaceNumbers);
        Row.Add("rows/hashes", RaceHashes);
        Row.Add("rows/points", RacePoints);
        Row.Add("rows/names", RaceNames);
        Row.Add("rows/orders", RaceOrders);
        Row.Add("rows/order", RaceOrder);
    }

    private static void RaceNumbers(Row row)
    {
        var value = new Numbers(Sample.Many(4096, Sample.Number));
        byte[] ours = row.Enter("canonical", value, to => Canonical.Encode(value, to), from => Canonical.Decode<Numbers>(from));
        row.Enter("postcard", value, to => Postcard.Encode(value, to), from => Postcard.Decode<Numbers>(from));
        byte[] byHand = row.Enter("hand-written", value, to => HandWritten.Encode(value, to), from => HandWritten.DecodeNumbers(from));
        Race.Require(ours.SequenceEqual(byHand), "the hand-written code writes the canonical bytes");
        row.EnterPeer(
            "memorypack", value, to => MemoryPackSerializer.Serialize(to, value), from => MemoryPackSerializer.Deserialize<Numbers>(from));
        EnterMessagePack(row, value);
        SetGoals(row, encoding: 3, decoding: 1.15);
    }

    private static void RaceHashes(Row row)
    {
        var value = new Hashes(Sample.Many(1024, Sample.Hash));
        row.Enter("canonical", value, to => Canonical.Encode(value, to), from => Canonical.Decode<Hashes>(from));
        row.Enter("postcard", value, to => Postcard.Encode(value, to), from => Postcard.Decode<Hashes>(from));
        row.EnterPeer(
            "memorypack", value, to => MemoryPackSerializer.Serialize(to, value), from => MemoryPackSerializer.Deserialize<Hashes>(from));
        EnterMessagePack(row, value);
        SetGoals(row, encoding: 1.25, decoding: 1.15);
    }

    private static void RacePoints(Row row)
    {
        var value = new Points(Sample.Many(1024, Sample.Point));
        row.Enter("canonical", value, to => Canonical.Encode(value, to), from => Canonical.Decode<Points>(from));
        row.Enter("postcard", value, to => Postcard.Encode(value, to), from => Postcard.Decode<Points>(from));
        row.EnterPeer(
            "memorypack", value, to => MemoryPackSerializer.Serialize(to, value), from => MemoryPackSerializer.Deserialize<Points>(from));
        EnterMessagePack(row, value);
        SetGoals(row, encoding: 4, decoding: 1.5);
    }

    private static void RaceNames(Row row)
    {
        var value = new Names(Sample.Many(256, Sample.Name));
        row.Enter("canonical", value, to => Canonical.Encode(value, to), from => Canonical.Decode<Names>(from));
        row.Enter("postcard", value, to => Postcard.Encode(value, to), from => Postcard.Decode<Names>(from));
        row.EnterPeer(
            "memorypack", value, to => MemoryPackSerializer.Serialize(to, value), from => MemoryPackSerializer.Deserialize<Names>(from));
        EnterMessagePack(row, value);
        SetGoals(row, encoding: 1.2, decoding: 1.15);
    }

    private static void RaceOrders(Row row)
    {
        var value = new Orders([.. Sample.Many(256, Sample.Order)]);
        byte[] ours = row.Enter("canonical", value, to => Canonical.Encode(value, to), from => Canonical.Decode<Orders>(from));
        row.Enter("postcard", value, to => Postcard.Encode(value, to), from => Postcard.Decode<Orders>(from));
        byte[] byHand = row.Enter("hand-written", value, to => HandWritten.Encode(value, to), from => HandWritten.DecodeOrders(from));
        Race.Require(ours.SequenceEqual(byHand), "the hand-written code writes the canonical bytes");
        row.EnterPeer(
            "memorypack", value, to => MemoryPackSerializer.Serialize(to, value), from => MemoryPackSerializer.Deserialize<Orders>(from));
        EnterMessagePack(row, value);
        SetGoals(row, encoding: 1.3, decoding: 1);
    }

    private static void RaceOrder(Row row)
    {
        var value = new Order(7, "Ada Lovelace", true, 25, [100, 250, 4000]);
        row.Enter("canonical", value, to => Canonical.Encode(value, to), from => Canonical.Decode<Order>(from));
        row.Enter("postcard", value, to => Postcard.Encode(value, to), from => Postcard.Decode<Order>(from));
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            // Under Native AOT, MemoryPack's Serialize crashes on an Order once it has written a list of them.
            row.Encoding.AllocatesNothing("canonical");
            row.Encoding.AllocatesNothing("postcard");
            return;
        }

        row.EnterPeer(
            "memorypack", value, to => MemoryPackSerializer.Serialize(to, value), from => MemoryPackSerializer.Deserialize<Order>(from));
        EnterMessagePack(row, value);
        SetGoals(row, encoding: 1, decoding: 1);
    }

    private static void SetGoals(Row row, double encoding, double decoding)
    {
        row.AtMost("canonical", encoding, decoding, "memorypack");
        row.Encoding.AllocatesNothing("canonical");
        row.Encoding.AllocatesNothing("postcard");
    }

    /// <summary>Has no body under Native AOT.</summary>
    static partial void EnterMessagePack<T>(Row row, T value)
        where T : class;
}
