using System.Text.Json.Serialization;
using CommunityToolkit.Mvvm.ComponentModel;
using FuelCodegen;
using FuelCodegen.Transactions;
using Microsoft.AspNetCore.Mvc;

namespace Shop;

[FixedBytes(8)]
public readonly partial struct OrderId;

public static partial class Keys
{
    [FixedBytes(8)]
    public readonly partial struct Typed<T>;
}

[CanonicalSerializable]
public abstract partial record Payment
{
    [Variant(0)] public sealed partial record Cash(ulong Amount) : Payment;

    [Variant(1)] public sealed partial record Card(OrderId Order) : Payment;
}

public sealed record Order(
    OrderId Id, AssetId? Asset, BlobId[] Blobs, Dictionary<OrderId, Nonce> Nonces, Keys.Typed<Order> Key, Payment Payment);

public sealed class Settings
{
    public OrderId Id { get; set; }

    public OrderId? Maybe { get; set; }

    public List<OrderId> All { get; } = [];

    public Keys.Typed<Order> Key { get; set; }
}

[CanonicalSerializable]
public partial class Profile : ObservableObject
{
    [ObservableProperty]
    public partial uint Age { get; set; }

    public uint Id { get; set; }
}

[FixedBytes(8)]
[JsonConverter(typeof(FixedBytesJsonConverter<Ticket>))]
public readonly partial struct Ticket;

[JsonSerializable(typeof(Ticket))]
[JsonSerializable(typeof(AssetId))]
public sealed partial class Context : JsonSerializerContext;

[ApiController]
public sealed class OrdersController : ControllerBase
{
    [HttpGet("/mvc/{id}")]
    public string Get(OrderId id, Address? owner, [FromQuery] Dictionary<OrderId, int> counts) =>
        $"{id} {owner?.AsSpan()[0]} {string.Concat(counts)}";
}
