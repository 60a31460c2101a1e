using System.Text.Json.Serialization;
using FuelCodegen;

[CanonicalSerializable]
public class Order
{
    public Line[] Lines { get; } = [];

    public static int Count(Order.View view) => view.Lines.Count;
}

public record Line(OrderId Id);

[FixedBytes(8)]
public readonly partial struct OrderId;

[JsonSerializable(typeof(Line))]
public partial class Context : JsonSerializerContext;
