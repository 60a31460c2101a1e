using FuelCodegen;

namespace Quickstart;

/// <summary>What other serializers need reflection for: type arguments, plain values, maps and interface unions.</summary>
internal static class Everyday
{
    public static void Print()
    {
        var box = new Box<Dictionary<string, (Guid, decimal)>>(new() { ["a"] = (Guid.Empty, 9.99m) });
        IShape[] shapes = [new Circle(2), new Label("x")];

        Console.WriteLine(Canonical.Decode<Box<Dictionary<string, (Guid, decimal)>>>(Canonical.Encode(box)) == box);
        Console.WriteLine(Convert.ToHexString(Postcard.Encode(Postcard.Decode<IShape[]>(Postcard.Encode(shapes)))));
        Console.WriteLine(Convert.ToHexString(Packed.Encode((5U, DateOnly.FromDayNumber(6)))));
    }
}

[CanonicalSerializable]
public partial record Box<T>(T Value);

[PostcardSerializable]
public partial interface IShape;

[Variant(0)]
public readonly partial record struct Circle(uint Radius) : IShape;

[Variant(1)]
public sealed partial record Label(string Text) : IShape;
