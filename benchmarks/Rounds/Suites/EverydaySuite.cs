using System.Runtime.CompilerServices;
using MemoryPack;

namespace FuelCodegen.Rounds.Everyday;

[CanonicalSerializable, PostcardSerializable, MemoryPackable]
internal sealed partial record Sale(Guid Id, DateTime At, decimal Price, (int Row, int Seat) Place);

[CanonicalSerializable, PostcardSerializable, MemoryPackable]
internal sealed partial record Box<T>(T Value);

/// <summary>Converted types and a type argument, beside MemoryPack.</summary>
internal static class EverydaySuite
{
    private const double Limit = 1.3;

    [ModuleInitializer]
    internal static void Register()
    {
        Row.Add("everyday/sale", RaceSale);
        Row.Add("everyday/box", RaceBox);
    }

    private static void RaceSale(Row row)
    {
        var at = new DateTime(2024, 2, 29, 12, 0, 0, DateTimeKind.Utc);
        var value = new Sale(new Guid("00112233-4455-6677-8899-aabbccddeeff"), at, 9.99m, (12, 7));
        row.Enter("canonical", value, to => Canonical.Encode(value, to), from => Canonical.Decode<Sale>(from));
        row.Enter("postcard", value, to => Postcard.Encode(value, to), from => Postcard.Decode<Sale>(from));
        row.EnterPeer(
            "memorypack", value, to => MemoryPackSerializer.Serialize(to, value), from => MemoryPackSerializer.Deserialize<Sale>(from));
        SetGoals(row);
    }

    private static void RaceBox(Row row)
    {
        var value = new Box<ulong>(1_000_000);
        row.Enter("canonical", value, to => Canonical.Encode(value, to), from => Canonical.Decode<Box<ulong>>(from));
        row.Enter("postcard", value, to => Postcard.Encode(value, to), from => Postcard.Decode<Box<ulong>>(from));
        row.EnterPeer(
            "memorypack",
            value,
            to => MemoryPackSerializer.Serialize(to, value),
            from => MemoryPackSerializer.Deserialize<Box<ulong>>(from));
        SetGoals(row);
    }

    private static void SetGoals(Row row)
    {
        foreach (string layout in (string[])["canonical", "postcard"])
        {
            row.AtMost(layout, Limit, Limit, "memorypack");
            row.Encoding.AllocatesNothing(layout);
        }
    }
}
